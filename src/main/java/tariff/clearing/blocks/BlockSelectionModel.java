package tariff.clearing.blocks;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.model.Rational;
import tariff.solver.LinearModel;
import tariff.solver.LinearSum;

/**
 * The {@link BudgetedMarket} without the choices that were tried, as the mixed-integer program that
 * SCIP solves for {@link BlockSearch}. Its objective is a choice's cost above the {@link
 * LagrangianBound}.
 *
 * <p>Its optimum is a lower bound on every untried choice within the budget. The curves are drawn
 * by tangents, and a choice's own prices may differ from the fixed parent prices, so a choice that
 * the solver proposes must be cleared to learn its exact cost.
 */
final class BlockSelectionModel implements AutoCloseable {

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
      ReducedCostFixing fixing,
      List<EqualBlocks> groups,
      Collection<BlockChoice> tried,
      Set<PricingKey> pricedKeys) {
    BlockSelectionModel selection = new BlockSelectionModel(fixing);
    selection.indicators.putAll(
        BudgetedMarket.addTo(selection.program, fixing, tried, pricedKeys, 0));
    selection.breakSymmetry();
    groups.forEach(selection::addGroup);
    tried.forEach(choice -> selection.exclude(choice.accepted()));
    return selection;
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

  int rowCount() {
    return program.constraintCount();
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
}
