package tariff.auction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.AreaId;
import tariff.auction.market.AuctionSetup;
import tariff.auction.market.ClearingProblemBuilder;
import tariff.auction.market.ProductLimit;
import tariff.auction.market.Products;
import tariff.auction.market.SellOffer;
import tariff.auction.settlement.AuctionSettlement;
import tariff.auction.settlement.AuctionTotals;
import tariff.auction.settlement.BalanceCheck;
import tariff.auction.settlement.ClearingExplainer;
import tariff.auction.settlement.LoadAllocation;
import tariff.auction.settlement.LoadCharges;
import tariff.auction.settlement.NewEntryPriceAdjustment;
import tariff.auction.settlement.NewEntryStatus;
import tariff.auction.settlement.PublishedPrices;
import tariff.auction.settlement.Zones;
import tariff.clearing.ClearingResult;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.SearchOptions;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.Value;

/**
 * A cleared Base Residual Auction: the one-sided auction in which sell offers meet the areas'
 * demand curves (Attachment DD, section 5.12(a)).
 *
 * @param newEntry the resources under the New Entry Price Adjustment, and those that sought it
 * @param loadCharges empty unless the parameters give the zones' peak loads
 */
public record BaseAuction(
    AuctionSettlement settlement,
    Products products,
    ClearingExplainer explainer,
    List<NewEntryStatus> newEntry,
    Carryover carryover,
    AuctionTotals totals,
    RuleQuery query,
    Optional<LoadCharges> loadCharges)
    implements Auction {

  /**
   * Clears and settles the auction.
   *
   * @param runningNewEntry the New Entry Price Adjustments that run on from the year before
   * @param search bounds the search for the best minimum blocks
   */
  public static BaseAuction clear(
      AuctionSetup setup,
      List<SellOffer> offers,
      List<NewEntryStatus> runningNewEntry,
      SearchOptions search) {
    NewEntryPriceAdjustment adjustment =
        NewEntryPriceAdjustment.of(offers, runningNewEntry, setup.offerRules());
    AuctionSettlement settlement;
    do {
      ClearingProblem problem =
          ClearingProblemBuilder.build(
              setup, adjustment.offersToClear(), setup.products().kernelLimits());
      settlement = settle(setup, offers, ClearingResult.solve(problem, search));
    } while (adjustment.resubmitUncleared(settlement));
    settlement = adjustment.makeWhole(settlement);
    List<NewEntryStatus> newEntry = adjustment.statuses(settlement);

    AuctionOutcome outcome = AuctionOutcome.ofBase(settlement.prices());
    RuleQuery withResults = setup.query().withResults(outcome.forRules());
    Carryover carryover = Carryover.of(outcome, setup.products(), withResults);
    AuctionTotals totals =
        outcome.totals(
            settlement, setup.products(), settlement::makeWholeIn, zone -> Rational.ZERO);
    BalanceCheck.requireBalanced(settlement, 0, totals);
    Optional<LoadCharges> charges =
        LoadAllocation.hasPeakLoads(withResults)
            ? Optional.of(LoadAllocation.allocate(List.of(totals), withResults))
            : Optional.empty();
    return new BaseAuction(
        settlement,
        setup.products(),
        new ClearingExplainer(settlement, List.of()),
        newEntry,
        carryover,
        totals,
        charges.map(LoadCharges::query).orElse(withResults),
        charges);
  }

  /** Works out what the offers of a one-sided clearing are paid, new entry aside. */
  public static AuctionSettlement settle(
      AuctionSetup setup, List<SellOffer> offers, ClearingResult clearing) {
    PublishedPrices prices = PublishedPrices.of(setup.curves(), clearing);
    return AuctionSettlement.of(
        prices, offers, setup.offerRules().withResults(AuctionOutcome.ofBase(prices)::forRules));
  }

  @Override
  public Rational clearedIn(AreaId area) {
    return settlement.clearing().allocation().clearedIn(area.index());
  }

  @Override
  public Rational annualRevenue(AreaId area) {
    return settlement.annualRevenue(area);
  }

  @Override
  public String priceSetter(AreaId area) {
    Curve curve = curves().get(area).clearingCurve();
    Rational price = settlement.clearing().allocation().price(area.index());
    if (curve.openEnded() && price.equals(curve.last().price())) {
      return explainer.priceSetter(area, "the curve's floor");
    }
    return explainer.priceSetter(
        area, price.equals(curve.topPrice()) ? "the top of the curve" : "the curve");
  }

  @Override
  public Rational limitMw(ProductLimit limit) {
    return limit.limit().mw();
  }

  @Override
  public Rational clearedUnder(ProductLimit limit) {
    return settlement.totalMw(limit.id());
  }

  @Override
  public Map<String, Value> carryover(AreaId area) {
    return carryover.forArea(area);
  }

  /**
   * Returns a warning for each area whose price is above the top of its own curve. An area is never
   * cheaper than the one around it, so a cap on it alone does not hold.
   */
  public List<String> priceAboveCurveWarnings() {
    List<String> warnings = new ArrayList<>();
    for (AreaCurve area : curves().areas()) {
      Rational top = area.clearingCurve().topPrice().round(curves().priceDecimals());
      Rational price = settlement.prices().price(area.id());
      if (area.parent() != null && price.isAbove(top)) {
        warnings.add(
            "%s's price of %s is above the top of its own curve, %s, because it cannot be below the price of %s."
                .formatted(
                    area.area().name(),
                    curves().published(price),
                    curves().published(top),
                    area.parent().name()));
      }
    }
    return warnings;
  }

  /** Returns a warning for each zone whose price is weighted by a sub-zone's offers alone. */
  public List<String> restOfZoneWarnings() {
    Zones zones = Zones.of(curves().rules());
    List<String> warnings = new ArrayList<>();
    for (AreaCurve area : loadCharges.isEmpty() ? List.<AreaCurve>of() : curves().areas()) {
      zones
          .ofSubzone(area.area())
          .filter(
              zone ->
                  settlement.offers().stream()
                      .map(offer -> offer.location().name())
                      .noneMatch(
                          name ->
                              zone.coveredAreas().contains(name)
                                  && !area.area().coveredAreas().contains(name)))
          .ifPresent(
              zone ->
                  warnings.add(
                      "No offer lies in the rest of %1$s, so %2$s alone weights that zone's price and rights. Give the offers there the area %1$s."
                          .formatted(zone.name(), area.area().name())));
    }
    return warnings;
  }
}
