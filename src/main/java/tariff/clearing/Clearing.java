package tariff.clearing;

import tariff.model.Rational;

/**
 * A cleared market that has passed its check.
 *
 * @param optimal whether no other choice of blocks is proven to be preferred
 * @param gap the most by which another choice could be cheaper, in price times MW
 */
public record Clearing(Allocation allocation, boolean optimal, Rational gap) {
  /** Some hundred times what real auctions take. */
  public static final long USUAL_WORK_LIMIT = 200_000;

  /**
   * Clears a market.
   *
   * @param workLimit for the choice of blocks, in solver nodes and so the same on every machine
   * @throws InternalEngineException if the result fails its check
   */
  public static Clearing of(Market market, long workLimit) {
    Allocation flexible = new Allocation(market, null);
    Clearing clearing =
        market.blocks().isEmpty()
            ? new Clearing(flexible, true, Rational.ZERO)
            : new BlockSearch(flexible, workLimit).run();
    Verifier.check(market, Verifier.Claim.of(clearing.allocation));
    return clearing;
  }
}
