package tariff.clearing;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds which blocks and offers can go either way in a choice whose cost is within a budget of the
 * {@link LagrangianBound}.
 *
 * <p>Each MW of an offer that does the opposite of what its reduced cost favours costs the
 * magnitude of that reduced cost. A block is fixed as accepted if refusing it would exceed the
 * budget or its price is zero, and as refused if accepting it would. The other blocks are
 * <em>open</em>.
 *
 * @param accepted the blocks that every choice within the budget accepts
 * @param open the blocks that are left for the solver to decide
 */
record ReducedCostFixing(LagrangianBound bound, double budget, BitSet accepted, BitSet open) {

  static ReducedCostFixing of(LagrangianBound bound, double budget) {
    ClearingProblem problem = bound.problem();
    List<Block> blocks = problem.blocks();
    double[] refusalCost = new double[blocks.size()];
    double[] acceptanceCost = new double[blocks.size()];
    for (int i = 0; i < blocks.size(); i++) {
      double surplus =
          blocks.get(i).offers().stream()
              .map(problem.offers()::get)
              .mapToDouble(
                  offer -> Math.max(0, -bound.reducedCost(offer)) * offer.mw().doubleValue())
              .sum();
      for (int each = i; each >= 0; each = blocks.get(each).prerequisite()) {
        Offer required = problem.offerOf(each);
        refusalCost[each] += surplus;
        // A block that falls short is paid its price on the shortfall.
        acceptanceCost[i] +=
            required.mw().signum() == 0
                ? Double.POSITIVE_INFINITY
                : blocks.get(each).minimum().doubleValue()
                    * Math.min(
                        Math.max(0, bound.reducedCost(required)), required.price().doubleValue());
      }
    }
    BitSet accepted = new BitSet();
    BitSet open = new BitSet();
    for (int i = 0; i < blocks.size(); i++) {
      accepted.set(i, refusalCost[i] > budget || problem.offerOf(i).price().signum() == 0);
      open.set(i, !accepted.get(i) && acceptanceCost[i] <= budget);
    }
    return new ReducedCostFixing(bound, budget, accepted, open);
  }

  /**
   * Adds to a model the offers that belong to no open or refused block. Those that cannot move
   * within the budget are added as fixed, or left out.
   */
  Margins addSupplyTo(MarketModel model) {
    ClearingProblem problem = bound.problem();
    BitSet excluded = new BitSet();
    IntStream.range(0, problem.blocks().size())
        .filter(i -> !accepted.get(i))
        .forEach(i -> problem.blocks().get(i).offers().forEach(excluded::set));
    Map<PricingKey, Stack> stacks = new TreeMap<>(PricingKey.ORDER);
    for (int i = excluded.nextClearBit(0);
        i < problem.offers().size();
        i = excluded.nextClearBit(i + 1)) {
      Offer offer = problem.offers().get(i);
      stacks
          .computeIfAbsent(
              offer.pricingKey(), key -> new Stack(bound.price(key).doubleValue(), new TreeMap<>()))
          .mwByPrice
          .merge(offer.price().doubleValue(), offer.mw().doubleValue(), Double::sum);
    }
    Map<PricingKey, Map<Double, Double>> movable = new HashMap<>();
    stacks.forEach((key, stack) -> movable.put(key, stack.movableMw(budget)));
    BitSet displaceable = new BitSet();
    for (int block : accepted.stream().toArray()) {
      Offer offer = problem.offerOf(block);
      double price = offer.price().doubleValue();
      if (price > 0 && requireNonNull(movable.get(offer.pricingKey())).containsKey(price)) {
        displaceable.set(block);
        requireNonNull(stacks.get(offer.pricingKey()))
            .mwByPrice
            .merge(price, -offer.mw().doubleValue(), Double::sum);
      }
    }
    stacks.forEach((key, stack) -> stack.addTo(model, key, requireNonNull(movable.get(key))));
    Map<PricingKey, Double> lowest = new HashMap<>();
    Map<PricingKey, Double> highest = new HashMap<>();
    stacks.forEach(
        (key, stack) -> {
          lowest.put(key, stack.lastPrice(budget, -1));
          highest.put(key, stack.lastPrice(budget, 1));
        });
    return new Margins(displaceable, lowest, highest);
  }

  /**
   * How far each key's margin can move within the budget.
   *
   * @param displaceable the accepted blocks that it can reach, which were not added to the model
   */
  record Margins(
      BitSet displaceable, Map<PricingKey, Double> lowest, Map<PricingKey, Double> highest) {
    /** Returns whether an offer clears in full unless it is refused. */
    boolean isBelow(Offer offer) {
      return offer.price().doubleValue()
          < lowest.getOrDefault(offer.pricingKey(), Double.NEGATIVE_INFINITY);
    }

    /** Returns whether an offer cannot clear. */
    boolean isAbove(Offer offer) {
      return offer.price().doubleValue()
          > highest.getOrDefault(offer.pricingKey(), Double.POSITIVE_INFINITY);
    }
  }

  /** The MW that one pricing key offers at each price, and the sum of its shadow prices. */
  private record Stack(double shadowPrice, NavigableMap<Double, Double> mwByPrice) {

    /**
     * Returns the MW that can move at each price. Offers move in merit order, so a farther one
     * cannot move before the nearer ones have used their part of the budget.
     */
    Map<Double, Double> movableMw(double budget) {
      Map<Double, Double> movable = new HashMap<>();
      for (Map<Double, Double> side : List.of(side(1), side(-1))) {
        double remaining = budget;
        for (Iterator<Map.Entry<Double, Double>> levels = side.entrySet().iterator();
            remaining > 0 && levels.hasNext(); ) {
          Map.Entry<Double, Double> level = levels.next();
          double costPerMw = Math.abs(level.getKey() - shadowPrice);
          movable.put(level.getKey(), Math.min(level.getValue(), remaining / costPerMw));
          remaining -= costPerMw * level.getValue();
        }
      }
      return movable;
    }

    /** Returns the price at which moving the margin down (-1) or up (1) uses up the budget. */
    double lastPrice(double budget, int direction) {
      double remaining = budget;
      for (Map.Entry<Double, Double> level : side(direction).entrySet()) {
        remaining -= Math.abs(level.getKey() - shadowPrice) * level.getValue();
        if (remaining < 0) {
          return level.getKey();
        }
      }
      return direction * Double.POSITIVE_INFINITY;
    }

    private Map<Double, Double> side(int direction) {
      return direction > 0
          ? mwByPrice.tailMap(shadowPrice, true)
          : mwByPrice.headMap(shadowPrice, false).descendingMap();
    }

    void addTo(MarketModel model, PricingKey key, Map<Double, Double> movable) {
      double fixed = 0;
      for (Map.Entry<Double, Double> level : mwByPrice.entrySet()) {
        double free = Math.min(level.getValue(), movable.getOrDefault(level.getKey(), 0.0));
        if (free > 1e-9) {
          model.addSupply(key, free, level.getKey(), "");
        }
        fixed += level.getKey() < shadowPrice ? level.getValue() - free : 0;
      }
      model.addFixedSupply(key, fixed);
    }
  }
}
