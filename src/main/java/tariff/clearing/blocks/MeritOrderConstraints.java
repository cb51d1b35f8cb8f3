package tariff.clearing.blocks;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import tariff.clearing.linear.MarketModel;
import tariff.clearing.problem.Area;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.PricingKey;
import tariff.model.Rational;
import tariff.solver.LinearModel;
import tariff.solver.LinearSum;

/**
 * Keeps the blocks of a {@link MarketModel} from clearing ahead of cheaper offers.
 *
 * <p>A block is paid for its minimum in any case, so the model would gladly let it. These rows
 * require a price at least as high as an accepted block's: in some area that holds it, every
 * cheaper offer clears in full, and no more clears than the curve demands at that price. Every true
 * clearing meets them, so they remove no valid choice.
 */
public final class MeritOrderConstraints {
  private final MarketModel model;
  private final LinearModel program;
  private final ClearingProblem problem;
  private final BlockConstraints blocks;
  private final SupplyBounds bounds;
  private final List<Integer> limits;
  private final Map<PricingKey, NavigableMap<Double, Integer>> reachedByKey =
      new TreeMap<>(PricingKey.ORDER);

  /**
   * Starts on a model that has all its supply.
   *
   * @param limits the product limits that can have a shadow price
   */
  public MeritOrderConstraints(BlockConstraints blocks, SupplyBounds bounds, List<Integer> limits) {
    this.model = bounds.model();
    this.program = bounds.model().program();
    this.problem = bounds.fixing().bound().problem();
    this.blocks = blocks;
    this.bounds = bounds;
    this.limits = limits;
  }

  /**
   * Requires the price of some accepted blocks.
   *
   * @param priced says for which; the others rarely fall short
   * @param outerPrice for a product, the highest price that an area outside the model can give it
   */
  public void requirePrices(IntPredicate priced, IntToDoubleFunction outerPrice) {
    blocks.indicators().keySet().stream()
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
        .forEach(
            (product, ofProduct) ->
                requirePrices(product, ofProduct, outerPrice.applyAsDouble(product)));
  }

  private void requirePrices(int product, List<Integer> ofProduct, double outerPrice) {
    Map<Integer, LinearSum> supported = new TreeMap<>();
    ofProduct.forEach(block -> supported.put(block, new LinearSum()));
    // A minimum's adder can lift a price above every curve, and then the curves tell nothing.
    boolean hasMinimum =
        limits.stream()
            .map(problem::limitAt)
            .anyMatch(limit -> !limit.isMaximum() && limit.products().contains(product));
    for (int area : problem.areasWithin(bounds.area()).toArray()) {
      double onCurveAbove =
          hasMinimum
              ? Double.POSITIVE_INFINITY
              : area == bounds.area() ? outerPrice : Double.NEGATIVE_INFINITY;
      double least = bounds.leastMw(area);
      PricingKey key = new PricingKey(area, product, -1);
      List<MarketModel.Supply> peers =
          model.supplyIn(area).stream().filter(each -> isPaidNoLess(each.key(), key)).toList();
      double highest =
          bounds.highestPrice(area, peers.stream().filter(each -> !blocks.belongsToBlock(each)));
      NavigableMap<Double, Integer> reached = new TreeMap<>();
      for (int block : ofProduct) {
        double price = price(block);
        if (problem.isWithin(problem.offerOf(block).area(), area)
            && price <= highest
            && (price <= onCurveAbove || demand(area, price) >= least - 1e-6)) {
          requireNonNull(supported.get(block))
              .add(reached.computeIfAbsent(price, unused -> program.addBinaryVariable()), 1);
        }
      }
      if (!reached.isEmpty()) {
        reachedByKey.put(key, reached);
        blocks.requireCheaperCleared(reached, peers);
        requireWithinCurve(reached.tailMap(onCurveAbove, false), area);
      }
    }
    supported.forEach(
        (block, areas) ->
            program.requireAtLeast(
                areas.add(requireNonNull(blocks.indicators().get(block)), -1), 0));
  }

  /** Returns, for the keys that can give a block its price, the variable that says that they do. */
  Map<PricingKey, NavigableMap<Double, Integer>> reachedPrices() {
    return reachedByKey;
  }

  /**
   * Requires an LDA to buy as its curve demands at one price: either all its supply up to that
   * price clears, or the curve is met there. Otherwise the model could make room for a block by
   * buying less in an LDA than a true clearing does.
   */
  public void requireDemandMet(int area, double price) {
    // On a flat part, such as a cap, the curve demands all of that part just under its price.
    boolean isFlat = demand(area, price - 1e-7) > demand(area, price + 1e-7) + 0.1;
    double level = isFlat ? price - 1e-7 : price + 1e-7;
    double shortage = demand(area, level) - bounds.leastMw(area);
    if (shortage <= 0 || Double.isInfinite(shortage)) {
      return;
    }
    List<MarketModel.Supply> unlimited =
        model.supplyIn(area).stream()
            .filter(each -> each.key().isAnnualCapacity())
            .filter(
                each ->
                    limits.stream()
                        .noneMatch(
                            limit ->
                                problem.limitAt(limit).isMaximum()
                                    && problem.countsIn(limit, each.key())))
            .toList();
    int allCleared = program.addBinaryVariable();
    blocks.requireCheaperCleared(new TreeMap<>(Map.of(level, allCleared)), unlimited);
    program.requireAtLeast(
        new LinearSum().add(model.total(area), 1).add(allCleared, shortage), demand(area, level));
  }

  /**
   * Returns whether supply in an area is sure to be paid as much as a block, when that area is the
   * innermost to raise the block's price.
   *
   * @param ofBlock the block's product, in that area
   */
  private boolean isPaidNoLess(PricingKey key, PricingKey ofBlock) {
    return key.isAnnualCapacity()
        && limits.stream()
            .allMatch(
                limit ->
                    problem.limitAt(limit).isMaximum()
                        ? !problem.countsIn(limit, key) || problem.countsIn(limit, ofBlock)
                        : problem.countsIn(limit, key) || !problem.countsIn(limit, ofBlock));
  }

  /** Requires an area to clear no more than its curve demands at the highest price reached. */
  private void requireWithinCurve(Map<Double, Integer> reached, int area) {
    double most = bounds.mostMw(area);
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
