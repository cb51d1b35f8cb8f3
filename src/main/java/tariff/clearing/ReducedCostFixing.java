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
 * Shrinks the search for blocks, by finding which blocks and offers can differ from the flexible
 * clearing without exceeding a cost budget. The flexible clearing treats every block as flexible.
 *
 * <p>The method is reduced-cost fixing. An offer's reduced cost is its price less the price that it
 * is paid in the flexible clearing. Each MW by which the offer moves from that clearing costs the
 * magnitude of its reduced cost. A block is fixed as accepted if refusing it would exceed the
 * budget or its price is zero, and as refused if accepting it would exceed the budget. The other
 * blocks are <em>open</em>.
 *
 * <p>No choice within the budget is lost, because every other part of a choice's cost is
 * non-negative and so cannot make up the excess.
 */
final class ReducedCostFixing {
  private final Allocation flexible;
  private final ClearingProblem problem;
  private final double budget;
  private final BitSet accepted = new BitSet();
  private final BitSet open = new BitSet();
  private final Map<PricingKey, Double> prices = new HashMap<>();

  /**
   * The offers that share a pricing key and a price, with bounds on the change in their cleared MW.
   *
   * @param maxDecrease the most MW by which they can fall within the budget
   * @param maxIncrease the most MW by which they can rise within the budget
   * @param unclearedMw the MW that they do not clear in the flexible clearing
   */
  record Level(
      PricingKey pricingKey,
      double price,
      double maxDecrease,
      double maxIncrease,
      double unclearedMw) {}

  private ReducedCostFixing(Allocation flexible, double budget) {
    this.flexible = flexible;
    this.problem = flexible.problem();
    this.budget = budget;
  }

  /**
   * Decides which blocks are fixed and which are open.
   *
   * @param budget the most that a choice may cost beyond the flexible clearing, in price times MW
   */
  static ReducedCostFixing of(Allocation flexible, double budget) {
    ReducedCostFixing fixing = new ReducedCostFixing(flexible, budget);
    fixing.classifyBlocks();
    return fixing;
  }

  private void classifyBlocks() {
    List<Block> blocks = problem.blocks();
    double[] refusalCost = new double[blocks.size()];
    double[] acceptanceCost = new double[blocks.size()];
    for (int i = 0; i < blocks.size(); i++) {
      double surplus =
          blocks.get(i).offers().stream()
              .mapToDouble(
                  offer ->
                      Math.max(0, -reducedCost(offer))
                          * problem.offers().get(offer).mw().doubleValue())
              .sum();
      for (int each = i; each >= 0; each = blocks.get(each).prerequisite()) {
        Block required = blocks.get(each);
        refusalCost[each] += surplus;
        acceptanceCost[i] +=
            required.minimum().doubleValue()
                * Math.min(
                    Math.max(0, reducedCost(required.offer())),
                    problem.offers().get(required.offer()).price().doubleValue());
      }
    }
    for (int i = 0; i < blocks.size(); i++) {
      accepted.set(
          i,
          refusalCost[i] > budget
              || problem.offers().get(blocks.get(i).offer()).price().signum() == 0);
      open.set(i, !accepted.get(i) && acceptanceCost[i] <= budget);
    }
  }

  /** Returns the blocks that every choice within the budget accepts. */
  BitSet accepted() {
    return accepted;
  }

  /** Returns the blocks that are left for the solver to decide. */
  BitSet open() {
    return open;
  }

  /** Returns an offer's price less the price that it is paid in the flexible clearing. */
  double reducedCost(int offer) {
    return reducedCost(
        problem.offers().get(offer).pricingKey(),
        problem.offers().get(offer).price().doubleValue());
  }

  double reducedCost(PricingKey pricingKey, double price) {
    double reducedCost =
        price - prices.computeIfAbsent(pricingKey, unused -> flexible.price(pricingKey).toDouble());
    return Math.abs(reducedCost) < 1e-8 ? 0 : reducedCost;
  }

  /** Returns the levels whose cleared MW can change, leaving out open and refused blocks. */
  List<Level> movableLevels() {
    BitSet excluded = new BitSet();
    IntStream.range(0, problem.blocks().size())
        .filter(i -> !accepted.get(i))
        .forEach(i -> problem.blocks().get(i).offers().forEach(excluded::set));
    Map<PricingKey, NavigableMap<Double, double[]>> stacks = new TreeMap<>(PricingKey.ORDER);
    for (int i = excluded.nextClearBit(0);
        i < problem.offers().size();
        i = excluded.nextClearBit(i + 1)) {
      Offer offer = problem.offers().get(i);
      double mw = offer.mw().doubleValue();
      double reducedCost = reducedCost(i);
      double cleared = reducedCost == 0 ? flexible.cleared(i).toDouble() : reducedCost < 0 ? mw : 0;
      // Element 0 sums the cleared MW, and element 1 the uncleared MW.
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
                if (reducedCost(pricingKey, price) == 0) {
                  levels.add(new Level(pricingKey, price, sums[0], sums[1], sums[1]));
                }
              });
          addLevelsOutward(pricingKey, stack, 1, levels);
          addLevelsOutward(pricingKey, stack.descendingMap(), -1, levels);
        });
    return levels;
  }

  /**
   * Adds the levels on one side of the clearing price, nearest first, until moving them all would
   * use up the budget. Offers move in merit order, so a farther level cannot move before a nearer
   * one.
   *
   * @param direction 1 for the levels above the clearing price, and -1 for those below it
   */
  private void addLevelsOutward(
      PricingKey pricingKey, Map<Double, double[]> stack, int direction, List<Level> levels) {
    double remainingBudget = budget;
    for (Map.Entry<Double, double[]> level : stack.entrySet()) {
      double reducedCost = direction * reducedCost(pricingKey, level.getKey());
      if (reducedCost > 0 && remainingBudget > 0) {
        double mw = level.getValue()[direction > 0 ? 1 : 0];
        double movableMw = Math.min(mw, remainingBudget / reducedCost);
        levels.add(
            new Level(
                pricingKey,
                level.getKey(),
                direction > 0 ? 0 : movableMw,
                direction > 0 ? movableMw : 0,
                level.getValue()[1]));
        remainingBudget -= reducedCost * mw;
      }
    }
  }
}
