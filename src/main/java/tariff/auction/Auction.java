package tariff.auction;

import java.util.Map;
import tariff.auction.market.AreaId;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.ProductLimit;
import tariff.auction.market.Products;
import tariff.auction.settlement.AuctionSettlement;
import tariff.auction.settlement.ClearingExplainer;
import tariff.model.Rational;
import tariff.rules.evaluation.Value;

/**
 * A cleared and settled auction of either kind. What it says of an area includes the areas nested
 * in that area.
 */
public sealed interface Auction permits BaseAuction, IncrementalAuction {
  AuctionSettlement settlement();

  Products products();

  ClearingExplainer explainer();

  default DemandCurves curves() {
    return settlement().curves();
  }

  /** Returns the MW of the sell offers that cleared in an area. */
  Rational clearedIn(AreaId area);

  /** Returns what the offers in an area are paid a year. */
  Rational annualRevenue(AreaId area);

  /** Returns what set an area's price, in words. */
  String priceSetter(AreaId area);

  /** Returns the MW that a product limit allowed or required in this auction. */
  Rational limitMw(ProductLimit limit);

  /** Returns the MW that this auction newly committed under a product limit. */
  Rational clearedUnder(ProductLimit limit);

  /** Returns the inputs, by name, that the year's next auction takes over for an area. */
  Map<String, Value> carryover(AreaId area);
}
