package tariff.offset.dispatch;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Chooses the hours in which a single plant runs to maximize its net revenue, subject to start
 * costs and to minimum run and down times.
 *
 * <p>The method is dynamic programming. The state is the number of hours for which the plant has
 * been on or off, counted up to the minimum. Nothing else about the past limits later choices, so
 * the schedule found is optimal.
 */
final class UnitCommitment {
  private UnitCommitment() {}

  /**
   * Returns whether the plant runs in each hour. The plant begins off and free to start. The end of
   * the period may cut its last run short of the minimum.
   *
   * @param onRevenue the net revenue of each hour if running; negative infinity where it cannot run
   * @param offRevenue the net revenue of each hour if off; negative infinity where it must run
   * @param startCost the cost of starting in each hour
   * @param minRun the minimum run time, in hours
   * @param minDown the minimum down time, in hours
   */
  static boolean[] optimize(
      double[] onRevenue, double[] offRevenue, double[] startCost, int minRun, int minDown) {
    // States 0 to minRun - 1 count the hours on, and the remaining states count the hours off. The
    // plant may stay in the last state of either group, where it has met the minimum time.
    int canStop = minRun - 1;
    int canStart = minRun + minDown - 1;
    double[] value = new double[canStart + 1];
    Arrays.fill(value, 0, canStart, Double.NEGATIVE_INFINITY);
    BitSet stayedOn = new BitSet();
    BitSet stayedOff = new BitSet();
    for (int hour = 0; hour < onRevenue.length; hour++) {
      double[] next = new double[value.length];
      next[0] = value[canStart] - startCost[hour];
      System.arraycopy(value, 0, next, 1, canStart);
      stayedOn.set(hour, value[canStop] > next[canStop]);
      stayedOff.set(hour, value[canStart] >= next[canStart]);
      next[canStop] = Math.max(next[canStop], value[canStop]);
      next[canStart] = Math.max(next[canStart], value[canStart]);
      for (int state = 0; state <= canStart; state++) {
        next[state] += state <= canStop ? onRevenue[hour] : offRevenue[hour];
      }
      value = next;
    }
    // Trace the schedule backward from the best final state.
    int state = canStart;
    for (int other = canStart; other >= 0; other--) {
      state = value[other] > value[state] ? other : state;
    }
    boolean[] runs = new boolean[onRevenue.length];
    for (int hour = onRevenue.length - 1; hour >= 0; hour--) {
      runs[hour] = state <= canStop;
      boolean stayed =
          (state == canStop && stayedOn.get(hour)) || (state == canStart && stayedOff.get(hour));
      state = stayed ? state : Math.floorMod(state - 1, canStart + 1);
    }
    return runs;
  }
}
