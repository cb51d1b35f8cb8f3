package tariff.auction;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.AreaId;
import tariff.auction.market.Product;
import tariff.auction.market.Products;
import tariff.auction.market.SellOffer;
import tariff.auction.settlement.AuctionSettlement;
import tariff.auction.settlement.AuctionTotals;
import tariff.auction.settlement.PublishedPrices;
import tariff.auction.settlement.Zones;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.PricingKey;
import tariff.model.Rational;
import tariff.model.Season;
import tariff.rules.ast.Member;
import tariff.rules.evaluation.ValueKey;

/**
 * What an auction of either kind changed, in the form that the rules and the next auction need.
 *
 * @param netMw gives the MW newly committed under the pricing keys that pass a test
 * @param operatorMw gives the MW that the operator bought in an area; below zero if it sold back
 */
record AuctionOutcome(
    PublishedPrices prices,
    Function<Predicate<PricingKey>, Rational> netMw,
    Function<AreaId, Rational> operatorMw,
    boolean isIncremental) {

  static AuctionOutcome ofBase(PublishedPrices prices) {
    return new AuctionOutcome(
        prices, prices.clearing().allocation()::total, area -> Rational.ZERO, false);
  }

  /** Returns the results that rules may read as inputs of each area. */
  Map<ValueKey, Rational> forRules() {

    Map<ValueKey, Rational> results = new HashMap<>();
    for (AreaCurve curve : prices.curves().areas()) {
      AreaId area = curve.id();
      Map.of(
              "clearing_price",
              prices.price(area),
              "net_cleared",
              netMw.apply(capacityWithin(area)),
              "operator_cleared",
              operatorMw.apply(area),
              "operator_bought",
              operatorMw.apply(area),
              "upgrades_cleared",
              upgradeMw(area))
          .forEach((name, amount) -> results.put(new ValueKey(curve.area(), name), amount));
    }
    return results;
  }

  /** Returns the MW of these products that were newly committed within an area. */
  Rational netMw(AreaId area, Set<Product> products) {
    Predicate<PricingKey> ofProducts =
        key -> products.stream().anyMatch(product -> product.index() == key.product());
    return netMw.apply(capacityWithin(area).and(ofProducts));
  }

  /**
   * Returns what the auction means for load.
   *
   * @param makeWhole gives the make-whole payments that an area's load bears
   * @param boughtIn gives the MW that the participants' bids bought in a zone
   */
  AuctionTotals totals(
      AuctionSettlement settlement,
      Products products,
      Function<AreaId, Rational> makeWhole,
      Function<Member, Rational> boughtIn) {
    Zones zones = Zones.of(prices.curves().rules());
    Map<Member, AuctionTotals.Area> areas = new LinkedHashMap<>();
    Map<Member, Rational> zoneMw = new LinkedHashMap<>();
    for (AreaCurve curve : prices.curves().areas()) {
      AreaId area = curve.id();
      Rational ofProducts =
          Rational.sum(
              products.limits().stream()
                  .filter(limit -> limit.area().equals(area))
                  .map(
                      limit ->
                          prices
                              .adder(limit.id())
                              .times(
                                  netMw.apply(
                                      key -> problem().countsIn(limit.id().index(), key)))));
      Rational otherCosts =
          ofProducts
              .minus(prices.unpaidAdders(area, key -> netMw.apply(key::equals)))
              .plus(
                  Rational.sum(
                      prices.curves().ids().stream()
                          .filter(each -> pricedWith(each).equals(area))
                          .map(settlement::paidBeyondPricesIn)));
      areas.put(
          curve.area(),
          new AuctionTotals.Area(
              prices.price(area),
              prices.adder(area),
              netMw.apply(capacityWithin(area)),
              upgradeMw(area),
              makeWhole.apply(area),
              otherCosts));
      zones
          .ofSubzone(curve.area())
          .ifPresent(
              zone ->
                  zoneMw.computeIfAbsent(
                      zone, unused -> netMwIn(zones.areaOf(zone), settlement, boughtIn)));
    }
    return new AuctionTotals(areas, zoneMw);
  }

  /**
   * Returns the area whose price this one has: itself if it has an adder, or else one around it.
   */
  private AreaId pricedWith(AreaId area) {
    return area.isRoot() || prices.adder(area).signum() != 0
        ? area
        : pricedWith(prices.curves().parentOf(area).orElseThrow());
  }

  /** Returns the net MW of an area, which need not be modelled, by where its offers lie. */
  private Rational netMwIn(
      Member area, AuctionSettlement settlement, Function<Member, Rational> boughtIn) {
    if (prices.curves().isModelled(area)) {
      return netMw.apply(capacityWithin(prices.curves().areaOf(area)));
    }
    Map<Season, Rational> sold = new EnumMap<>(Season.class);
    for (int i = 0; i < settlement.offers().size(); i++) {
      SellOffer offer = settlement.offers().get(i);
      if (area.coveredAreas().contains(offer.location().name())
          && offer.attributes().sourceArea() == null) {
        sold.merge(offer.season(), settlement.cleared(i), Rational::plus);
      }
    }
    Function<Season, Rational> in = season -> sold.getOrDefault(season, Rational.ZERO);
    return in.apply(Season.ANNUAL)
        .plus(in.apply(Season.SUMMER).min(in.apply(Season.WINTER)))
        .minus(boughtIn.apply(area));
  }

  private Rational upgradeMw(AreaId area) {
    return netMw.apply(key -> key.isUpgrade() && problem().countsIn(area.index(), key));
  }

  private Predicate<PricingKey> capacityWithin(AreaId area) {
    return key -> !key.isUpgrade() && problem().countsIn(area.index(), key);
  }

  private ClearingProblem problem() {
    return prices.clearing().allocation().problem();
  }
}
