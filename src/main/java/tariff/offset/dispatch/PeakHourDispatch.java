package tariff.offset.dispatch;

import java.util.Arrays;
import java.util.stream.IntStream;
import tariff.offset.data.DispatchPrices;
import tariff.offset.data.HourlyCalendar;

/**
 * Simulates the Peak-Hour Dispatch, which the historical E&amp;AS offset uses (Attachment DD,
 * section 5.10(a)(v)(A); Manual 18, section 3.3.2).
 *
 * <p>The peak hours of each day are divided into independent blocks. A block runs at full output if
 * the day-ahead price covers the cost in enough of its hours or, failing that, if the real-time
 * price does. The cost includes one start, spread over the block. A block that runs earns the
 * margin of all its hours, even those at a loss.
 *
 * @param firstHour the first peak hour, as an hour ending: 8 is the hour from 07:00 to 08:00
 * @param lastHour the last peak hour, as an hour ending
 * @param blockHours the number of hours in a block
 * @param hoursToRun the number of a block's hours in which the price must cover the cost
 */
public record PeakHourDispatch(int firstHour, int lastHour, int blockHours, int hoursToRun) {
  /** The tolerance that lets a price equal to the cost cover it, despite floating-point error. */
  private static final double EPSILON = 1e-9;

  public Dispatch run(DispatchPrices prices, Dispatch.Costs costs) {
    HourlyCalendar calendar = prices.calendar();
    Dispatch dispatch = new Dispatch(calendar.size());
    for (int from = 0; from + blockHours <= calendar.size(); from++) {
      int hourEnding = calendar.clockHour(from) + 1;
      if (hourEnding >= firstHour
          && hourEnding + blockHours - 1 <= lastHour
          && (hourEnding - firstHour) % blockHours == 0
          && !tryRunBlock(from, Dispatch.Stage.DAY_AHEAD, prices, costs, dispatch)) {
        tryRunBlock(from, Dispatch.Stage.REAL_TIME, prices, costs, dispatch);
      }
    }
    return dispatch;
  }

  /**
   * Runs the block that starts at hour {@code from} if one market's prices justify it, and returns
   * whether it ran. An hour with a missing price is skipped.
   */
  private boolean tryRunBlock(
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
    if (Arrays.stream(margins).filter(margin -> margin >= -EPSILON).count() < hoursToRun) {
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
