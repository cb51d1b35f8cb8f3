package tariff.clearing.blocks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tariff.clearing.linear.CurveSegment;
import tariff.clearing.linear.MarketModel;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Constraint;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.model.Curve;
import tariff.solver.LinearModel;
import tariff.solver.LinearSum;

/**
 * The {@link MarketModel} of the choices of blocks that lie within a budget, in the whole market or
 * in one LDA. Its objective is their cost there, above the {@link LagrangianBound}.
 */
final class BudgetedMarket {
  /** With this many tangents on each side, a curve's error is under 1/6,400 of the budget. */
  private static final int TANGENTS = 40;

  /** A block that is further than this below its price is not expected to fall short. */
  private static final double NEAR_PRICE = 2;

  private final MarketModel model;
  private final ReducedCostFixing fixing;
  private final ClearingProblem problem;
  private final MovableSupply movable;
  private final BlockConstraints blocks;
  private final SupplyBounds bounds;
  private final Collection<BlockChoice> tried;

  private BudgetedMarket(
      SupplyBounds bounds, MovableSupply movable, Collection<BlockChoice> tried) {
    this.model = bounds.model();
    this.fixing = bounds.fixing();
    this.problem = movable.problem();
    this.movable = movable;
    this.blocks = new BlockConstraints(model.program(), problem);
    this.bounds = bounds;
    this.tried = tried;
  }

  /**
   * Adds an area, with the areas nested in it, to an empty program. Returns the indicator variable
   * of each open block there.
   *
   * @param tried the choices so far, at whose prices and quantities the model is made exact
   * @param pricedKeys the keys that get {@link PriceConstraints}
   */
  static Map<Integer, Integer> addTo(
      LinearModel program,
      ReducedCostFixing fixing,
      Collection<BlockChoice> tried,
      Set<PricingKey> pricedKeys,
      int area) {
    LagrangianBound bound = fixing.bound();
    MarketModel model =
        new MarketModel(program, bound.problem(), bound.parentPrices(), bound.shadowPrices());
    BudgetedMarket market =
        new BudgetedMarket(new SupplyBounds(model, fixing, area), MovableSupply.of(fixing), tried);
    Map<Integer, Integer> indicators = market.addSupply(area);
    market.addPriceRows(area, pricedKeys);

    for (int i = 0; i < bound.problem().constraintCount(); i++) {
      if (bound.problem().isWithin(bound.problem().constraint(i).area(), area)) {
        model.addRow(i, market.segments(i), "");
      }
    }
    return indicators;
  }

  private Map<Integer, Integer> addSupply(int area) {
    movable.addTo(model, area);
    for (int block : movable.displaceable().stream().toArray()) {
      if (problem.isWithin(problem.offerOf(block).area(), area)) {
        MarketModel.Supply own = addOffer(problem.offerOf(block));
        blocks.add(block, new LinearSum().addConstant(1), List.of(own));
        blocks.addShortfall(block, own, "");
      }
    }
    Map<Integer, Integer> indicators = new TreeMap<>();
    fixing.openIn(area).forEach(block -> indicators.put(block, addOpenBlock(block)));
    blocks.requirePrerequisites();
    return indicators;
  }

  /**
   * Adds a block, and returns its indicator. Its offers need variables of their own only where a
   * margin can reach them.
   */
  private int addOpenBlock(int block) {
    Offer own = problem.offerOf(block);
    int indicator = model.program().addIntegerVariable(0, cannotClear(own) ? 0 : 1, "");
    List<MarketModel.Supply> supply = new ArrayList<>();
    for (int index : problem.blocks().get(block).offers()) {
      Offer offer = problem.offers().get(index);
      if (clearsUnlessRefused(offer)) {
        supply.add(
            model.addWholeSupply(
                offer.pricingKey(),
                offer.mw().doubleValue(),
                offer.price().doubleValue(),
                indicator));
      } else if (!cannotClear(offer)) {
        supply.add(addOffer(offer));
      }
    }
    blocks.add(block, LinearSum.of(indicator), supply);
    if (!clearsUnlessRefused(own) && !cannotClear(own)) {
      blocks.addShortfall(block, supply.get(0), "");
    }
    return indicator;
  }

  private boolean clearsUnlessRefused(Offer offer) {
    return offer.price().doubleValue() < movable.lowestPrice(offer.pricingKey());
  }

  private boolean cannotClear(Offer offer) {
    return offer.price().doubleValue() > movable.highestPrice(offer.pricingKey());
  }

  private MarketModel.Supply addOffer(Offer offer) {
    return model.addSupply(
        offer.pricingKey(), offer.mw().doubleValue(), offer.price().doubleValue(), "");
  }

  /** Adds the rows that make the supply clear in the order of its prices. */
  private void addPriceRows(int area, Set<PricingKey> pricedKeys) {
    List<Integer> limits = bounds.limitsThatCanBind();
    MeritOrderConstraints meritOrder = new MeritOrderConstraints(blocks, bounds, limits);

    int parent = problem.areas().get(area).parent();
    meritOrder.requirePrices(
        block ->
            fixing.bound().reducedCost(problem.offerOf(block)) > -NEAR_PRICE
                || tried.stream().anyMatch(choice -> choice.fallsShort(block)),
        product ->
            parent < 0
                ? Double.NEGATIVE_INFINITY
                : movable.highestPrice(new PricingKey(parent, product, -1)));
    for (int lda : problem.areasWithin(area).filter(each -> each > 0).toArray()) {
      tried.stream()
          .map(BlockChoice::allocation)
          .filter(allocation -> allocation.adder(lda).signum() > 0)
          .mapToDouble(allocation -> allocation.price(lda).toDouble())
          .distinct()
          .forEach(price -> meritOrder.requireDemandMet(lda, price));
    }
    List<PricingKey> keys =
        pricedKeys.stream().filter(key -> problem.isWithin(key.area(), area)).toList();
    if (!keys.isEmpty()) {
      PriceConstraints prices = PriceConstraints.addTo(bounds, movable, limits);

      keys.forEach(key -> prices.requireClearedByPrice(key, blocks));
      meritOrder.reachedPrices().forEach(prices::requireAtLeast);
    }
  }

  /**
   * Draws a curve closely over the quantities that the budget allows, and exactly at tried ones.
   */
  private List<CurveSegment> segments(int index) {
    Constraint constraint = problem.constraint(index);
    Curve curve = constraint.curve();
    if (curve == null) {
      return List.of();
    }
    double best = fixing.bound().demand(index).toDouble();
    double least = bounds.leastMw(index) + constraint.offset().toDouble();
    double most = bounds.mostMw(index) + constraint.offset().toDouble();
    return CurveSegment.tangents(
        curve,
        slope -> {
          double centre = Math.min(slope.toMw(), Math.max(slope.fromMw(), best));
          double spacing =
              Math.sqrt(2 * fixing.budget().own(constraint.area()) / slope.fall()) / TANGENTS;
          DoubleStream even =
              IntStream.rangeClosed(-TANGENTS, TANGENTS).mapToDouble(i -> centre + i * spacing);
          DoubleStream known =
              tried.stream()
                  .mapToDouble(choice -> choice.positions().get(index).toDouble())
                  .filter(mw -> Math.abs(mw - centre) < TANGENTS * spacing);
          return DoubleStream.concat(
              DoubleStream.of(best),
              DoubleStream.concat(even, known)
                  .filter(mw -> least - spacing < mw && mw < most + spacing));
        });
  }
}
