package tariff.auction;

import java.util.Map;
import tariff.auction.market.Curves;
import tariff.auction.settlement.Awards;
import tariff.model.Rational;
import tariff.rules.evaluation.Value;

/** What the two kinds of auction have in common. */
public sealed interface Auction permits BaseAuction, IncrementalAuction {
  Awards awards();

  /** The capacity sold in an area and those nested in it. */
  Rational clearedIn(int area);

  /** What set an area's price, in words. */
  String setBy(int area);

  /** What the next auction of the year takes over for an area, by input. */
  Map<String, Value> carried(int area);

  default Curves curves() {
    return awards().curves();
  }

  /** What the offers in an area, and in those nested in it, are paid a year. */
  Rational annualRevenue(int area);
}
