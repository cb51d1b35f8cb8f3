package tariff.clearing;

import java.math.RoundingMode;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tariff.clearing.blocks.BlockChoice;
import tariff.clearing.blocks.BlockConstraints;
import tariff.clearing.blocks.Budget;
import tariff.clearing.blocks.LagrangianBound;
import tariff.clearing.blocks.MeritOrderConstraints;
import tariff.clearing.blocks.ReducedCostFixing;
import tariff.clearing.blocks.SupplyBounds;
import tariff.clearing.linear.Allocation;
import tariff.clearing.linear.CurveSegment;
import tariff.clearing.linear.MarketModel;
import tariff.clearing.problem.Block;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Constraint;
import tariff.clearing.problem.Limit;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.SearchOptions;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.model.Season;
import tariff.solver.LinearModel;
import tariff.solver.LinearSum;
import tariff.solver.ModelFormat;

/**
 * Writes the {@link MarketModel} of a cleared auction for another solver, with a column for every
 * offer and bid, at the result's parent prices.
 *
 * <p>Each curve is cut at the result's quantity and at the prices of the offers, so that the
 * optimum of the linear pieces is the optimum of the curve. A linear program knows nothing of the
 * tariff's rules on ties, so they are added as rows and as very small changes to prices.
 *
 * @param text the content of the file
 * @param areBlocksFixed whether the blocks are fixed at the result's choice, because the model
 *     alone would choose otherwise or cannot be solved within the work limit
 */
public record ModelExport(String text, boolean areBlocksFixed) {
  /** The change in a price that decides a tie. It is far less than any real difference in price. */
  private static final double TIE_BREAK = 1e-5;

  private static final int MAX_CUTS = 200;

  /**
   * What the columns and rows are called.
   *
   * @param offers the ids of the offers
   * @param bids the ids of the bids, which are the last offers of the problem
   * @param constraints the names of the areas, and then of the product limits
   */
  public record Names(List<String> offers, List<String> bids, List<String> constraints) {}

  public static ModelExport of(
      ClearingResult result, Names names, ModelFormat format, SearchOptions options) {
    Allocation allocation = result.allocation();
    ClearingProblem problem = allocation.problem();
    BitSet accepted =
        Block.withPrerequisites(
            problem.blocks(), block -> !allocation.isRefused(problem.blocks().get(block).offer()));
    LagrangianBound bound =
        LagrangianBound.of(Allocation.ofFlexible(problem), allocation.parentPrices());
    if (!problem.blocks().isEmpty() && result.proof() == ClearingResult.Proof.COMPLETE) {
      double budget = bound.excess(BlockChoice.clear(problem, accepted)).toDouble() + 1;
      try (LinearModel program = LinearModel.mixedInteger()) {
        List<MarketModel.Supply> supply =
            new Builder(program, allocation, names)
                .build(ReducedCostFixing.of(bound, Budget.of(problem, budget)), accepted, false);
        String text = program.export(format);
        if (program.branchAndBound(options.nodeLimit() / 100).isOptimal()
            && IntStream.range(0, supply.size())
                .filter(i -> supply.get(i).key().season() != Season.MATCHED)
                .allMatch(
                    i ->
                        Math.abs(
                                program.solutionValue(supply.get(i).cleared())
                                    - allocation.cleared(i).toDouble())
                            < 0.005)) {
          return new ModelExport(text, false);
        }
      }
    }
    try (LinearModel program = LinearModel.mixedInteger()) {
      new Builder(program, allocation, names)
          .build(
              new ReducedCostFixing(bound, Budget.of(problem, 0), accepted, new BitSet()),
              accepted,
              true);
      return new ModelExport(program.export(format), !problem.blocks().isEmpty());
    }
  }

  private record Builder(LinearModel program, Allocation result, Names names) {

    /**
     * Builds the model, and returns its offers.
     *
     * @param isFixed whether the blocks are given, so that the accepted ones clear as if flexible
     */
    List<MarketModel.Supply> build(ReducedCostFixing fixing, BitSet accepted, boolean isFixed) {
      ClearingProblem problem = result.problem();
      MarketModel model = new MarketModel(program, problem, fixing.bound().parentPrices(), null);
      List<MarketModel.Supply> supply =
          IntStream.range(0, problem.offers().size()).mapToObj(i -> addOffer(model, i)).toList();
      BlockConstraints blocks = new BlockConstraints(program, problem);
      for (int index = 0; index < problem.blocks().size(); index++) {
        Block block = problem.blocks().get(index);
        String id = names.offers.get(block.offer());
        double lowest = fixing.accepted().get(index) && accepted.get(index) ? 1 : 0;
        int indicator =
            program.addIntegerVariable(
                lowest, fixing.open().get(index) ? 1 : lowest, name("accept", id));
        // Of two choices of equal cost, the result's is the earlier.
        program.setObjectiveCoefficient(
            indicator, accepted.get(index) ? -100 * TIE_BREAK : 100 * TIE_BREAK);
        blocks.add(
            index, LinearSum.of(indicator), block.offers().stream().map(supply::get).toList());
        if (!isFixed) {
          blocks.addShortfall(index, supply.get(block.offer()), name("shortfall", id));
        }
      }
      blocks.requirePrerequisites();
      SupplyBounds bounds = new SupplyBounds(model, fixing, 0);
      MeritOrderConstraints meritOrder =
          new MeritOrderConstraints(blocks, bounds, bounds.limitsThatCanBind());
      meritOrder.requirePrices(fixing.open()::get, product -> Double.NEGATIVE_INFINITY);
      if (!fixing.open().isEmpty()) {
        IntStream.range(1, problem.areas().size())
            .filter(area -> result.adder(area).signum() > 0)
            .forEach(area -> meritOrder.requireDemandMet(area, result.price(area).toDouble()));
      }
      shareProRata(supply);
      for (int i = 0; i < problem.constraintCount(); i++) {
        model.addRow(i, segments(i), rowName(i));
      }
      LinearSum unmatched = new LinearSum();
      supply.stream()
          .filter(each -> each.key().season().isPartOfYear())
          .forEach(
              each -> unmatched.add(each.cleared(), each.key().season() == Season.SUMMER ? 1 : -1));
      if (supply.stream().anyMatch(each -> each.key().season().isPartOfYear())) {
        program.addConstraint(0, unmatched, 0, "summer_equals_winter");
      }
      return supply;
    }

