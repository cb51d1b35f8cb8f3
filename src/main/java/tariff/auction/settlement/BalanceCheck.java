package tariff.auction.settlement;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tariff.auction.market.AreaId;
import tariff.diagnostic.InternalEngineException;
import tariff.model.Rational;

/**
 * Checks that the money paid out to the offers equals the money that is charged for them. The two
 * sides are added up in different ways, so a difference shows a fault in the engine.
 */
public final class BalanceCheck {
  private BalanceCheck() {}

  /**
   * Checks a Base Residual Auction.
   *
   * @param charges what load pays; if null, the charges are added up by area and limit instead
   * @throws InternalEngineException if the two sides differ
   */
  public static void requireBalanced(AuctionSettlement settlement, @Nullable LoadCharges charges) {
    List<AreaId> areas = settlement.curves().ids();
    double paid =
        IntStream.range(0, settlement.offers().size())
            .mapToDouble(
                i ->
                    settlement.cleared(i).toDouble() * settlement.paidPrice(i).toDouble()
                        + settlement.makeWhole(i).payment().toDouble())
            .sum();
    if (charges == null) {
      Rational atAdders =
          settlement
              .valueAtAdders()
              .minus(Rational.sum(areas.stream().map(settlement::unpaidAdders)));
      requireEqual(
          paid,
          atAdders.plus(Rational.sum(areas.stream().map(settlement::makeWholeIn))).toDouble());
      return;
    }
    Rational toRightsHolders =
        Rational.sum(
            areas.stream()
                .map(area -> charges.rights(area).incrementalMw().times(settlement.adder(area))));
    requireEqual(
        paid + toRightsHolders.plus(charges.prdCredits()).toDouble(),
        Rational.sum(charges.zones().stream().map(zone -> zone.obligation().times(zone.netPrice())))
            .toDouble());
  }

  /** Requires two sums to agree to a tenth of a cent, beyond the rounding of doubles. */
  public static void requireEqual(double paid, double charged) {
    if (!(Math.abs(paid - charged) <= 0.001 + 1e-11 * Math.abs(charged))) {
      throw new InternalEngineException(
          "The result fails its check: %s is paid out and %s is charged.".formatted(paid, charged));
    }
  }
}
