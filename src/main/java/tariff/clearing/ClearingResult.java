package tariff.clearing;

import tariff.clearing.linear.Allocation;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.SearchOptions;
import tariff.model.Rational;

/**
 * The verified result of clearing a market. {@link #solve} is the entry point for a one-sided
 * auction.
 *
 * @param allocation the prices and cleared MW
 * @param gap the most by which another choice of blocks could be cheaper at this result's parent
 *     prices, in price times MW
 */
public record ClearingResult(Allocation allocation, Rational gap, Proof proof) {

  /** What the search has shown about the choice of blocks. */
  public enum Proof {
    /** No choice is cheaper at this result's prices, and no earlier one costs the same. */
    COMPLETE,
    /** No choice is cheaper, but an earlier one may cost the same. */
    TIE_UNSETTLED,
    /** Each choice was proven, and each gave prices at which another is cheaper. */
    CYCLE,
    /** The work limit ended the search. */
    CUT_SHORT
  }

  /**
   * Returns whether the search ran to its end, so that the choice is the one that the rules define.
   */
  public boolean optimal() {
    return proof != Proof.CUT_SHORT;
  }

  /**
   * Clears a market with every block treated as flexible, chooses among the blocks if there are
   * any, and verifies the result.
   *
   * @throws tariff.diagnostic.InternalEngineException if the result fails verification
   */
  public static ClearingResult solve(ClearingProblem problem, SearchOptions options) {
    return from(Allocation.ofFlexible(problem.withinPriceCeilings()), problem, options);
  }

  /** Gives the same result for one of many draws of a market, by the merit order where it can. */
  public static ClearingResult solveDraw(ClearingProblem problem, SearchOptions options) {
    return from(Allocation.ofVariant(problem.withinPriceCeilings(), null), problem, options);
  }

  private static ClearingResult from(
      Allocation flexible, ClearingProblem problem, SearchOptions options) {
    ClearingResult result =
        problem.blocks().isEmpty()
            ? new ClearingResult(flexible, Rational.ZERO, Proof.COMPLETE)
            : ConsistentBlocks.solve(flexible, options);
    ClearingVerifier.check(problem, ClearingVerifier.Claim.of(result.allocation));
    return result;
  }
}
