package tariff.clearing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tariff.model.Rational;
import tariff.solver.LinearModel;
import tariff.solver.LinearSum;

/**
 * Adds minimum blocks to a {@link MarketModel}.
 *
 * <p>A block has a binary indicator. Its offers clear only if that is 1, and then its shortfall is
 * paid at its own price, since a block that falls short is marginal.
 *
 * <p>Those rows alone would let a block clear ahead of cheaper offers, since it is paid for its
 * minimum in any case. So further rows require a price at least as high as an accepted block's: in
 * some area that holds it, every cheaper offer clears in full, and no more clears than the curve
 * demands at that price. Every true clearing meets them, so they remove no valid choice.
 */
final class BlockConstraints {
  private final MarketModel model;
  private final LinearModel program;
  private final LagrangianBound bound;
  private final ClearingProblem problem;
  private final double budget;
  private final NavigableMap<Integer, LinearSum> indicators = new TreeMap<>();
  private final Map<MarketModel.Supply, LinearSum> indicatorOfSupply = new HashMap<>();

  /** The product limits that can have a shadow price within the budget. */
  private final List<Integer> limits = new ArrayList<>();

  /** Starts with no blocks. The rows will hold for the choices within the fixing's budget. */
  BlockConstraints(MarketModel model, ReducedCostFixing fixing) {
    this.model = model;
    this.program = model.program();
    this.bound = fixing.bound();
    this.problem = fixing.bound().problem();
    this.budget = fixing.budget();
  }

  /**
   * Adds a block whose offers are in the model.
   *
   * @param indicator 1 if it is accepted and 0 if not, as a variable or a constant
   * @param supply its own offer, and then any that depend on it
   */
  void add(int block, LinearSum indicator, List<MarketModel.Supply> supply) {
    indicators.put(block, indicator);
    for (MarketModel.Supply each : supply) {
      indicatorOfSupply.put(each, indicator);
      program.requireAtMost(new LinearSum().add(each.cleared(), 1).add(indicator, -each.mw()), 0);
    }
  }

  /** Adds the make-whole payment of a block that has been added. */
  void addShortfall(int block, MarketModel.Supply own, String name) {
    LinearSum indicator = Objects.requireNonNull(indicators.get(block));
    double minimum = problem.blocks().get(block).minimum().doubleValue();
    int shortfall = program.addVariable(0, minimum, own.price(), name);
    program.requireAtLeast(
        LinearSum.of(shortfall).add(own.cleared(), 1).add(indicator, -minimum), 0);
  }

  /**
   * Adds the rows that link blocks to each other and to prices. Call it after all supply is added.
   *
   * @param priced says for which blocks to require a price; the others rarely fall short
   */
  void complete(IntPredicate priced) {
    indicators.forEach(
        (block, indicator) -> {
          LinearSum required = indicators.get(problem.blocks().get(block).prerequisite());
          if (required != null) {
            program.requireAtMost(new LinearSum().add(indicator, 1).add(required, -1), 0);
          }
        });
    IntStream.range(problem.areas().size(), problem.constraintCount())
        .filter(this::canBind)
        .forEach(limits::add);
    indicators.keySet().stream()
        .filter(
            block ->
                priced.test(block)
                    && price(block) > 0
                    && !problem.offerOf(block).pricingKey().isUpgrade())
        .collect(
            Collectors.groupingBy(
                block -> problem.offerOf(block).pricingKey().product(),
                TreeMap::new,
                Collectors.toList()))
        .forEach((product, blocks) -> requirePrices(product, blocks));
  }

  /** Returns whether a product limit can have a shadow price in some choice within the budget. */
  private boolean canBind(int limit) {
    Limit own = problem.limits().get(limit - problem.areas().size());
    double mw = own.mw().toDouble();
    return own.priceCap() == null ? reach(limit, 1) >= mw - 1e-6 : reach(limit, -1) <= mw + 1e-6;
  }

  /**
   * Returns the most (direction 1) or the least (direction -1) MW that can count in a constraint
   * within the budget, by moving the supply whose reduced cost is smallest.
   */
  double reach(int constraint, int direction) {
    List<MarketModel.Supply> supply = new ArrayList<>(model.supplyIn(constraint));
    supply.sort(Comparator.comparingDouble(each -> direction * reducedCost(each)));
    double moved = 0;
    double remaining = budget;
    for (MarketModel.Supply each : supply) {
      double cost = direction * reducedCost(each);
      double mw = cost <= 0 ? each.mw() : Math.min(each.mw(), remaining / cost);
      remaining = Math.max(0, remaining - Math.max(0, cost) * mw);
      moved += mw;
    }
    double free = supply.stream().mapToDouble(MarketModel.Supply::mw).sum();
    return model.offeredIn(constraint) - (direction > 0 ? free - moved : moved);
  }

  private double reducedCost(MarketModel.Supply supply) {
    return supply.price() - bound.price(supply.key()).doubleValue();
  }

