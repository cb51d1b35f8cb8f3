package tariff.clearing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.solver.LinearModel;
import tariff.solver.LinearSum;

/**
 * The {@link MarketModel} with its open blocks, as the mixed-integer program that SCIP solves for
 * {@link BlockSearch}. Its objective is a choice's cost above the {@link LagrangianBound}.
 *
 * <p>Its optimum is a lower bound on every untried choice within the budget. The curves are drawn
 * by tangents, and a choice's own prices may differ from the fixed parent prices, so a choice that
 * the solver proposes must be cleared to learn its exact cost.
 */
final class BlockSelectionModel implements AutoCloseable {
  /** With this many tangents on each side, a curve's error is under 1/6,400 of the budget. */
  private static final int TANGENTS = 40;

  /** A block that is further than this below its price is not expected to fall short. */
  private static final double NEAR_PRICE = 2;

  private final LinearModel program = LinearModel.mixedInteger();
  private final ReducedCostFixing fixing;
  private final ClearingProblem problem;

  /** The indicator variable of each open block, by the block's index. */
  private final NavigableMap<Integer, Integer> indicators = new TreeMap<>();

  /** The variable for the total of each group of equal blocks that has an open one. */
  private final Map<EqualBlocks, Integer> groupTotals = new LinkedHashMap<>();

  private BlockSelectionModel(ReducedCostFixing fixing) {
    this.fixing = fixing;
    this.problem = fixing.bound().problem();
  }

  /** Builds the model of the choices within a budget that have not been tried. */
  static BlockSelectionModel of(
      ReducedCostFixing fixing, List<EqualBlocks> groups, Collection<BlockChoice> tried) {
    BlockSelectionModel selection = new BlockSelectionModel(fixing);
    selection.addMarket(tried);
    selection.breakSymmetry();
    groups.forEach(selection::addGroup);
    tried.forEach(choice -> selection.exclude(choice.accepted()));
    return selection;
  }

  private void addMarket(Collection<BlockChoice> tried) {
    LagrangianBound bound = fixing.bound();
    MarketModel model =
        new MarketModel(program, problem, bound.parentPrices(), bound.shadowPrices());
    BlockConstraints blocks = new BlockConstraints(model, fixing);
    ReducedCostFixing.Margins margins = fixing.addSupplyTo(model);
    for (int block : margins.displaceable().stream().toArray()) {
      MarketModel.Supply own = addOffer(model, problem.offerOf(block));
      blocks.add(block, new LinearSum().addConstant(1), List.of(own));
      blocks.addShortfall(block, own, "");
    }
    fixing.open().stream().forEach(block -> addOpenBlock(model, blocks, block, margins));
    blocks.complete(
        block ->
            bound.reducedCost(problem.offerOf(block)) > -NEAR_PRICE
                || tried.stream().anyMatch(choice -> choice.fallsShort(block)));
    for (int i = 1; i < problem.areas().size(); i++) {
      int area = i;
      tried.stream()
          .map(BlockChoice::allocation)
          .filter(allocation -> allocation.adder(area).signum() > 0)
          .mapToDouble(allocation -> allocation.price(area).toDouble())
          .distinct()
          .forEach(price -> blocks.requireDemandMet(area, price));
    }
    for (int i = 0; i < problem.constraintCount(); i++) {
      model.addRow(i, segments(i, blocks, tried), "");
    }
  }

