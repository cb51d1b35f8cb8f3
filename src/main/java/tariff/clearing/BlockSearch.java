package tariff.clearing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tariff.model.Rational;
import tariff.solver.LinearModel;

/**
 * Chooses which minimum blocks to accept, so that the auction has the least cost.
 *
 * <p>The cost is the offered cost of what clears, plus make-whole payments, less the benefit under
 * the demand curves (see {@link WelfareLossCuts}). It is measured from the <em>flexible
 * clearing</em>, in which every block is treated as flexible. Among choices of equal cost, the one
 * that accepts the earliest block wins (Attachment DD, section 5.12(d)(2)).
 *
 * <p>The method is outer approximation with no-good cuts. The master problem, {@link
 * BlockSelectionModel}, gives a lower bound on the cost of all untried choices and proposes one of
 * them. That choice is cleared by {@link Allocation#solve}, costed, and excluded from later rounds.
 * The search ends when the lower bound reaches the best cost found. A second phase searches in the
 * same way for ties that accept earlier blocks.
 *
 * <p>Prices, quantities and costs never come from the floating-point master problem, which only
 * proposes and bounds. It is a relaxation and the choices are finite, so the search proves the best
 * choice optimal, to within the solver's cost tolerance. If the work limit is reached first, the
 * result is marked as not optimal and carries the remaining gap.
 */
final class BlockSearch {
  /** The solver does not distinguish costs that are closer than this, in price times MW. */
  private static final double COST_TOLERANCE = 1e-3;

  /** Two cleared choices tie if their difference in cost rounds to zero at this many decimals. */
  private static final int COST_DECIMALS = 5;

  /** The work charged for building and solving one master problem, in addition to its nodes. */
  private static final int NODES_PER_ROUND = 100;

  private final Allocation flexible;
  private final ClearingProblem problem;
  private final Rational flexibleCost;
  private final List<WelfareLossCuts> lossCuts;
  private final BlockSelectionModel.SearchState state;
  private long remainingNodes;
  private @Nullable Choice best;

  /**
   * A set of accepted blocks, its allocation, and its cost beyond that of the flexible clearing.
   */
  private record Choice(BitSet accepted, Allocation allocation, Rational cost) {
    boolean isPreferredTo(Choice other) {
      int byCost = cost.minus(other.cost).round(COST_DECIMALS).signum();
      BitSet differing = (BitSet) accepted.clone();
      differing.xor(other.accepted);
      return byCost != 0
          ? byCost < 0
          : !differing.isEmpty() && accepted.get(differing.nextSetBit(0));
    }
  }

  private BlockSearch(
      Allocation flexible, Rational flexibleCost, List<WelfareLossCuts> lossCuts, long nodeLimit) {
    this.flexible = flexible;
    this.problem = flexible.problem();
    this.flexibleCost = flexibleCost;
    this.lossCuts = lossCuts;
    this.state = new BlockSelectionModel.SearchState(lossCuts, new LinkedHashSet<>(), new BitSet());
    this.remainingNodes = nodeLimit;
  }

  /**
   * Returns the best choice of blocks that is found within the work limit.
   *
   * @param flexible the market cleared with every block treated as flexible
   * @param nodeLimit the limit on the search, in branch-and-bound nodes
   */
  static ClearingResult solve(Allocation flexible, long nodeLimit) {
    List<WelfareLossCuts> lossCuts =
        IntStream.range(0, flexible.problem().constraintCount())
            .mapToObj(index -> WelfareLossCuts.of(flexible, index))
            .toList();
    return new BlockSearch(flexible, flexible.offeredCost(), lossCuts, nodeLimit).run();
  }

  private ClearingResult run() {
    // Two roundings of the flexible clearing give the first upper bound.
    evaluate(blocksWhere(block -> flexible.cleared(block.offer()).signum() > 0));
    evaluate(
        blocksWhere(
            block -> !flexible.cleared(block.offer()).isBelow(Rational.of(block.minimum()))));
    double bound = 0;
    while (bound < bestCost() - costTolerance()) {
      if (remainingNodes <= 0) {
        return result(false, bestCost() - bound);
      }
      try (BlockSelectionModel model = BlockSelectionModel.of(flexible, state, bestCost())) {
        bound = Math.max(bound, solveRound(model, bestCost() - costTolerance()));
      }
    }
    return result(breakTies(), 0);
  }

