package tariff.clearing.blocks;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import tariff.clearing.linear.Allocation;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.PricingKey;
import tariff.clearing.problem.SearchOptions;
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
public final class BlockSearch {
  /** The solver does not distinguish costs that are closer than this, in price times MW. */
  private static final double COST_TOLERANCE = 1e-3;

  /** The work charged for building and solving one model, in addition to its nodes. */
  private static final int NODES_PER_ROUND = 100;

  /** The further work charged to a round for each open block. */
  private static final long NODES_PER_BLOCK = 20;

  /** The most work that is spent on finding an earlier choice of the same cost. */
  private static final int TIE_NODES = 20_000;

  /** A node counts once more for each time that its model has this many rows. */
  private static final int ROWS_PER_NODE = 800;

  /** The first rounds of a large search look only at this many blocks, nearest the margins. */
  private static final int CORE_BLOCKS = 45;

  /** The most work that is spent on a round that looks only at some blocks. */
  private static final int CORE_NODES = 1_000;

  /** The LDAs are bounded again, and the core is searched again, when the cost falls by a tenth. */
  private static final double MUCH_CHEAPER = 0.9;

  /** A search with more open blocks than this is not proven at the flexible clearing's prices. */
  private static final int SMALL_SEARCH = 24;

  private final ClearingProblem problem;
  private final List<EqualBlocks> groups;
  private final ProgressListener progress;
  private final TriedChoices tried;
  private long remainingNodes;

  /**
   * The best choice that is known at some parent prices.
   *
   * @param excess its cost above the Lagrangian bound
   * @param gap the most by which another choice could be cheaper; zero if it is proven
   * @param isTieSettled whether it is also proven that no earlier choice has the same cost
   */
  public record Outcome(
      List<Rational> parentPrices,
      BlockChoice choice,
      Rational excess,
      double gap,
      boolean isTieSettled) {}

  private BlockSearch(ClearingProblem problem, List<EqualBlocks> groups, SearchOptions options) {
    this.problem = problem;
    this.groups = groups;
    this.tried = new TriedChoices(problem, groups);
    this.progress = options.progress();
    this.remainingNodes = options.nodeLimit();
  }

  /** Starts a search from the market as it clears with every block treated as flexible. */
  public static BlockSearch from(Allocation flexible, SearchOptions options) {
    BlockSearch search =
        new BlockSearch(flexible.problem(), EqualBlocks.allIn(flexible.problem()), options);
    search.tried.addRoundings(flexible);
    return search;
  }

  /** Returns the best choice at the bound's parent prices that the remaining work can find. */
  public Outcome run(LagrangianBound bound) {
    return runUnless(bound, choice -> false);
  }

  /**
   * Returns the best choice at the prices of the flexible clearing, or at those of a good choice if
   * the search is large. A proof is then left to the last prices, since it holds for no others.
   */
  public Outcome start(Allocation flexible) {
    LagrangianBound bound = LagrangianBound.of(flexible, flexible.parentPrices());
    if (isLarge(bound)) {
      searchCore(
          fixing(bound).narrowedTo(SMALL_SEARCH), bound.excess(tried.best(bound)).toDouble());
    }
    if (!isLarge(bound)) {
      return run(bound);
    }
    Set<List<Rational>> seen = new HashSet<>(Set.of(flexible.parentPrices()));
    while (true) {
      Outcome outcome = runUnless(bound, best -> !seen.contains(best.allocation().parentPrices()));
      List<Rational> prices = outcome.choice.allocation().parentPrices();
      if (!seen.add(prices)) {
        return outcome;
      }
      bound = LagrangianBound.of(flexible, prices);
    }
  }

  private boolean isLarge(LagrangianBound bound) {
    return fixing(bound).open().cardinality() > SMALL_SEARCH;
  }

  private ReducedCostFixing fixing(LagrangianBound bound) {
    double cost = bound.excess(tried.best(bound)).toDouble();
    return ReducedCostFixing.of(bound, Budget.of(problem, cost + tolerance(cost)));
  }

