package tariff.clearing.blocks;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import tariff.clearing.linear.MarketModel;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Limit;
import tariff.clearing.problem.PricingKey;
import tariff.solver.LinearModel;
import tariff.solver.LinearSum;

/**
 * Gives a {@link MarketModel} a variable for each shadow price, and ties some supply to them.
 *
 * <p>Where a product limit binds, an area's price does not say which offers of a limited product
 * clear, since their price differs by an amount that depends on the choice of blocks. The model
 * could then make room for a block by clearing too little of that product. These rows are the
 * complementarity conditions that forbid it. Every true clearing meets them, but they take many
 * binary variables, so they are stated only where a proposal has shown the need.
 */
final class PriceConstraints {
  /** The most prices at which one key's supply is divided. */
  private static final int MAX_LEVELS = 24;

  private final MarketModel model;
  private final LinearModel program;
  private final ClearingProblem problem;
  private final MovableSupply movable;

  /** The variable of each shadow price that can differ from zero, by its constraint. */
  private final Map<Integer, Integer> adders = new TreeMap<>();

  /** No shadow price is larger than this, and neither is their sum for any key. */
  private final double most;

  private PriceConstraints(MarketModel model, MovableSupply movable, double most) {
    this.model = model;
    this.program = model.program();
    this.problem = movable.problem();
    this.movable = movable;
    this.most = most;
  }

  /**
   * Adds the shadow prices to a model that has all its supply.
   *
   * @param limits the product limits that can have one
   */
  static PriceConstraints addTo(SupplyBounds bounds, MovableSupply movable, List<Integer> limits) {
    ClearingProblem problem = movable.problem();
    double most =
        IntStream.range(0, problem.constraintCount())
            .mapToObj(index -> problem.constraint(index).curve())
            .mapToDouble(curve -> curve == null ? 0 : curve.topPrice().toDouble())
            .sum();
    PriceConstraints prices = new PriceConstraints(bounds.model(), movable, most);
    problem
        .areasWithin(0)
        .forEach(area -> prices.adders.put(area, prices.program.addVariable(0, most, 0)));
    limits.forEach(limit -> prices.addLimit(limit, bounds));

    for (PricingKey key : movable.stacks().keySet()) {
      prices.program.addConstraint(
          movable.lowestPrice(key), prices.price(key), movable.highestPrice(key), "");
    }
    return prices;
  }

  /** Adds a limit's shadow price, which is zero unless the limit binds. */
  private void addLimit(int index, SupplyBounds bounds) {
    Limit limit = problem.limitAt(index);
    int sign = limit.isMaximum() ? -1 : 1;
    int adder = program.addVariable(Math.min(0, sign * most), Math.max(0, sign * most), 0);
    adders.put(index, adder);
    if (problem.isWithin(limit.area(), bounds.area())) {
      int binds = program.addBinaryVariable();
      double farthest = limit.isMaximum() ? bounds.leastMw(index) : bounds.mostMw(index);
      double slack = Math.max(0, sign * (farthest - Math.max(0, limit.mw().toDouble())));
      program.requireAtMost(new LinearSum().add(adder, sign).add(binds, -most), 0);
      program.requireAtMost(
          new LinearSum().add(model.total(index), sign).add(binds, slack), sign * farthest);
    }
  }

  private int adder(int constraint) {
    return Objects.requireNonNull(adders.get(constraint));
  }

  private LinearSum price(PricingKey key) {
    LinearSum price = new LinearSum();
    problem
        .constraintsOf(key)
        .filter(adders::containsKey)
        .forEach(constraint -> price.add(adder(constraint), 1));
    return price;
  }

  /**
   * Requires a key's price to be at least each price that is reached.
   *
   * @param reached for each price, a binary variable that is 1 only if those below it are
   */
  void requireAtLeast(PricingKey key, NavigableMap<Double, Integer> reached) {
    double lowest = Math.min(reached.firstKey(), Math.max(-most, movable.lowestPrice(key)));
    double below = lowest;
    LinearSum surplus = price(key);
    for (Map.Entry<Double, Integer> level : reached.entrySet()) {
      surplus.add(level.getValue(), below - level.getKey());
      below = level.getKey();
    }
    program.requireAtLeast(surplus, lowest);
  }

  /** Requires a key's supply to clear below the key's price, and not to clear above it. */
  void requireClearedByPrice(PricingKey key, BlockConstraints blocks) {
    List<MarketModel.Supply> supply =
        model.supplyIn(key.area()).stream().filter(each -> each.key().equals(key)).toList();
    double[] prices =
        supply.stream().mapToDouble(MarketModel.Supply::price).distinct().sorted().toArray();
    if (prices.length == 0) {
      return;
    }
    // Each variable is 1 if the key's price is above one of its offers' prices.
    NavigableMap<Double, Integer> passed = new TreeMap<>();
    for (int i = 0; i < prices.length; i += 1 + (prices.length - 1) / MAX_LEVELS) {
      passed.put(Math.nextUp(prices[i]), program.addBinaryVariable());
    }
    requireAtLeast(key, passed);
    blocks.requireCheaperCleared(passed, supply);

    double highest = Math.max(passed.lastKey(), Math.min(most, movable.highestPrice(key)));
    LinearSum price = price(key);
    passed.forEach(
        (level, variable) -> {
          price.add(variable, level - Objects.requireNonNullElse(passed.higherKey(level), highest));
          LinearSum dearer = new LinearSum();
          supply.stream()
              .filter(each -> level.equals(passed.floorKey(each.price())))
              .forEach(each -> dearer.add(each.cleared(), 1).add(variable, -each.mw()));
          program.requireAtMost(dearer, 0);
        });
    program.requireAtMost(price, passed.firstKey());
  }
}
