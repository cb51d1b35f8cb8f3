package tariff.clearing;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import tariff.model.Rational;
import tariff.solver.LinearModel;
import tariff.util.ProgressListener;

/**
 * Finds the choice of minimum blocks with the least cost, at fixed parent prices. Among choices of
 * equal cost, the one that accepts the earliest block wins (Attachment DD, section 5.12(d)(2)).
 *
 * <p>The method is outer approximation with no-good cuts. {@link BlockSelectionModel} gives a lower
 * bound on the cost of all untried choices and proposes one of them. That choice is cleared
 * exactly, and excluded from later rounds. The search ends when no untried choice can cost as
 * little as the best. Prices, quantities and costs never come from the floating-point model.
 */
final class BlockSearch {
  /** The solver does not distinguish costs that are closer than this, in price times MW. */
  private static final double COST_TOLERANCE = 1e-3;

  /** Two cleared choices tie if their difference in cost rounds to zero at this many decimals. */
  private static final int COST_DECIMALS = 5;

  /** The work charged for building and solving one model, in addition to its nodes. */
  private static final int NODES_PER_ROUND = 100;

  /** The further work charged to a round for each open block. */
  private static final long NODES_PER_BLOCK = 20;

  /** The most work that is spent on finding an earlier choice of the same cost. */
  private static final int TIE_NODES = 20_000;

  /** The first rounds of a large search look only at this many blocks. */
  private static final List<Integer> CORE_BLOCKS = List.of(24, 60);

  /** A search with more open blocks than this is not proven at the flexible clearing's prices. */
  private static final int SMALL_SEARCH = 24;

  private final ClearingProblem problem;
  private final List<EqualBlocks> groups;
  private final ProgressListener progress;
  private final Map<BitSet, BlockChoice> tried = new LinkedHashMap<>();
  private long remainingNodes;

  /**
   * The best choice that is known at some parent prices.
   *
   * @param excess its cost above the Lagrangian bound
   * @param gap the most by which another choice could be cheaper; zero if it is proven
   * @param isTieSettled whether it is also proven that no earlier choice has the same cost
   */
  record Outcome(BlockChoice choice, Rational excess, double gap, boolean isTieSettled) {}

  BlockSearch(ClearingProblem problem, List<EqualBlocks> groups, SearchOptions options) {
    this.problem = problem;
    this.groups = groups;
    this.progress = options.progress();
    this.remainingNodes = options.nodeLimit();
  }

  /** Tries the flexible clearing rounded down and rounded up, as a start. */
  void tryRoundings(Allocation flexible) {
    IntFunction<Rational> cleared = block -> flexible.cleared(problem.blocks().get(block).offer());
    for (int direction : new int[] {-1, 1}) {
      BitSet accepted =
          Block.withPrerequisites(
              problem.blocks(),
              block ->
                  problem.offerOf(block).price().signum() == 0
                      || (direction > 0
                          ? cleared.apply(block).signum() > 0
                          : !cleared
                              .apply(block)
                              .isBelow(Rational.of(problem.blocks().get(block).minimum()))));
      for (EqualBlocks group : groups) {
        double mw = Rational.sum(group.blocks().stream().map(cleared::apply)).toDouble();
        group.acceptEarliest(group.nearestTotal(mw, direction), accepted);
      }
      evaluate(accepted);
    }
  }

  /** Returns the best choice at the bound's parent prices that the remaining work can find. */
  Outcome run(LagrangianBound bound) {
    Outcome best = bestTried(bound);
    double proven = 0;
    while (remainingNodes > 0) {
      double cost = best.excess.toDouble();
      if (proven >= cost - tolerance(cost)) {
        return breakTies(bound, best);
      }
      progress.status(
          String.format(
              Locale.ROOT, "blocks: %d choices tried, gap %.2f", tried.size(), cost - proven));
      proven = Math.max(proven, round(ReducedCostFixing.of(bound, cost + tolerance(cost)), cost));
      if (proven >= cost + tolerance(cost)) {
        return best;
      }
      best = bestTried(bound);
    }
    double gap = best.excess.toDouble() - proven;
    return new Outcome(
        best.choice, best.excess, gap > tolerance(best.excess.toDouble()) ? gap : 0, false);
  }