  /**
   * Looks for choices that cost the same as the best one but accept earlier blocks. Returns whether
   * that search finished within the work limit.
   */
  private boolean breakTies() {
    double weight = 0;
    while (true) {
      BitSet accepted = requireNonNull(best).accepted;
      try (BlockSelectionModel model =
          BlockSelectionModel.of(flexible, state, bestCost() + costTolerance())) {
        double threshold = bestCost() + costTolerance() + weight * model.openBlockCount();
        if (!model.requireEarlierThan(accepted, weight)) {
          return true;
        }
        if (remainingNodes <= 0) {
          return false;
        }
        if (solveRound(model, threshold) >= threshold) {
          return true;
        }
      }
      // Once one tie is found there may be millions. Instead of listing them, weight the objective
      // so that the solver proposes the tie with the earliest block.
      weight = accepted.equals(requireNonNull(best).accepted) ? weight : COST_TOLERANCE;
    }
  }

  /**
   * Solves the master problem, and evaluates its proposal if that might cost less than the
   * threshold. Returns the lower bound.
   */
  private double solveRound(BlockSelectionModel model, double threshold) {
    LinearModel.SearchResult search = model.search(remainingNodes);
    remainingNodes -= NODES_PER_ROUND + search.nodes();
    if (search.found() && search.bound() < threshold) {
      evaluate(model.proposal());
    }
    return search.bound();
  }

  private double bestCost() {
    return requireNonNull(best).cost.toDouble();
  }

  private double costTolerance() {
    return COST_TOLERANCE + 1e-8 * bestCost();
  }

  private ClearingResult result(boolean optimal, double gap) {
    return new ClearingResult(
        requireNonNull(best).allocation, optimal, Rational.of(BigDecimal.valueOf(gap)));
  }

  /**
   * Returns the blocks that are priced at zero, and those that pass the test together with all
   * their prerequisites. A prerequisite priced at zero always passes.
   */
  private BitSet blocksWhere(Predicate<Block> test) {
    BitSet accepted = new BitSet();
    for (int i = 0; i < problem.blocks().size(); i++) {
      Block block = problem.blocks().get(i);
      boolean allPass = true;
      for (int each = i; each >= 0; each = problem.blocks().get(each).prerequisite()) {
        Block required = problem.blocks().get(each);
        allPass &= isZeroPriced(required) || test.test(required);
      }
      accepted.set(i, allPass || isZeroPriced(block));
    }
    return accepted;
  }

  private boolean isZeroPriced(Block block) {
    return problem.offers().get(block.offer()).price().signum() == 0;
  }

  /**
   * Clears and costs a choice that has not been tried, records what it shows in the search state,
   * and keeps it if it is the best so far.
   */
  private void evaluate(BitSet accepted) {
    if (!state.tried().add(accepted)) {
      return;
    }
    Allocation allocation = Allocation.solve(problem, accepted);
    Rational cost = allocation.offeredCost().minus(flexibleCost);
    for (int i = 0; i < lossCuts.size(); i++) {
      Rational change = allocation.total(i).minus(flexible.total(i));
      cost = cost.minus(lossCuts.get(i).benefit(change));
      lossCuts.get(i).addTangent(change.toDouble());
    }
    BitSet clearingBlocks = new BitSet();
    accepted.stream()
        .forEach(
            i -> {
              Block block = problem.blocks().get(i);
              clearingBlocks.set(
                  i, isZeroPriced(block) || allocation.cleared(block.offer()).signum() > 0);
              if (allocation.makeWholeMw(block.offer()).signum() > 0) {
                state.fellShort().set(i);
              }
            });
    Choice choice = new Choice(accepted, allocation, cost);
    if (!clearingBlocks.equals(accepted)) {
      // An accepted block that clears nothing would be paid for nothing, so try again without it.
      evaluate(clearingBlocks);
    } else if (best == null || choice.isPreferredTo(best)) {
      best = choice;
    }
  }
}
