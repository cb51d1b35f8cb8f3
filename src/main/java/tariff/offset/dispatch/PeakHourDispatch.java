package tariff.offset.dispatch;

import java.util.Arrays;
import java.util.stream.IntStream;
import tariff.offset.data.DispatchPrices;
import tariff.offset.data.HourlyCalendar;

/**
 * Runs the peak hours of every day in independent blocks, at full output.
 *
 * @param firstHour the first block's first hour, as the clock shows its end
 * @param hoursToRun in how many of its hours a block's price must cover its cost
 */
public record PeakHourDispatch(int firstHour, int lastHour, int blockHours, int hoursToRun) {
  /** A price that equals the cost covers it, whatever binary arithmetic makes of the sum. */
  private static final double HAIR = 1e-9;

  public Dispatch run(DispatchPrices prices, Dispatch.Costs costs) {
    HourlyCalendar calendar = prices.calendar();
    Dispatch dispatch = new Dispatch(calendar.size());
    for (int from = 0; from + blockHours <= calendar.size(); from++) {
      int ending = calendar.clockHour(from) + 1;
      if (ending >= firstHour
          && ending + blockHours - 1 <= lastHour
          && (ending - firstHour) % blockHours == 0
          && !block(from, Dispatch.Stage.DAY_AHEAD, prices, costs, dispatch)) {
        block(from, Dispatch.Stage.REAL_TIME, prices, costs, dispatch);
      }
    }
    return dispatch;
  }

  private boolean block(
      int from,
      Dispatch.Stage stage,
      DispatchPrices prices,
      Dispatch.Costs costs,
      Dispatch dispatch) {
    double capacity = costs.plant().capacity();
    double[] price = stage == Dispatch.Stage.DAY_AHEAD ? prices.dayAhead() : prices.realTime();
    double[] margins =
        IntStream.range(from, from + blockHours)
            .mapToDouble(
                hour ->
                    price[hour]
                        - costs.perMwh(prices.fuel()[hour])
                        - costs.perStart(prices.fuel()[hour]) / (blockHours * capacity))
            .toArray();
    if (Arrays.stream(margins).filter(margin -> margin >= -HAIR).count() < hoursToRun) {
      return false;
    }
    boolean started = false;
    for (int i = 0; i < blockHours; i++) {
      if (!Double.isNaN(margins[i])) {
        dispatch.set(from + i, stage, capacity, margins[i] * capacity, !started);
        started = true;
      }
    }
    return true;
  }
}