  /**
   * Looks for a good choice among the blocks nearest the margins, if too many are open to prove one
   * quickly. Returns nothing if the whole search is small.
   */
  Optional<BlockChoice> approach(LagrangianBound bound) {
    for (int blocks : CORE_BLOCKS) {
      double cost = bestTried(bound).excess.toDouble();
      ReducedCostFixing core = ReducedCostFixing.of(bound, cost + tolerance(cost));
      if (core.open().cardinality() <= blocks) {
        break;
      }
      while (core.budget() > 1 && core.open().cardinality() > blocks) {
        core = ReducedCostFixing.of(bound, core.budget() / 1.5);
      }
      if (remainingNodes > 0) {
        round(core, cost);
      }
    }
    Outcome best = bestTried(bound);
    int open = ReducedCostFixing.of(bound, best.excess.toDouble()).open().cardinality();
    return open > SMALL_SEARCH ? Optional.of(best.choice) : Optional.empty();
  }

  /**
   * Solves the model once and tries its proposal. Returns the lower bound on the untried choices.
   */
  private double round(ReducedCostFixing fixing, double bestCost) {
    try (BlockSelectionModel model = BlockSelectionModel.of(fixing, groups, tried.values())) {
      // The limit is loose, because one that a choice only just violates is hard for the solver.
      model.limitCost(1.001 * bestCost + 1);
      LinearModel.SearchResult search = search(model, remainingNodes);
      if (search.found() && !evaluateProposal(model.proposal())) {
        // The solver repeats a choice only through a numerical fault, and would go on doing so.
        remainingNodes = 0;
      }
      return Math.min(fixing.budget(), search.bound());
    }
  }

  /** Looks for choices that cost the same as the proven best but accept earlier blocks. */
  private Outcome breakTies(LagrangianBound bound, Outcome start) {
    Outcome best = start;
    long stopAt = Math.max(0, remainingNodes - TIE_NODES);
    while (remainingNodes > stopAt) {
      double most = best.excess.toDouble() + tolerance(best.excess.toDouble());
      try (BlockSelectionModel model =
          BlockSelectionModel.of(ReducedCostFixing.of(bound, most), groups, tried.values())) {
        model.limitCost(most);
        model.requireEarlierThan(best.choice.accepted(), 1);
        LinearModel.SearchResult search = search(model, remainingNodes - stopAt);
        if (search.bound() == Double.POSITIVE_INFINITY) {
          return best;
        }
        if (!search.found() || !evaluate(model.proposal())) {
          break;
        }
      }
      best = bestTried(bound);
    }
    return new Outcome(best.choice, best.excess, 0, false);
  }

  private LinearModel.SearchResult search(BlockSelectionModel model, long maxNodes) {
    LinearModel.SearchResult search = model.search(maxNodes);
    remainingNodes -= NODES_PER_ROUND + NODES_PER_BLOCK * model.openBlockCount() + search.nodes();
    return search;
  }

  private static double tolerance(double cost) {
    return COST_TOLERANCE + 1e-8 * cost;
  }

  /** Returns the best of the tried choices in which every accepted block clears something. */
  private Outcome bestTried(LagrangianBound bound) {
    Outcome best = null;
    for (BlockChoice choice : tried.values()) {
      Rational excess = bound.excess(choice);
      int byCost = best == null ? -1 : excess.minus(best.excess).round(COST_DECIMALS).signum();
      if ((byCost < 0 || (byCost == 0 && choice.isEarlierThan(requireNonNull(best).choice)))
          && choice.clearingBlocks().equals(choice.accepted())) {
        best = new Outcome(choice, excess, 0, true);
      }
    }
    return requireNonNull(best);
  }

  /**
   * Clears a choice, with the earliest of its equal blocks. Returns false if it was tried before.
   */
  private boolean evaluate(BitSet accepted) {
    groups.forEach(group -> group.acceptEarliest(group.total(accepted), accepted));
    if (tried.containsKey(accepted)) {
      return false;
    }
    BlockChoice choice = BlockChoice.clear(problem, accepted);
    tried.put(accepted, choice);
    // A block that clears nothing is refused, so the choice is also tried without any such block.
    evaluate(choice.clearingBlocks());
    return true;
  }

  /** Tries a proposal, and also what is left of it without the blocks that fall short. */
  private boolean evaluateProposal(BitSet accepted) {
    boolean isNew = evaluate(accepted);
    BlockChoice choice = requireNonNull(tried.get(accepted));
    evaluate(
        Block.withPrerequisites(
            problem.blocks(),
            block ->
                accepted.get(block)
                    && (!choice.fallsShort(block)
                        || problem.offerOf(block).price().signum() == 0)));
    return isNew;
  }
}