  /** Searches until the best choice is proven, the work is spent, or that choice passes a test. */
  private Outcome runUnless(LagrangianBound bound, Predicate<BlockChoice> stop) {
    Budget budget = Budget.of(problem, 0);
    double proven = 0;
    double lastCost = Double.POSITIVE_INFINITY;
    int shortBlocks = 0;
    int pricedKeys = 0;
    while (true) {
      BlockChoice best = tried.best(bound);
      double cost = bound.excess(best).toDouble();
      budget = budget.withTotal(cost + tolerance(cost));
      if (proven >= budget.total()) {
        return new Outcome(bound.exactParentPrices(), best, bound.excess(best), 0, true);
      } else if (proven >= cost - tolerance(cost)) {
        return breakTies(bound, budget);
      } else if (remainingNodes <= 0 || stop.test(best)) {
        return new Outcome(
            bound.exactParentPrices(), best, bound.excess(best), cost - proven, false);
      }
      progress.status(
          String.format(
              Locale.ROOT,
              "blocks: %d choices tried, gap %.2f",
              tried.all().size(),
              cost - proven));
      boolean isMuchCheaper = cost < MUCH_CHEAPER * lastCost;
      if (isMuchCheaper || tried.keysBehindShortfalls().size() > pricedKeys) {
        pricedKeys = tried.keysBehindShortfalls().size();
        lastCost = cost;
        budget = withLdaBounds(bound, budget);
      }
      ReducedCostFixing fixing = ReducedCostFixing.of(bound, budget);
      boolean isLarge = fixing.open().cardinality() > 4 * CORE_BLOCKS / 3;
      if (isLarge && tried.shortBlocks().cardinality() > shortBlocks) {
        // This round proves nothing, but a good choice without those blocks narrows the others.
        shortBlocks = tried.shortBlocks().cardinality();
        searchCore(fixing.narrowedTo(CORE_BLOCKS).without(tried.shortBlocks()), cost);
      } else if (isLarge && isMuchCheaper) {
        proven = Math.max(proven, searchCore(fixing.narrowedTo(CORE_BLOCKS), cost));
      } else {
        proven =
            Math.max(proven, round(fixing, tried.keysBehindShortfalls(), cost, remainingNodes));
      }
    }
  }

  private Budget withLdaBounds(LagrangianBound bound, Budget budget) {
    ReducedCostFixing fixing = ReducedCostFixing.of(bound, budget);
    if (fixing.open().cardinality() <= CORE_BLOCKS) {
      return budget;
    }
    LdaBounds bounds = LdaBounds.of(fixing, tried.all(), tried.keysBehindShortfalls());
    remainingNodes -= bounds.nodes() + NODES_PER_BLOCK * fixing.open().cardinality();
    return bounds.budget();
  }

  /** Makes a short round on a few blocks, without the rows that only a proof needs. */
  private double searchCore(ReducedCostFixing core, double bestCost) {
    return round(core, Set.of(), bestCost, Math.min(remainingNodes, CORE_NODES));
  }

  /**
   * Solves the model once and tries its proposal. Returns the lower bound on the untried choices.
   */
  private double round(
      ReducedCostFixing fixing, Set<PricingKey> pricedKeys, double bestCost, long maxNodes) {
    try (BlockSelectionModel model =
        BlockSelectionModel.of(fixing, groups, tried.all(), pricedKeys)) {
      // The limit is loose, because one that a choice only just violates is hard for the solver.
      model.limitCost(1.001 * bestCost + 1);

      LinearModel.SearchResult search = search(model, maxNodes);

      if (search.found() && !tried.addProposal(model.proposal())) {
        // The solver repeats a choice only through a numerical fault, and would go on doing so.
        remainingNodes = 0;
      }
      return Math.min(fixing.budget().total(), search.bound());
    }
  }

  /** Looks for choices that cost the same as the proven best but accept earlier blocks. */
  private Outcome breakTies(LagrangianBound bound, Budget budget) {
    long stopAt = Math.max(0, remainingNodes - TIE_NODES);
    ReducedCostFixing fixing = ReducedCostFixing.of(bound, budget);
    boolean isSettled = false;
    while (remainingNodes > stopAt) {
      try (BlockSelectionModel model =
          BlockSelectionModel.of(fixing, groups, tried.all(), tried.keysBehindShortfalls())) {
        model.limitCost(budget.total());
        model.requireEarlierThan(tried.best(bound).accepted(), 1);
        LinearModel.SearchResult search = search(model, remainingNodes - stopAt);
        isSettled = search.bound() == Double.POSITIVE_INFINITY;
        if (!search.found() || !tried.add(model.proposal())) {
          break;
        }
      }
    }
    BlockChoice best = tried.best(bound);
    return new Outcome(bound.exactParentPrices(), best, bound.excess(best), 0, isSettled);
  }

  private LinearModel.SearchResult search(BlockSelectionModel model, long maxNodes) {
    int weight = 1 + model.rowCount() / ROWS_PER_NODE;
    LinearModel.SearchResult search = model.search(1 + maxNodes / weight);
    remainingNodes -=
        NODES_PER_ROUND + NODES_PER_BLOCK * model.openBlockCount() + weight * search.nodes();
    return search;
  }

  private static double tolerance(double cost) {
    return COST_TOLERANCE + 1e-8 * cost;
  }
}
