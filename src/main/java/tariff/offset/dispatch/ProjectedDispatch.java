package tariff.offset.dispatch;

import java.util.Arrays;
import java.util.stream.IntStream;
import tariff.offset.data.DispatchPrices;
import tariff.offset.data.ReferenceResource;

/** Commits the plant to best effect day-ahead, then adds what pays in real time. */
public final class ProjectedDispatch {
  private static final double NEVER = Double.NEGATIVE_INFINITY;

  private ProjectedDispatch() {}

  /** One hour at its best while running. */
  record Hour(double output, double earned) {}

  public static Dispatch run(DispatchPrices prices, Dispatch.Costs costs) {
    int size = prices.calendar().size();
    ReferenceResource.OperatingLimits limits = costs.plant().limits();
    double[] startCost =
        Arrays.stream(prices.fuel())
            .map(fuel -> Double.isNaN(fuel) ? 0 : costs.perStart(fuel))
            .toArray();
    Hour[] ahead = hours(prices.dayAhead(), prices.fuel(), prices.dayAheadReserves(), costs);
    boolean[] committed =
        UnitCommitment.optimize(
            earnings(ahead),
            offline(prices.dayAheadReserves(), limits),
            startCost,
            limits.minRunHours(),
            limits.minDownHours());

    Hour[] later = hours(prices.realTime(), prices.fuel(), prices.realTimeReserves(), costs);
    double[] standing = offline(prices.realTimeReserves(), limits);
    Arrays.setAll(later, hour -> committed[hour] ? ahead[hour] : later[hour]);
    Arrays.setAll(standing, hour -> committed[hour] ? NEVER : standing[hour]);
    boolean[] runs =
        UnitCommitment.optimize(
            earnings(later), standing, startCost, limits.minRunHours(), limits.minDownHours());

    Dispatch dispatch = new Dispatch(size);
    for (int hour = 0; hour < size; hour++) {
      boolean start = runs[hour] && (hour == 0 || !runs[hour - 1]);
      if (runs[hour]) {
        dispatch.set(
            hour,
            committed[hour] ? Dispatch.Stage.DAY_AHEAD : Dispatch.Stage.REAL_TIME,
            later[hour].output,
            later[hour].earned - (start ? startCost[hour] : 0),
            start);
      } else {
        dispatch.set(hour, Dispatch.Stage.OFF, 0, standing[hour], false);
      }
    }
    return dispatch;
  }

  private static double[] earnings(Hour[] hours) {
    return Arrays.stream(hours).mapToDouble(Hour::earned).toArray();
  }

  private static double[] offline(
      DispatchPrices.Reserves reserves, ReferenceResource.OperatingLimits limits) {
    return Arrays.stream(reserves.offline())
        .map(price -> price * limits.offlineReserve())
        .toArray();
  }

  private static Hour[] hours(
      double[] energy, double[] fuel, DispatchPrices.Reserves reserves, Dispatch.Costs costs) {
    return IntStream.range(0, energy.length)
        .mapToObj(
            i ->
                best(
                    energy[i] - costs.perMwh(fuel[i]),
                    reserves.running()[i],
                    reserves.regulation()[i],
                    costs.plant()))
        .toArray(Hour[]::new);
  }

  /**
   * Shares the plant between energy, reserve and regulation, which needs room both ways. Earnings
   * are concave in output, so the best is at one of the outputs where a limit starts to bind.
   */
  static Hour best(
      double margin, double reservePrice, double regulationPrice, ReferenceResource plant) {
    Hour best = new Hour(0, NEVER);
    double top = plant.capacity();
    double bottom = plant.limits().minOutput();
    double reserve = plant.limits().synchronizedReserve();
    double band = plant.limits().regulation();
    for (double corner :
        new double[] {
          top,
          bottom,
          bottom + band,
          top - band,
          top - reserve,
          top - band - reserve,
          (top + bottom) / 2,
          (top + bottom - reserve) / 2
        }) {
      double output = Math.max(bottom, Math.min(top, corner));
      double room = top - output;
      double regulating =
          Math.min(
              Math.min(band, output - bottom),
              regulationPrice >= reservePrice ? room : Math.max(0, room - reserve));
      double earned =
          margin * output
              + regulationPrice * regulating
              + reservePrice * Math.min(reserve, room - regulating);
      best = earned > best.earned ? new Hour(output, earned) : best;
    }
    return best;
  }
}
