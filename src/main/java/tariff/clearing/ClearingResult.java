package tariff.clearing;

import tariff.model.Rational;

/**
 * The verified result of clearing a market. {@link #solve} is the entry point for a one-sided
 * auction.
 *
 * @param allocation the prices and cleared MW
 * @param optimal whether the search proved that no other choice of blocks is cheaper or wins a tie
 * @param gap the most by which another choice of blocks could be cheaper, in price times MW
 */
public record ClearingResult(Allocation allocation, boolean optimal, Rational gap) {
  /** The default work limit, which is about a hundred times what a realistic auction needs. */
  public static final long DEFAULT_NODE_LIMIT = 200_000;

  /**
   * Clears a market with every block treated as flexible, chooses among the blocks if there are
   * any, and verifies the result.
   *
   * @param nodeLimit the limit on the search for blocks; it counts branch-and-bound nodes and not
   *     time, so that the result does not depend on the speed of the machine
   * @throws tariff.diagnostic.InternalEngineException if the result fails verification
   */
  public static ClearingResult solve(ClearingProblem problem, long nodeLimit) {
    Allocation flexible = Allocation.solve(problem, null);
    ClearingResult result =
        problem.blocks().isEmpty()
            ? new ClearingResult(flexible, true, Rational.ZERO)
            : BlockSearch.solve(flexible, nodeLimit);
    ClearingVerifier.check(problem, ClearingVerifier.Claim.of(result.allocation));
    return result;
  }
}
