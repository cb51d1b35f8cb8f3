package tariff.clearing;

import tariff.model.Rational;

/**
 * A cleared market that has passed its check.
 *
 * @param optimal whether no other choice of blocks is proven to be preferred
 * @param gap the most by which another choice could be cheaper, in price times MW
 */
public record ClearingResult(Allocation allocation, boolean optimal, Rational gap) {
  /** Some hundred times what real auctions take. */
  public static final long DEFAULT_NODE_LIMIT = 200_000;

  /**
   * Clears a market.
   *
   * @param workLimit for the choice of blocks, in solver nodes and so the same on every machine
   * @throws InternalEngineException if the result fails its check
   */
  public static ClearingResult solve(ClearingProblem problem, long workLimit) {
    Allocation flexible = new Allocation(problem, null);
    ClearingResult clearing =
        problem.blocks().isEmpty()
            ? new ClearingResult(flexible, true, Rational.ZERO)
            : new BlockSearch(flexible, workLimit).run();
    ClearingVerifier.check(problem, ClearingVerifier.Claim.of(clearing.allocation));
    return clearing;
  }
}
