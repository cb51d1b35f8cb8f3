package tariff.clearing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import tariff.model.Rational;
import tariff.solver.LinearModel;

/**
 * The master problem of {@link BlockSearch}: finds a lower bound on the cost of the untried choices
 * of blocks within a budget, and a choice that attains it.
 *
 * <p>It is a mixed-integer linear program, solved by SCIP's branch and bound. Each block that
 * {@link ReducedCostFixing} leaves open has a binary indicator. The objective sums reduced costs,
 * make-whole payments and the tangents of {@link WelfareLossCuts}. It is measured from the flexible
 * clearing, which keeps the numbers small.
 *
 * <p>The bound is valid because the model is a relaxation: the tangents never overstate a loss, and
 * most of the pricing rules are left out. A proposal must therefore be cleared to learn its true
 * cost.
 */
final class BlockSelectionModel implements AutoCloseable {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final LinearModel model = LinearModel.mixedInteger();
  private final Allocation flexible;
  private final ClearingProblem problem;
  private final SearchState state;
  private final ReducedCostFixing fixing;
  private final double budget;

  /** The indicator variable of each open block, by the block's index. 1 means accepted. */
  private final NavigableMap<Integer, Integer> indicators = new TreeMap<>();

  private final List<SupplyVariable> supply = new ArrayList<>();
  private final Map<Integer, Double> costs = new LinkedHashMap<>();

  /** For each constraint, the variable for the change in its total cleared MW. */
  private final List<Integer> changeVariables = new ArrayList<>();

  private double fixedCost;

  /**
   * What the search has learned in earlier rounds.
   *
   * @param lossCuts the tangents for each constraint
   * @param tried the choices that have already been cleared
   * @param fellShort the blocks that cleared less than their minimum in some choice that accepted
   *     them
   */
  record SearchState(List<WelfareLossCuts> lossCuts, Set<BitSet> tried, BitSet fellShort) {}

  private BlockSelectionModel(
      Allocation flexible, SearchState state, ReducedCostFixing fixing, double budget) {
    this.flexible = flexible;
    this.problem = flexible.problem();
    this.state = state;
    this.fixing = fixing;
    this.budget = budget;
  }

  /**
   * Starts a model of the choices that cost at most {@code budget} beyond the flexible clearing.
   */
  static BlockSelectionModel of(Allocation flexible, SearchState state, double budget) {
    ReducedCostFixing fixing = ReducedCostFixing.of(flexible, budget);
    BlockSelectionModel selection = new BlockSelectionModel(flexible, state, fixing, budget);
    fixing.open().stream()
        .forEach(block -> selection.indicators.put(block, selection.model.addBinaryVariable()));
    return selection;
  }

  /**
   * Allows only choices that win a tie against {@code accepted}: they add a block and keep every
   * accepted block before it. Returns false if there is no open block to add.
   *
   * @param weight the cost for each open block that precedes the added one, which steers the solver
   *     to the earliest
   */
  boolean requireEarlierThan(BitSet accepted, double weight) {
    int exactlyOne = model.addConstraint(1, 1);
    List<Integer> laterAdded = new ArrayList<>();
    indicators
        .descendingMap()
        .forEach(
            (block, indicator) -> {
              int row = model.addConstraint(0, INFINITY);
              model.setCoefficient(row, indicator, 1);
              if (accepted.get(block)) {
                laterAdded.forEach(firstAdded -> model.setCoefficient(row, firstAdded, -1));
              } else {
                int firstAdded = model.addBinaryVariable();
                model.setObjectiveCoefficient(
                    firstAdded, weight * indicators.headMap(block).size());
                model.setCoefficient(exactlyOne, firstAdded, 1);
                model.setCoefficient(row, firstAdded, -1);
                laterAdded.add(firstAdded);
              }
            });
    return !laterAdded.isEmpty();
  }

  /** Completes the model and solves it. Call this only once. */
  LinearModel.SearchResult search(long maxNodes) {
    for (ReducedCostFixing.Level level : fixing.movableLevels()) {
      int variable =
          addVariableWithCost(
              -level.maxDecrease(),
              level.maxIncrease(),
              fixing.reducedCost(level.pricingKey(), level.price()));
      supply.add(
          new SupplyVariable(
              variable,
              level.pricingKey(),
              level.price(),
              -level.maxDecrease(),
              0,
              level.unclearedMw(),
              -1));
    }
    indicators.forEach(this::addBlock);
    breakSymmetry();
    IntStream.range(0, problem.constraintCount()).forEach(this::addWelfareLoss);
    // With limits or upgrades no single area's curve sets a price, so the price cuts do not hold
    // and the search relies on excluding tried choices.
    if (problem.limits().isEmpty()
        && problem.offers().stream().noneMatch(offer -> offer.pricingKey().isUpgrade())) {
      BlockPriceCuts priceCuts = new BlockPriceCuts(model, flexible, supply, changeVariables);
      state.fellShort.stream()
          .filter(indicators::containsKey)
          .forEach(block -> priceCuts.add(block, requireNonNull(indicators.get(block))));
    }
    state.tried.forEach(this::excludeChoice);
    // The budget constraint is loose, because one that the best choice only just violates is hard
    // for the solver.
    int budgetRow = model.addConstraint(-INFINITY, 1.05 * budget + 1 - fixedCost);
    costs.forEach(
        (variable, cost) -> {
          model.setCoefficient(budgetRow, variable, cost);
          model.setObjectiveCoefficient(variable, cost);
        });
    return model.branchAndBound(maxNodes, fixedCost);
  }

