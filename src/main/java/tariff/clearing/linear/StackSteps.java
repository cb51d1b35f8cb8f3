package tariff.clearing.linear;

import java.math.BigDecimal;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import tariff.clearing.exact.MeritOrder;
import tariff.clearing.exact.SupplyStack;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;

/**
 * The offers of one pricing key, as steps in merit order. Steps are numbered from 0, and each is
 * one {@link MeritOrder} level at which the key offers something.
 */
final class StackSteps {
  private final PricingKey key;
  private final MeritOrder meritOrder;
  private final SupplyStack stack;
  private final int[] levels;

  StackSteps(PricingKey key, MeritOrder meritOrder, SupplyStack stack, int[] levels) {
    this.key = key;
    this.meritOrder = meritOrder;
    this.stack = stack;
    this.levels = levels;
  }

  PricingKey key() {
    return key;
  }

  int size() {
    return levels.length;
  }

  /** Returns the level of a step. One past the last step is above every level. */
  int level(int step) {
    return step < levels.length ? levels[step] : Integer.MAX_VALUE;
  }

  double price(int step) {
    return meritOrder.decimalPrice(levels[step]).doubleValue();
  }

  /** Returns the MW of the steps from one up to another, which is left out. */
  BigDecimal mw(int from, int to) {
    return stack.mwBelow(level(to)).subtract(stack.mwBelow(level(from)));
  }

  /** Returns those steps as one offer, at the price of the given step. */
  Offer asOffer(int from, int to, int pricedAt) {
    int level = levels[pricedAt];
    return new Offer(
        key, mw(from, to), meritOrder.decimalPrice(level), meritOrder.hasPriority(level));
  }

  /** Returns the first step that is offered at this price or more. */
  int stepAtPrice(double price) {
    return firstStep(step -> price(step) >= price);
  }

  /** Returns the first step that does not clear in full when this many MW do. */
  int stepAtMw(double mw) {
    return firstStep(step -> mw(0, step + 1).doubleValue() > mw + 1e-6);
  }

  private int firstStep(IntPredicate test) {
    int low = 0;
    int high = levels.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /**
   * Returns the boundaries of groups of steps, from 0 to the last. The steps near a centre stand
   * alone, and each group beyond them is twice as far out as the one before.
   */
  int[] groupsAround(int centre, int singles) {
    IntStream distances =
        IntStream.iterate(
            0,
            distance -> distance <= levels.length,
            distance -> distance < singles ? distance + 1 : 2 * distance);
    return IntStream.concat(
            IntStream.of(0, levels.length),
            distances.flatMap(distance -> IntStream.of(centre - distance, centre + distance)))
        .filter(step -> 0 <= step && step <= levels.length)
        .sorted()
        .distinct()
        .toArray();
  }
}
