package tariff.auction;

import java.util.Map;
import tariff.auction.market.DemandCurves;
import tariff.auction.settlement.AuctionSettlement;
import tariff.model.Rational;
import tariff.rules.evaluation.Value;

/** What the two kinds of auction have in common. */
public sealed interface Auction permits BaseAuction, IncrementalAuction {
  AuctionSettlement settlement();

  /** The capacity sold in an area and those nested in it. */
  Rational clearedIn(int area);

  /** What set an area's price, in words. */
  String priceSetter(int area);

  /** What the next auction of the year takes over for an area, by input. */
  Map<String, Value> carryover(int area);

  default DemandCurves curves() {
    return settlement().curves();
  }

  /** What the offers in an area, and in those nested in it, are paid a year. */
  Rational annualRevenue(int area);
}