  /** Returns the blocks that the solver accepted, and adds tangents at its solution. */
  BitSet proposal() {
    for (int i = 0; i < changeVariables.size(); i++) {
      state.lossCuts.get(i).addTangent(model.solutionValue(changeVariables.get(i)));
    }
    BitSet accepted = (BitSet) fixing.accepted().clone();
    indicators.forEach(
        (block, indicator) -> accepted.set(block, model.solutionValue(indicator) > 0.5));
    return accepted;
  }

  private int addVariableWithCost(double lower, double upper, double cost) {
    int variable = model.addVariable(lower, upper, 0);
    costs.put(variable, cost);
    return variable;
  }

  private void addBlock(int index, int indicator) {
    Block block = problem.blocks().get(index);
    for (int each : block.offers()) {
      Offer offer = problem.offers().get(each);
      double mw = offer.mw().doubleValue();
      double start = flexible.cleared(each).toDouble();
      int cleared = addVariableWithCost(0, mw, fixing.reducedCost(each));
      fixedCost -= fixing.reducedCost(each) * start;
      supply.add(
          new SupplyVariable(
              cleared, offer.pricingKey(), offer.price().doubleValue(), 0, start, mw, indicator));
      addUpperBound(cleared, mw, indicator);
      if (each == block.offer()) {
        // A block that falls short of its minimum is marginal, so the shortfall is paid at its own
        // offer price.
        int row = model.addConstraint(0, INFINITY);
        model.setCoefficient(row, cleared, 1);
        model.setCoefficient(
            row,
            addVariableWithCost(0, block.minimum().doubleValue(), offer.price().doubleValue()),
            1);
        model.setCoefficient(row, indicator, -block.minimum().doubleValue());
      }
    }
    Integer required = indicators.get(block.prerequisite());
    if (required != null) {
      addUpperBound(indicator, 1, required);
    }
  }

  /** Adds the constraint {@code variable <= factor * other}. */
  private void addUpperBound(int variable, double factor, int other) {
    int row = model.addConstraint(-INFINITY, 0);
    model.setCoefficient(row, variable, 1);
    model.setCoefficient(row, other, -factor);
  }

  /** Breaks symmetry: of two identical blocks, the later is accepted only if the earlier is. */
  private void breakSymmetry() {
    Set<Integer> required =
        new HashSet<>(problem.blocks().stream().map(Block::prerequisite).toList());
    Map<List<Object>, Integer> latest = new HashMap<>();
    indicators.forEach(
        (index, indicator) -> {
          Block block = problem.blocks().get(index);
          Offer offer = problem.offers().get(block.offer());
          if (block.dependentOffers().isEmpty()
              && block.prerequisite() < 0
              && !required.contains(index)) {
            Integer previous =
                latest.put(
                    List.of(
                        offer.pricingKey(),
                        Rational.of(offer.price()),
                        Rational.of(offer.mw()),
                        Rational.of(block.minimum())),
                    indicator);
            if (previous != null) {
              addUpperBound(indicator, 1, previous);
            }
          }
        });
  }

  /** Adds the change in one market constraint's total, and the welfare loss that it causes. */
  private void addWelfareLoss(int index) {
    WelfareLossCuts cuts = state.lossCuts.get(index);
    List<SupplyVariable> members = SupplyVariable.countingIn(problem, index, supply);
    double start = members.stream().mapToDouble(SupplyVariable::flexibleValue).sum();
    int change = model.addVariable(-INFINITY, cuts.maxIncrease(), 0);
    int sum = model.addConstraint(start, start);
    members.forEach(member -> model.setCoefficient(sum, member.variable(), 1));
    model.setCoefficient(sum, change, -1);
    changeVariables.add(change);
    int loss = addVariableWithCost(0, INFINITY, 1);
    for (WelfareLossCuts.Tangent tangent : cuts.tangents(budget)) {
      int row = model.addConstraint(tangent.intercept(), INFINITY);
      model.setCoefficient(row, loss, 1);
      model.setCoefficient(row, change, -tangent.slope());
    }
  }

  /**
   * Adds a no-good cut that excludes a tried choice, unless the fixed blocks already exclude it.
   */
  private void excludeChoice(BitSet tried) {
    BitSet fixedPart = (BitSet) tried.clone();
    fixedPart.andNot(fixing.open());
    if (fixedPart.equals(fixing.accepted())) {
      int row =
          model.addConstraint(1.0 - (tried.cardinality() - fixedPart.cardinality()), INFINITY);
      indicators.forEach(
          (block, indicator) -> model.setCoefficient(row, indicator, tried.get(block) ? -1 : 1));
    }
  }

  @Override
  public void close() {
    model.close();
  }

  int openBlockCount() {
    return indicators.size();
  }
}
