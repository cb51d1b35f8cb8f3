package tariff.auction.market;

import tariff.rules.evaluation.RuleQuery;

/**
 * What is known of an auction before any offer is read.
 *
 * @param query answers the further questions that reading offers and settling put to the rules
 */
public record AuctionSetup(
    DemandCurves curves, Products products, RuleQuery query, OfferRules offerRules) {
  public static AuctionSetup of(DemandCurves curves, RuleQuery query) {
    return new AuctionSetup(
        curves, Products.of(curves, query), query, new OfferRules(curves, query));
  }
}
