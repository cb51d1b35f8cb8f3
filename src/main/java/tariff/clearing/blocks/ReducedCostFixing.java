package tariff.clearing.blocks;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import tariff.clearing.problem.Block;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Offer;

/**
 * Finds which blocks can go either way in a choice whose cost is within a budget of the {@link
 * LagrangianBound}.
 *
 * <p>Each MW of an offer that does the opposite of what its reduced cost favours costs the
 * magnitude of that reduced cost. A block is fixed as accepted if refusing it would exceed the
 * budget or its price is zero, and as refused if accepting it would. The other blocks are
 * <em>open</em>.
 *
 * @param accepted the blocks that every choice within the budget accepts
 * @param open the blocks that are left for the solver to decide
 */
public record ReducedCostFixing(
    LagrangianBound bound, Budget budget, BitSet accepted, BitSet open) {

  public static ReducedCostFixing of(LagrangianBound bound, Budget budget) {
    ClearingProblem problem = bound.problem();
    List<Block> blocks = problem.blocks();
    double[] refusalCost = new double[blocks.size()];
    double[] acceptanceCost = new double[blocks.size()];
    for (int i = 0; i < blocks.size(); i++) {
      double surplus =
          blocks.get(i).offers().stream()
              .map(problem.offers()::get)
              .mapToDouble(
                  offer -> Math.max(0, -bound.reducedCost(offer)) * offer.mw().doubleValue())
              .sum();
      for (int each = i; each >= 0; each = blocks.get(each).prerequisite()) {
        Offer required = problem.offerOf(each);
        refusalCost[each] += surplus;
        // A block that falls short is paid its price on the shortfall.
        acceptanceCost[i] +=
            required.mw().signum() == 0
                ? Double.POSITIVE_INFINITY
                : blocks.get(each).minimum().doubleValue()
                    * Math.min(
                        Math.max(0, bound.reducedCost(required)), required.price().doubleValue());
      }
    }
    BitSet accepted = new BitSet();
    BitSet open = new BitSet();
    for (int i = 0; i < blocks.size(); i++) {
      double most = budget.own(problem.offerOf(i).area());
      accepted.set(i, refusalCost[i] > most || problem.offerOf(i).price().signum() == 0);
      open.set(i, !accepted.get(i) && acceptanceCost[i] <= most);
    }
    return new ReducedCostFixing(bound, budget, accepted, open);
  }

  /** Returns the open blocks that lie in an area or in one nested in it. */
  IntStream openIn(int area) {
    ClearingProblem problem = bound.problem();
    return open.stream().filter(block -> problem.isWithin(problem.offerOf(block).area(), area));
  }

  /**
   * Cuts the budget until no more than this many blocks are open, or almost none of it is spare.
   */
  ReducedCostFixing narrowedTo(int blocks) {
    ReducedCostFixing core = this;
    while (core.budget.own(0) > 1 && core.open.cardinality() > blocks) {
      core = of(bound, core.budget.withTotal(core.budget.total() - core.budget.own(0) / 3));
    }
    return core;
  }

  /** Refuses some blocks, and those that depend on them. */
  ReducedCostFixing without(BitSet refused) {
    BitSet kept = Block.withPrerequisites(bound.problem().blocks(), block -> !refused.get(block));
    BitSet stillAccepted = (BitSet) kept.clone();
    stillAccepted.and(accepted);
    kept.and(open);
    return new ReducedCostFixing(bound, budget, stillAccepted, kept);
  }
}
