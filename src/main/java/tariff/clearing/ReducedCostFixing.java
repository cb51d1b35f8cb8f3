package tariff.clearing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What can differ from the flexible clearing within a budget. Each MW moved costs the gap between
 * its offer and its price, so only offers near a margin can move, and only such blocks are open.
 */
final class ReducedCostFixing {
  private final Allocation flexible;
  private final ClearingProblem problem;
  private final double budget;
  private final BitSet accepted = new BitSet();
  private final BitSet open = new BitSet();
  private final Map<PricingKey, Double> prices = new HashMap<>();

  /** The offers of one kind and price, and how far their cleared MW can fall and rise. */
  record Level(PricingKey kind, double price, double down, double up, double room) {}

  ReducedCostFixing(Allocation flexible, double budget) {
    this.flexible = flexible;
    this.problem = flexible.problem();
    this.budget = budget;
    List<Block> blocks = problem.blocks();
    double[] refusing = new double[blocks.size()];
    double[] accepting = new double[blocks.size()];
    for (int i = 0; i < blocks.size(); i++) {
      double surplus =
          blocks.get(i).offers().stream()
              .mapToDouble(
                  offer ->
                      Math.max(0, -gap(offer)) * problem.offers().get(offer).mw().doubleValue())
              .sum();
      for (int each = i; each >= 0; each = blocks.get(each).prerequisite()) {
        Block needed = blocks.get(each);
        refusing[each] += surplus;
        accepting[i] +=
            needed.minimum().doubleValue()
                * Math.min(
                    Math.max(0, gap(needed.offer())),
                    problem.offers().get(needed.offer()).price().doubleValue());
      }
    }
    for (int i = 0; i < blocks.size(); i++) {
      accepted.set(
          i,
          refusing[i] > budget
              || problem.offers().get(blocks.get(i).offer()).price().signum() == 0);
      open.set(i, !accepted.get(i) && accepting[i] <= budget);
    }
  }

  /** The blocks that every choice within the budget accepts. */
  BitSet accepted() {
    return accepted;
  }

  BitSet open() {
    return open;
  }

  /** An offer's price less what it is paid in the flexible clearing. */
  double gap(int offer) {
    return gap(
        problem.offers().get(offer).pricingKey(),
        problem.offers().get(offer).price().doubleValue());
  }

  double gap(PricingKey pricingKey, double price) {
    double gap =
        price - prices.computeIfAbsent(pricingKey, unused -> flexible.price(pricingKey).toDouble());
    return Math.abs(gap) < 1e-8 ? 0 : gap;
  }

  /** The offers that can move, other than those of open or refused blocks. */
  List<Level> levels() {
    BitSet apart = new BitSet();
    IntStream.range(0, problem.blocks().size())
        .filter(i -> !accepted.get(i))
        .forEach(i -> problem.blocks().get(i).offers().forEach(apart::set));
    Map<PricingKey, NavigableMap<Double, double[]>> stacks = new TreeMap<>(PricingKey.ORDER);
    for (int i = apart.nextClearBit(0);
        i < problem.offers().size();
        i = apart.nextClearBit(i + 1)) {
      Offer offer = problem.offers().get(i);
      double mw = offer.mw().doubleValue();
      double gap = gap(i);
      double cleared = gap == 0 ? flexible.cleared(i).toDouble() : gap < 0 ? mw : 0;
      double[] sums =
          stacks
              .computeIfAbsent(offer.pricingKey(), unused -> new TreeMap<>())
              .computeIfAbsent(offer.price().doubleValue(), unused -> new double[2]);
      sums[0] += cleared;
      sums[1] += Math.max(0, mw - cleared);
    }
    List<Level> levels = new ArrayList<>();
    stacks.forEach(
        (pricingKey, stack) -> {
          stack.forEach(
              (price, sums) -> {
                if (gap(pricingKey, price) == 0) {
                  levels.add(new Level(pricingKey, price, sums[0], sums[1], sums[1]));
                }
              });
          outward(pricingKey, stack, 1, levels);
          outward(pricingKey, stack.descendingMap(), -1, levels);
        });
    return levels;
  }

  /** Offers move in merit order, so those nearer the margin use up the budget first. */
  private void outward(
      PricingKey pricingKey, Map<Double, double[]> stack, int way, List<Level> levels) {
    double left = budget;
    for (Map.Entry<Double, double[]> level : stack.entrySet()) {
      double gap = way * gap(pricingKey, level.getKey());
      if (gap > 0 && left > 0) {
        double mw = level.getValue()[way > 0 ? 1 : 0];
        double reach = Math.min(mw, left / gap);
        levels.add(
            new Level(
                pricingKey,
                level.getKey(),
                way > 0 ? 0 : reach,
                way > 0 ? reach : 0,
                level.getValue()[1]));
        left -= gap * mw;
      }
    }
  }
}
