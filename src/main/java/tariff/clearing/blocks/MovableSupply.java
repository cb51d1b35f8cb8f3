package tariff.clearing.blocks;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import tariff.clearing.linear.MarketModel;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;

/**
 * The offers that belong to no open or refused block, and how far the margin of each pricing key
 * can move through them within the budget. Offers move in merit order, so a farther one cannot move
 * before the nearer ones have used their part of it.
 *
 * @param displaceable the accepted blocks that a margin can reach, which are left out of the stacks
 */
record MovableSupply(ClearingProblem problem, Map<PricingKey, Stack> stacks, BitSet displaceable) {
  static MovableSupply of(ReducedCostFixing fixing) {
    ClearingProblem problem = fixing.bound().problem();
    Map<PricingKey, Stack> stacks = new TreeMap<>(PricingKey.ORDER);
    mwByPrice(fixing)
        .forEach(
            (key, levels) ->
                stacks.put(
                    key,
                    Stack.of(
                        levels,
                        fixing.bound().price(key).doubleValue(),
                        fixing.budget().own(key.area()))));
    BitSet displaceable = new BitSet();
    for (int block : fixing.accepted().stream().toArray()) {
      Offer offer = problem.offerOf(block);
      Stack stack = requireNonNull(stacks.get(offer.pricingKey()));
      double price = offer.price().doubleValue();
      if (price > 0 && stack.movableMw.containsKey(price)) {
        displaceable.set(block);
        stack.mwByPrice.merge(price, -offer.mw().doubleValue(), Double::sum);
      }
    }
    return new MovableSupply(problem, stacks, displaceable);
  }

  private static Map<PricingKey, NavigableMap<Double, Double>> mwByPrice(ReducedCostFixing fixing) {
    ClearingProblem problem = fixing.bound().problem();
    BitSet excluded = new BitSet();
    IntStream.range(0, problem.blocks().size())
        .filter(i -> !fixing.accepted().get(i))
        .forEach(i -> problem.blocks().get(i).offers().forEach(excluded::set));
    Map<PricingKey, NavigableMap<Double, Double>> byKey = new HashMap<>();
    for (int i = excluded.nextClearBit(0);
        i < problem.offers().size();
        i = excluded.nextClearBit(i + 1)) {
      Offer offer = problem.offers().get(i);
      byKey
          .computeIfAbsent(offer.pricingKey(), key -> new TreeMap<>())
          .merge(offer.price().doubleValue(), offer.mw().doubleValue(), Double::sum);
    }
    return byKey;
  }

  /** Adds an area's offers to a model. Those that cannot move are fixed, or left out. */
  void addTo(MarketModel model, int area) {
    stacks.forEach(
        (key, stack) -> {
          if (problem.isWithin(key.area(), area)) {
            stack.addTo(model, key);
          }
        });
  }

  /** Returns the lowest price that a key can have within the budget, which may be infinite. */
  double lowestPrice(PricingKey key) {
    Stack stack = stacks.get(key);
    return stack == null ? Double.NEGATIVE_INFINITY : stack.lowestPrice;
  }

  /** Returns the highest price that a key can have within the budget, which may be infinite. */
  double highestPrice(PricingKey key) {
    Stack stack = stacks.get(key);
    return stack == null ? Double.POSITIVE_INFINITY : stack.highestPrice;
  }

  /**
   * The MW that one pricing key offers at each price.
   *
   * @param shadowPrice the sum of the key's shadow prices, at which no MW has moved
   * @param movableMw the MW that can move at each price
   */
  record Stack(
      NavigableMap<Double, Double> mwByPrice,
      double shadowPrice,
      Map<Double, Double> movableMw,
      double lowestPrice,
      double highestPrice) {
    static Stack of(NavigableMap<Double, Double> mwByPrice, double shadowPrice, double budget) {
      Map<Double, Double> movable = new HashMap<>();
      return new Stack(
          mwByPrice,
          shadowPrice,
          movable,
          walk(mwByPrice.headMap(shadowPrice, false).descendingMap(), shadowPrice, budget, movable)
              .orElse(Double.NEGATIVE_INFINITY),
          walk(mwByPrice.tailMap(shadowPrice, true), shadowPrice, budget, movable)
              .orElse(Double.POSITIVE_INFINITY));
    }

    /** Notes the MW that can move at each level, and returns the price that uses up the budget. */
    private static OptionalDouble walk(
        Map<Double, Double> levels,
        double shadowPrice,
        double budget,
        Map<Double, Double> movable) {
      double remaining = budget;
      for (Map.Entry<Double, Double> level : levels.entrySet()) {
        double costPerMw = Math.abs(level.getKey() - shadowPrice);
        if (costPerMw * level.getValue() > remaining) {
          movable.put(level.getKey(), remaining / costPerMw);
          return OptionalDouble.of(level.getKey());
        }
        movable.put(level.getKey(), level.getValue());
        remaining -= costPerMw * level.getValue();
      }
      return OptionalDouble.empty();
    }

    private void addTo(MarketModel model, PricingKey key) {
      double fixed = 0;
      for (Map.Entry<Double, Double> level : mwByPrice.entrySet()) {
        double free = Math.min(level.getValue(), movableMw.getOrDefault(level.getKey(), 0.0));
        if (free > 1e-9) {
          model.addSupply(key, free, level.getKey(), "");
        }
        fixed += level.getKey() < shadowPrice ? level.getValue() - free : 0;
      }
      model.addFixedSupply(key, fixed);
    }
  }
}
