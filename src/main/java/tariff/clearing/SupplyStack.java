package tariff.clearing;

import java.math.BigDecimal;
import java.util.Arrays;
import tariff.model.Rational;

/** One area's own offers in merit order, summed by level. */
final class SupplyStack {
  private int[] levels = new int[8];
  private BigDecimal[] totals = new BigDecimal[8];
  private int size;

  /** Adds MW at a level that is not below any added before. */
  void add(int level, BigDecimal mw) {
    if (size > 0 && levels[size - 1] == level) {
      totals[size - 1] = totals[size - 1].add(mw);
      return;
    }
    if (size == levels.length) {
      levels = Arrays.copyOf(levels, size * 2);
      totals = Arrays.copyOf(totals, size * 2);
    }
    levels[size] = level;
    totals[size] = size == 0 ? mw : totals[size - 1].add(mw);
    size++;
  }

  /** The MW at all cheaper levels. */
  BigDecimal below(int level) {
    int count = countBelow(level);
    return count == 0 ? BigDecimal.ZERO : totals[count - 1];
  }

  BigDecimal at(int level) {
    return below(level + 1).subtract(below(level));
  }

  /** The first level from this one on that holds an offer; the largest int if none does. */
  int next(int level) {
    int count = countBelow(level);
    return count == size ? Integer.MAX_VALUE : levels[count];
  }

  Rational cleared(Cutoff cutoff) {
    Rational whole = Rational.of(below(cutoff.level()));
    return cutoff.share().signum() == 0
        ? whole
        : whole.plus(cutoff.share().times(Rational.of(at(cutoff.level()))));
  }

  int[] levels() {
    return Arrays.copyOf(levels, size);
  }

  /** How far up the stack this many MW reach. */
  Cutoff cutoffAt(BigDecimal mw) {
    int found = Arrays.binarySearch(totals, 0, size, mw);
    int whole = found >= 0 ? found + 1 : -found - 1;
    if (whole == size) {
      return Cutoff.below(Integer.MAX_VALUE);
    }
    int level = levels[whole];
    return new Cutoff(
        level, Rational.of(mw.subtract(below(level))).dividedBy(Rational.of(at(level))));
  }

  private int countBelow(int level) {
    int found = Arrays.binarySearch(levels, 0, size, level);
    return found >= 0 ? found : -found - 1;
  }
}