  /**
   * Draws a curve closely over the quantities that the budget allows, and exactly at tried ones.
   */
  private List<CurveSegment> segments(
      int index, BlockConstraints blocks, Collection<BlockChoice> tried) {
    Constraint constraint = problem.constraint(index);
    Curve curve = constraint.curve();
    if (curve == null) {
      return List.of();
    }
    double best = fixing.bound().demand(index).toDouble();
    double least = blocks.reach(index, -1) + constraint.offset().toDouble();
    double most = blocks.reach(index, 1) + constraint.offset().toDouble();
    return CurveSegment.tangents(
        curve,
        slope -> {
          double centre = Math.min(slope.toMw(), Math.max(slope.fromMw(), best));
          double spacing = Math.sqrt(2 * fixing.budget() / slope.fall()) / TANGENTS;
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

  /** Of two identical blocks, the later is accepted only if the earlier is. */
  private void breakSymmetry() {
    Map<List<Object>, Integer> latest = new HashMap<>();
    for (int block : EqualBlocks.independentBlocks(problem)) {
      Offer offer = problem.offerOf(block);
      Integer indicator = indicators.get(block);
      List<Object> terms =
          List.of(
              offer.pricingKey(),
              Rational.of(offer.price()),
              Rational.of(offer.mw()),
              Rational.of(problem.blocks().get(block).minimum()));
      Integer previous = indicator == null ? null : latest.put(terms, indicator);
      if (indicator != null && previous != null) {
        program.requireAtMost(LinearSum.of(indicator).add(previous, -1), 0);
      }
    }
  }

  private void addGroup(EqualBlocks group) {
    if (group.blocks().stream().anyMatch(indicators::containsKey)) {
      int total = program.addIntegerVariable(0, group.maxTotal(), "");
      LinearSum sum = new LinearSum().add(total, -1).addConstant(group.total(fixing.accepted()));
      for (int i = 0; i < group.blocks().size(); i++) {
        Integer indicator = indicators.get(group.blocks().get(i));
        if (indicator != null) {
          sum.add(indicator, group.sizes().get(i));
        }
      }
      program.addConstraint(0, sum, 0, "");

      groupTotals.put(group, total);
    }
  }

  /** Excludes a tried choice, and every other with the same totals of equal blocks. */
  private void exclude(BitSet tried) {
    BitSet fixedPart = (BitSet) tried.clone();
    fixedPart.andNot(fixing.open());
    if (!fixedPart.equals(fixing.accepted())) {
      return;
    }
    LinearSum differences = new LinearSum();
    Map<Integer, Integer> single = new TreeMap<>(indicators);
    for (EqualBlocks group : groupTotals.keySet()) {
      group.blocks().forEach(single::remove);
      int total = requireNonNull(groupTotals.get(group));
      int more = program.addBinaryVariable();
      int less = program.addBinaryVariable();
      program.requireAtLeast(LinearSum.of(total).add(more, -(group.total(tried) + 1.0)), 0);
      program.requireAtMost(
          LinearSum.of(total).add(less, group.maxTotal() - group.total(tried) + 1.0),
          group.maxTotal());
      differences.add(more, 1).add(less, 1);
    }
    single.forEach(
        (block, indicator) ->
            differences
                .add(indicator, tried.get(block) ? -1 : 1)
                .addConstant(tried.get(block) ? 1 : 0));
    program.requireAtLeast(differences, 1);
  }

  /**
   * Allows only choices that win a tie against {@code accepted}: they add a block and keep every
   * accepted block before it.
   *
   * @param weight the cost for each open block that precedes the added one, which steers the solver
   *     to the earliest
   */
  void requireEarlierThan(BitSet accepted, double weight) {
    LinearSum laterAdded = new LinearSum();
    indicators
        .descendingMap()
        .forEach(
            (block, indicator) -> {
              if (accepted.get(block)) {
                program.requireAtLeast(LinearSum.of(indicator).add(laterAdded, -1), 0);
              } else {
                int firstAdded = program.addBinaryVariable();
                program.setObjectiveCoefficient(
                    firstAdded, weight * indicators.headMap(block).size());
                program.requireAtLeast(LinearSum.of(indicator).add(firstAdded, -1), 0);
                laterAdded.add(firstAdded, 1);
              }
            });
    program.addConstraint(1, laterAdded, 1, "");
  }

  /** Leaves out the choices that cost more than this. */
  void limitCost(double most) {
    program.limitCost(most);
  }

  LinearModel.SearchResult search(long maxNodes) {
    return program.branchAndBound(maxNodes);
  }

  int openBlockCount() {
    return indicators.size();
  }

  /** Returns the blocks that the solver accepted. */
  BitSet proposal() {
    BitSet accepted = (BitSet) fixing.accepted().clone();
    indicators.forEach(
        (block, indicator) -> accepted.set(block, program.solutionValue(indicator) > 0.5));
    return accepted;
  }

  @Override
  public void close() {
    program.close();
  }

  /** Adds a block. Its offers need variables of their own only where a margin can reach them. */
  private void addOpenBlock(
      MarketModel model, BlockConstraints blocks, int block, ReducedCostFixing.Margins margins) {
    int indicator = program.addBinaryVariable();
    indicators.put(block, indicator);
    Offer own = problem.offerOf(block);
    if (margins.isAbove(own)) {
      program.requireAtMost(LinearSum.of(indicator), 0);
    }
    List<MarketModel.Supply> supply = new ArrayList<>();
    for (int index : problem.blocks().get(block).offers()) {
      Offer offer = problem.offers().get(index);
      if (margins.isBelow(offer)) {
        supply.add(
            model.addWholeSupply(
                offer.pricingKey(),
                offer.mw().doubleValue(),
                offer.price().doubleValue(),
                indicator));
      } else if (!margins.isAbove(offer)) {
        supply.add(addOffer(model, offer));
      }
    }
    blocks.add(block, LinearSum.of(indicator), supply);
    if (!margins.isBelow(own) && !margins.isAbove(own)) {
      blocks.addShortfall(block, supply.get(0), "");
    }
  }

  private static MarketModel.Supply addOffer(MarketModel model, Offer offer) {
    return model.addSupply(
        offer.pricingKey(), offer.mw().doubleValue(), offer.price().doubleValue(), "");
  }
}