  private void requirePrices(int product, List<Integer> blocks) {
    Map<Integer, LinearSum> supported = new TreeMap<>();
    blocks.forEach(block -> supported.put(block, new LinearSum()));
    // A minimum's adder can lift a price above every curve, and then the curves tell nothing.
    boolean onCurve =
        limits.stream()
            .map(problem::constraint)
            .noneMatch(limit -> limit.curve() != null && covers(limit, product));
    for (int area = 0; area < problem.areas().size(); area++) {
      int outer = area;
      double least = reach(area, -1);
      List<MarketModel.Supply> peers =
          model.supplyIn(area).stream()
              .filter(each -> isPaidNoLess(each.key(), product, outer))
              .toList();
      double highest = highestPrice(peers);
      List<Integer> inside =
          blocks.stream()
              .filter(block -> problem.isWithin(problem.offerOf(block).area(), outer))
              .filter(block -> price(block) <= highest)
              .filter(block -> !onCurve || demand(outer, price(block)) >= least - 1e-6)
              .toList();
      NavigableMap<Double, Integer> reached = new TreeMap<>();
      inside.forEach(
          block -> reached.computeIfAbsent(price(block), unused -> program.addBinaryVariable()));
      inside.forEach(
          block ->
              Objects.requireNonNull(supported.get(block))
                  .add(Objects.requireNonNull(reached.get(price(block))), 1));
      if (!reached.isEmpty()) {
        requireCheaperCleared(reached, peers);
        if (onCurve) {
          requireWithinCurve(reached, area);
        }
      }
    }
    supported.forEach(
        (block, areas) ->
            program.requireAtLeast(
                areas.add(Objects.requireNonNull(indicators.get(block)), -1), 0));
  }

  /** Returns the highest price at which all the cheaper supply can clear within the budget. */
  private double highestPrice(List<MarketModel.Supply> supply) {
    double cost = 0;
    for (MarketModel.Supply each :
        supply.stream().sorted(Comparator.comparingDouble(MarketModel.Supply::price)).toList()) {
      cost += indicatorOfSupply.containsKey(each) ? 0 : Math.max(0, reducedCost(each)) * each.mw();
      if (cost > budget * (1 + 1e-9)) {
        return each.price();
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Requires an LDA to buy as its curve demands at one price: either all its supply up to that
   * price clears, or the curve is met there. Otherwise the model could make room for a block by
   * buying less in an LDA than a true clearing does.
   */
  void requireDemandMet(int area, double price) {
    // On a flat part, such as a cap, the curve demands all of that part just under its price.
    boolean isFlat = demand(area, price - 1e-7) > demand(area, price + 1e-7) + 0.1;
    double level = isFlat ? price - 1e-7 : price + 1e-7;
    double shortage = demand(area, level) - reach(area, -1);
    if (shortage <= 0 || Double.isInfinite(shortage)) {
      return;
    }
    List<MarketModel.Supply> unlimited =
        model.supplyIn(area).stream()
            .filter(each -> !each.key().isUpgrade())
            .filter(
                each ->
                    limits.stream()
                        .noneMatch(
                            limit ->
                                problem.constraint(limit).curve() == null
                                    && problem.countsIn(limit, each.key())))
            .toList();
    int allCleared = program.addBinaryVariable();
    requireCheaperCleared(new TreeMap<>(Map.of(level, allCleared)), unlimited);
    program.requireAtLeast(
        new LinearSum().add(model.total(area), 1).add(allCleared, shortage), demand(area, level));
  }

  /**
   * Returns whether supply in an area is sure to be paid as much as a block of some product, when
   * that area is the innermost to raise the block's price.
   */
  private boolean isPaidNoLess(PricingKey key, int product, int area) {
    PricingKey ofBlock = new PricingKey(area, product, -1);
    return !key.isUpgrade()
        && limits.stream()
            .allMatch(
                limit ->
                    problem.constraint(limit).curve() == null
                        ? !problem.countsIn(limit, key) || problem.countsIn(limit, ofBlock)
                        : problem.countsIn(limit, key) || !problem.countsIn(limit, ofBlock));
  }

  private static boolean covers(Constraint limit, int product) {
    return limit.products() != null && limit.products().contains(product);
  }

  /**
   * Requires the supply below each price to clear in full if that price is reached.
   *
   * @param reached for each price, the binary variable that says whether it is reached
   */
  private void requireCheaperCleared(
      NavigableMap<Double, Integer> reached, List<MarketModel.Supply> supply) {
    reached.forEach(
        (price, variable) -> {
          Map.Entry<Double, Integer> lower = reached.lowerEntry(price);
          if (lower != null) {
            program.requireAtMost(LinearSum.of(variable).add(lower.getValue(), -1), 0);
          }
          LinearSum uncleared = new LinearSum();
          double most = 0;
          for (MarketModel.Supply each : supply) {
            if (each.price() < price && (lower == null || each.price() >= lower.getKey())) {
              LinearSum indicator =
                  indicatorOfSupply.getOrDefault(each, new LinearSum().addConstant(1));
              uncleared.add(indicator, each.mw()).add(each.cleared(), -1);
              most += each.mw();
            }
          }
          program.requireAtMost(uncleared.add(variable, most), most);
        });
  }

  /**
   * Requires an area to clear no more than its curve demands at the highest price that is reached.
   */
  private void requireWithinCurve(NavigableMap<Double, Integer> reached, int area) {
    double most = reach(area, 1);
    double allowed = most;
    LinearSum total = new LinearSum().add(model.total(area), 1);
    for (Map.Entry<Double, Integer> step : reached.entrySet()) {
      double demanded = Math.min(allowed, demand(area, step.getKey()));
      total.add(step.getValue(), allowed - demanded);
      allowed = demanded;
    }
    program.requireAtMost(total, most);
  }

  /** Returns the MW that an area demands from its own offers at a price. */
  private double demand(int area, double price) {
    Area own = problem.areas().get(area);
    return own.curve()
        .demandAt(Rational.of(BigDecimal.valueOf(price)))
        .map(mw -> mw.minus(own.importLimit()).toDouble())
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double price(int block) {
    return problem.offerOf(block).price().doubleValue();
  }
}