    private MarketModel.Supply addOffer(MarketModel model, int index) {
      Offer offer = result.problem().offers().get(index);
      double mw = offer.mw().doubleValue();
      // An offer at exactly its price that clears in full won a tie, and one that clears nothing
      // lost.
      Rational cleared = result.cleared(index);
      int lost = cleared.signum() == 0 ? 1 : cleared.equals(Rational.of(offer.mw())) ? -1 : 0;
      // A free offer that clears in part stops where demand does.
      double tieBreak =
          lost == 0 && offer.price().doubleValue() < 1e-9 ? TIE_BREAK / 4 : lost * TIE_BREAK;
      boolean isTied =
          Math.abs(result.sumOfAdders(offer.pricingKey()).toDouble() - offer.price().doubleValue())
              < 1e-8;
      double price =
          offer.price().setScale(9, RoundingMode.HALF_UP).doubleValue()
              + (isTied && !result.isRefused(index) ? tieBreak : 0);
      if (offer.pricingKey().season() == Season.MATCHED) {
        return model.addSupply(
            offer.pricingKey(), mw, 0, name("matched", names.constraints.get(offer.area())));
      }
      int bid = index - (result.problem().offers().size() - names.bids.size());
      return bid < 0
          ? model.addSupply(offer.pricingKey(), mw, price, name("offer", names.offers.get(index)))
          : model.addBid(offer.pricingKey(), mw, price, name("bid", names.bids.get(bid)));
    }

    /** Holds the offers that clear in part at one price to the proportions of the pro rata rule. */
    private void shareProRata(List<MarketModel.Supply> supply) {
      Map<Double, Integer> firstAtPrice = new HashMap<>();
      for (int i = 0; i < supply.size(); i++) {
        double mw = result.cleared(i).toDouble();
        Integer first =
            supply.get(i).key().season() != Season.MATCHED
                    && 1e-6 < mw
                    && mw < supply.get(i).mw() - 1e-6
                ? firstAtPrice.putIfAbsent(supply.get(i).price(), i)
                : null;
        if (first != null) {
          LinearSum difference =
              new LinearSum()
                  .add(supply.get(i).cleared(), 1)
                  .add(supply.get(first).cleared(), -mw / result.cleared(first).toDouble());
          program.addConstraint(0, difference, 0, "pro_rata_" + (i + 1));
        }
      }
    }

    private List<CurveSegment> segments(int index) {
      ClearingProblem problem = result.problem();
      Constraint constraint = problem.constraint(index);
      Curve curve = constraint.curve();
      if (curve == null) {
        return List.of();
      }
      double position = result.total(index).plus(constraint.offset()).toDouble();
      double price = result.price(index).toDouble();
      List<Double> nearest =
          problem.offers().stream()
              .filter(offer -> problem.countsIn(index, offer.pricingKey()))
              .map(offer -> offer.price().doubleValue())
              .distinct()
              .sorted(Comparator.comparingDouble(each -> Math.abs(each - price)))
              .limit(MAX_CUTS)
              .toList();
      List<CurveSegment> segments =
          CurveSegment.chords(
              curve,
              slope ->
                  DoubleStream.concat(
                      DoubleStream.of(position, position - 0.1, position + 0.1, slope.mwAt(price)),
                      nearest.stream()
                          .mapToDouble(slope::mwAt)
                          .filter(mw -> Math.abs(mw - position) > 0.2)));
      // An offer on a flat part clears as far as that part goes.
      return segments.stream()
          .filter(segment -> segment.mw() > 1e-9)
          .map(
              segment ->
                  new CurveSegment(
                      segment.mw(),
                      segment.price()
                          + (result.adder(index).signum() > 0 || index == 0 ? TIE_BREAK / 2 : 0)))
          .toList();
    }

    private String rowName(int index) {
      if (index < names.constraints.size()) {
        return name("demand", names.constraints.get(index));
      }
      Limit limit = result.problem().limitAt(index);
      return name(limit.season().toString(), names.constraints.get(limit.area()));
    }

    private static String name(String kind, String id) {
      return kind + "_" + id;
    }
  }
}
