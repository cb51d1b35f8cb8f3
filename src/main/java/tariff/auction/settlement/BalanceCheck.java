package tariff.auction.settlement;

import tariff.diagnostic.InternalEngineException;

/**
 * Checks that the money paid out to the offers equals the money that is charged for them. The two
 * sides are added up in different ways, so a difference shows a fault in the engine.
 */
public final class BalanceCheck {
  private BalanceCheck() {}

  /**
   * Checks an auction's totals against its payments, offer by offer.
   *
   * @param fromBuyers what the participants' bids pay
   * @throws InternalEngineException if the two sides differ
   */
  public static void requireBalanced(
      AuctionSettlement settlement, double fromBuyers, AuctionTotals totals) {
    double paid = 0;
    for (int i = 0; i < settlement.offers().size(); i++) {
      Award award = settlement.award(i);
      paid +=
          (settlement.cleared(i).toDouble() * award.paidPrice().toDouble()
                  + award.makeWholePayment().toDouble())
              * settlement.shareOfYear(i).toDouble();
    }
    requireEqual(
        paid, fromBuyers + totals.resourceCredits().plus(totals.upgradeCredits()).toDouble());
  }

  /** Requires two sums to agree to a tenth of a cent, beyond the rounding of doubles. */
  private static void requireEqual(double paid, double charged) {
    if (!(Math.abs(paid - charged) <= 0.001 + 1e-11 * Math.abs(charged))) {
      throw new InternalEngineException(
          "The result fails its check: %s is paid out and %s is charged.".formatted(paid, charged));
    }
  }
}
