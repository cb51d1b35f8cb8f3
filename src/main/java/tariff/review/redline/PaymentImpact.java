package tariff.review.redline;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tariff.auction.market.SellOffer;
import tariff.auction.settlement.AuctionSettlement;
import tariff.model.Rational;

/**
 * What one seller is paid a year under two versions of the rules. An offer that names no seller
 * stands under its resource, or else its own id.
 */
public record PaymentImpact(
    String payee, Rational mwBefore, Rational mwAfter, Rational before, Rational after) {
  /** Returns the payees whose revenue or MW change, from the largest gain to the largest loss. */
  public static List<PaymentImpact> between(AuctionSettlement before, AuctionSettlement after) {
    Map<String, PaymentImpact> byPayee = new HashMap<>();
    for (int i = 0; i < after.offers().size(); i++) {
      SellOffer offer = after.offers().get(i);
      String payee =
          offer.attributes().seller().isEmpty() ? offer.resource() : offer.attributes().seller();
      byPayee.merge(
          payee,
          new PaymentImpact(
              payee,
              before.cleared(i),
              after.cleared(i),
              before.annualRevenue(i),
              after.annualRevenue(i)),
          PaymentImpact::plus);
    }
    return byPayee.values().stream()
        .filter(
            each ->
                each.change().round(2).signum() != 0
                    || each.mwAfter.minus(each.mwBefore).round(3).signum() != 0)
        .sorted(
            Comparator.comparing(PaymentImpact::change)
                .reversed()
                .thenComparing(PaymentImpact::payee))
        .toList();
  }

  public Rational change() {
    return after.minus(before);
  }

  private PaymentImpact plus(PaymentImpact other) {
    return new PaymentImpact(
        payee,
        mwBefore.plus(other.mwBefore),
        mwAfter.plus(other.mwAfter),
        before.plus(other.before),
        after.plus(other.after));
  }
}
