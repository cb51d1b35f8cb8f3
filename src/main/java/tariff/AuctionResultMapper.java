package tariff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import tariff.auction.Auction;
import tariff.auction.BaseAuction;
import tariff.auction.IncrementalAuction;
import tariff.auction.market.AreaId;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.Product;
import tariff.auction.settlement.AuctionSettlement;
import tariff.auction.settlement.Award;
import tariff.auction.settlement.LoadCharges;
import tariff.model.Rational;
import tariff.model.Unit;

/** Copies a cleared auction from the engine's types into an {@link AuctionResult}. */
record AuctionResultMapper(Auction auction, AuctionSettlement settlement, DemandCurves curves) {

  static AuctionResult map(Auction auction, Provenance provenance) {
    AuctionSettlement settlement = auction.settlement();
    AuctionResultMapper mapper = new AuctionResultMapper(auction, settlement, auction.curves());
    return new AuctionResult(
        provenance,
        settlement.clearing().optimal(),
        auction.curves().ids().stream().map(mapper::area).toList(),
        IntStream.range(0, settlement.offers().size()).mapToObj(mapper::award).toList(),
        auction instanceof IncrementalAuction incremental
            ? mapper.purchases(incremental)
            : List.of(),
        auction instanceof BaseAuction base ? mapper.zones(base) : List.of());
  }

  private AuctionResult.Area area(AreaId area) {
    Map<String, Amount> productPrices = new HashMap<>();
    for (Product product : auction.products().all()) {
      productPrices.put(product.name(), price(settlement.prices().price(area, product)));
    }
    Map<String, Amount> carried = new HashMap<>();
    auction
        .carryover(area)
        .forEach((name, value) -> Amount.of(value).ifPresent(amount -> carried.put(name, amount)));
    return new AuctionResult.Area(
        curves.nameOf(area),
        curves.parentOf(area).map(curves::nameOf),
        price(settlement.prices().price(area)),
        price(area.isRoot() ? Rational.ZERO : settlement.prices().adder(area)),
        productPrices,
        auction.priceSetter(area),
        mw(auction.clearedIn(area)),
        Amount.money(
            auction.annualRevenue(area), curves.priceUnit().currency().dividedBy(Unit.YEAR)),
        auction instanceof IncrementalAuction incremental
            ? Optional.of(mw(incremental.operatorMw(area)))
            : Optional.empty(),
        carried);
  }

  private AuctionResult.Award award(int offer) {
    Award award = settlement.award(offer);
    return new AuctionResult.Award(
        settlement.offers().get(offer).id(),
        curves.nameOf(settlement.areaOf(offer)),
        mw(settlement.cleared(offer)),
        price(settlement.paidPrice(offer)),
        mw(award.makeWholeMw()),
        payment(award.makeWholePayment()),
        payment(settlement.revenue(offer)),
        auction.explainer().reason(offer));
  }

  private List<AuctionResult.Purchase> purchases(IncrementalAuction incremental) {
    return IntStream.range(0, incremental.bids().size())
        .mapToObj(
            bid ->
                new AuctionResult.Purchase(
                    incremental.bids().get(bid).id(),
                    curves.nameOf(incremental.areaOfBid(bid)),
                    mw(incremental.bought(bid)),
                    price(incremental.bidPrice(bid)),
                    payment(incremental.makeWholeCharge(bid)),
                    payment(incremental.payment(bid))))
        .toList();
  }

  private List<AuctionResult.Zone> zones(BaseAuction base) {
    String priceUnit = curves.priceUnit().toString();
    return base.loadCharges().map(LoadCharges::zones).orElse(List.of()).stream()
        .map(
            zone ->
                new AuctionResult.Zone(
                    zone.member().name(),
                    mw(zone.obligation()),
                    new Amount(zone.price().toDecimal(4), priceUnit),
                    new Amount(zone.netPrice().toDecimal(4), priceUnit)))
        .toList();
  }

  private Amount price(Rational price) {
    return new Amount(curves.published(price), curves.priceUnit().toString());
  }

  private Amount mw(Rational mw) {
    return Amount.clearedMw(mw, curves.mwUnit());
  }

  private Amount payment(Rational amount) {
    return Amount.money(amount, curves.priceUnit().times(curves.mwUnit()));
  }
}
