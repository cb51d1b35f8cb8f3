package tariff.clearing.exact;

import java.math.BigDecimal;
import java.util.Arrays;
import tariff.model.Rational;

/**
 * The cumulative supply of one group of offers, such as those in one area, at each level of the
 * {@link MeritOrder}. Only the levels at which the group offers something are stored.
 */
public final class SupplyStack {
  private int[] levels = new int[8];
  private BigDecimal[] cumulativeMw = new BigDecimal[8];
  private int size;

  /** Adds MW at a level. Levels must be added in ascending order, and may repeat. */
  void add(int level, BigDecimal mw) {
    if (size > 0 && levels[size - 1] == level) {
      cumulativeMw[size - 1] = cumulativeMw[size - 1].add(mw);
      return;
    }
    if (size == levels.length) {
      levels = Arrays.copyOf(levels, size * 2);
      cumulativeMw = Arrays.copyOf(cumulativeMw, size * 2);
    }
    levels[size] = level;
    cumulativeMw[size] = size == 0 ? mw : cumulativeMw[size - 1].add(mw);
    size++;
  }

  /** Returns the total MW offered at all lower levels. */
  public BigDecimal mwBelow(int level) {
    int count = countBelow(level);
    return count == 0 ? BigDecimal.ZERO : cumulativeMw[count - 1];
  }

  BigDecimal mwAt(int level) {
    return mwBelow(level + 1).subtract(mwBelow(level));
  }

  /**
   * Returns the first level at or above this one that holds an offer, or {@link Integer#MAX_VALUE}
   * if there is none.
   */
  int nextLevel(int level) {
    int count = countBelow(level);
    return count == size ? Integer.MAX_VALUE : levels[count];
  }

  Rational clearedMw(Cutoff cutoff) {
    Rational whole = Rational.of(mwBelow(cutoff.level()));
    return cutoff.share().signum() == 0
        ? whole
        : whole.plus(cutoff.share().times(Rational.of(mwAt(cutoff.level()))));
  }

  public int[] levels() {
    return Arrays.copyOf(levels, size);
  }

  /** Returns the cutoff at which this many MW of the stack clear. */
  Cutoff cutoffAt(BigDecimal mw) {
    int found = Arrays.binarySearch(cumulativeMw, 0, size, mw);
    int fullLevels = found >= 0 ? found + 1 : -found - 1;
    if (fullLevels == size) {
      return Cutoff.below(Integer.MAX_VALUE);
    }
    int level = levels[fullLevels];
    return new Cutoff(
        level, Rational.of(mw.subtract(mwBelow(level))).dividedBy(Rational.of(mwAt(level))));
  }

  private int countBelow(int level) {
    int found = Arrays.binarySearch(levels, 0, size, level);
    return found >= 0 ? found : -found - 1;
  }
}
