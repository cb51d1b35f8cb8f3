package tariff.offset.dispatch;

import java.util.Arrays;
import java.util.stream.IntStream;
import tariff.offset.data.DispatchPrices;
import tariff.offset.data.ReferenceResource;

/**
 * Simulates the Projected EAS Dispatch, which the forward-looking E&amp;AS offset uses (Attachment
 * DD, section 5.10(a)(v-1)(A)).
 *
 * <p>The plant is committed to maximize its net revenue from energy, reserves and regulation, with
 * perfect foresight of the year. {@link UnitCommitment} runs twice: first on day-ahead prices, and
 * then on real-time prices to add further hours. Hours committed day-ahead stay on and keep their
 * day-ahead revenue.
 */
public final class ProjectedDispatch {
  private ProjectedDispatch() {}

  /**
   * The most profitable way to run in one hour.
   *
   * @param output the energy output, in MW
   * @param netRevenue the net revenue before start costs, in dollars; negative infinity if a price
   *     is missing, so that the plant cannot run
   */
  record OperatingPoint(double output, double netRevenue) {}

  public static Dispatch run(DispatchPrices prices, Dispatch.Costs costs) {
    int size = prices.calendar().size();
    ReferenceResource.OperatingLimits limits = costs.plant().limits();
    double[] startCost =
        Arrays.stream(prices.fuel())
            .map(fuel -> Double.isNaN(fuel) ? 0 : costs.perStart(fuel))
            .toArray();
    OperatingPoint[] dayAhead =
        bestOperatingPoints(prices.dayAhead(), prices.fuel(), prices.dayAheadReserves(), costs);
    boolean[] committed =
        UnitCommitment.optimize(
            netRevenues(dayAhead),
            offlineRevenues(prices.dayAheadReserves(), limits),
            startCost,
            limits.minRunHours(),
            limits.minDownHours());

    OperatingPoint[] realTime =
        bestOperatingPoints(prices.realTime(), prices.fuel(), prices.realTimeReserves(), costs);
    double[] offRevenue = offlineRevenues(prices.realTimeReserves(), limits);
    // Hours committed day-ahead keep their day-ahead revenue, and may not be switched off.
    Arrays.setAll(realTime, hour -> committed[hour] ? dayAhead[hour] : realTime[hour]);
    Arrays.setAll(
        offRevenue, hour -> committed[hour] ? Double.NEGATIVE_INFINITY : offRevenue[hour]);
    boolean[] runs =
        UnitCommitment.optimize(
            netRevenues(realTime),
            offRevenue,
            startCost,
            limits.minRunHours(),
            limits.minDownHours());

    Dispatch dispatch = new Dispatch(size);
    for (int hour = 0; hour < size; hour++) {
      boolean start = runs[hour] && (hour == 0 || !runs[hour - 1]);
      if (runs[hour]) {
        dispatch.set(
            hour,
            committed[hour] ? Dispatch.Stage.DAY_AHEAD : Dispatch.Stage.REAL_TIME,
            realTime[hour].output,
            realTime[hour].netRevenue - (start ? startCost[hour] : 0),
            start);
      } else {
        dispatch.set(hour, Dispatch.Stage.OFF, 0, offRevenue[hour], false);
      }
    }
    return dispatch;
  }

  private static double[] netRevenues(OperatingPoint[] points) {
    return Arrays.stream(points).mapToDouble(OperatingPoint::netRevenue).toArray();
  }

  /** Returns what the plant earns in each hour from non-synchronized reserve if it is off. */
  private static double[] offlineRevenues(
      DispatchPrices.Reserves reserves, ReferenceResource.OperatingLimits limits) {
    return Arrays.stream(reserves.offlineReserve())
        .map(price -> price * limits.offlineReserve())
        .toArray();
  }

  private static OperatingPoint[] bestOperatingPoints(
      double[] energy, double[] fuel, DispatchPrices.Reserves reserves, Dispatch.Costs costs) {
    return IntStream.range(0, energy.length)
        .mapToObj(
            i ->
                bestOperatingPoint(
                    energy[i] - costs.perMwh(fuel[i]),
                    reserves.synchronizedReserve()[i],
                    reserves.regulation()[i],
                    costs.plant()))
        .toArray(OperatingPoint[]::new);
  }

  /**
   * Divides the plant's capacity among energy, synchronized reserve and regulation to earn the most
   * in one hour. Regulation needs room both above and below the output. Net revenue is concave and
   * piecewise linear in output, so it is enough to try the outputs at which a limit starts to bind.
   *
   * @param margin the energy price less the running cost, in $/MWh
   */
  static OperatingPoint bestOperatingPoint(
      double margin, double reservePrice, double regulationPrice, ReferenceResource plant) {
    OperatingPoint best = new OperatingPoint(0, Double.NEGATIVE_INFINITY);
    double maxOutput = plant.capacity();
    double minOutput = plant.limits().minOutput();
    double maxReserve = plant.limits().synchronizedReserve();
    double maxRegulation = plant.limits().regulation();
    for (double candidate :
        new double[] {
          maxOutput,
          minOutput,
          minOutput + maxRegulation,
          maxOutput - maxRegulation,
          maxOutput - maxReserve,
          maxOutput - maxRegulation - maxReserve,
          (maxOutput + minOutput) / 2,
          (maxOutput + minOutput - maxReserve) / 2
        }) {
      double output = Math.max(minOutput, Math.min(maxOutput, candidate));
      double headroom = maxOutput - output;
      double regulating =
          Math.min(
              Math.min(maxRegulation, output - minOutput),
              regulationPrice >= reservePrice ? headroom : Math.max(0, headroom - maxReserve));
      double netRevenue =
          margin * output
              + regulationPrice * regulating
              + reservePrice * Math.min(maxReserve, headroom - regulating);
      best = netRevenue > best.netRevenue ? new OperatingPoint(output, netRevenue) : best;
    }
    return best;
  }
}
