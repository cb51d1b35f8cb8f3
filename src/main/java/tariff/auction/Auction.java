package tariff.auction;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tariff.auction.market.AreaId;
import tariff.auction.market.BuyBid;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.ProductLimit;
import tariff.auction.market.Products;
import tariff.auction.market.SellOffer;
import tariff.auction.settlement.AuctionSettlement;
import tariff.auction.settlement.AuctionTotals;
import tariff.auction.settlement.ClearingExplainer;
import tariff.clearing.ModelExport;
import tariff.clearing.problem.SearchOptions;
import tariff.model.Rational;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.Value;
import tariff.solver.ModelFormat;

/**
 * A cleared and settled auction of either kind. What it says of an area includes the areas nested
 * in that area.
 */
public sealed interface Auction permits BaseAuction, IncrementalAuction {
  AuctionSettlement settlement();

  Products products();

  ClearingExplainer explainer();

  /** Returns what the auction means for load. */
  AuctionTotals totals();

  /** Returns the rules, which can see the auction's results. */
  RuleQuery query();

  default DemandCurves curves() {
    return settlement().curves();
  }

  /** Returns the buy bids, which only an Incremental Auction has. */
  default List<BuyBid> bids() {
    return List.of();
  }

  /** Returns the market's model at this result's parent prices, for another solver. */
  default ModelExport exportModel(ModelFormat format, SearchOptions options) {
    Stream<String> limits =
        products().limits().stream()
            .map(limit -> limit.name() + "_" + curves().nameOf(limit.area()));
    ModelExport.Names names =
        new ModelExport.Names(
            settlement().offers().stream().map(SellOffer::id).toList(),
            bids().stream().map(BuyBid::id).toList(),
            Stream.concat(curves().ids().stream().map(curves()::nameOf), limits).toList());
    return ModelExport.of(settlement().clearing(), names, format, options);
  }

  /** Returns the MW of the sell offers that cleared in an area, without unmatched seasonal MW. */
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
