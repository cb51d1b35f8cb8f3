package tariff.offset.dispatch;

import java.util.Arrays;
import java.util.BitSet;

/** The best hours to run, by dynamic programming over how long the plant has been on or off. */
final class UnitCommitment {
  private static final double NEVER = Double.NEGATIVE_INFINITY;

  private UnitCommitment() {}

  /**
   * Maximises what is earned. The plant begins off and free to start; a run may be cut by the end.
   *
   * @param on what each hour earns running; minus infinity where it cannot
   * @param off what each hour earns standing; minus infinity where it must run
   */
  static boolean[] optimize(
      double[] on, double[] off, double[] startCost, int minRun, int minDown) {
    // States 0 to minRun - 1 count hours on, and the rest hours off; the last of each is "long
    // enough".
    int free = minRun - 1;
    int rested = minRun + minDown - 1;
    double[] value = new double[rested + 1];
    Arrays.fill(value, 0, rested, NEVER);
    BitSet stayedOn = new BitSet();
    BitSet stayedOff = new BitSet();
    for (int hour = 0; hour < on.length; hour++) {
      double[] next = new double[value.length];
      next[0] = value[rested] - startCost[hour];
      System.arraycopy(value, 0, next, 1, rested);
      stayedOn.set(hour, value[free] > next[free]);
      stayedOff.set(hour, value[rested] >= next[rested]);
      next[free] = Math.max(next[free], value[free]);
      next[rested] = Math.max(next[rested], value[rested]);
      for (int state = 0; state <= rested; state++) {
        next[state] += state <= free ? on[hour] : off[hour];
      }
      value = next;
    }
    int state = rested;
    for (int other = rested; other >= 0; other--) {
      state = value[other] > value[state] ? other : state;
    }
    boolean[] runs = new boolean[on.length];
    for (int hour = on.length - 1; hour >= 0; hour--) {
      runs[hour] = state <= free;
      boolean stayed =
          (state == free && stayedOn.get(hour)) || (state == rested && stayedOff.get(hour));
      state = stayed ? state : Math.floorMod(state - 1, rested + 1);
    }
    return runs;
  }
}
