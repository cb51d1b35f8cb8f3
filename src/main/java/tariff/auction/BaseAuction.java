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
import tariff.auction.settlement.BalanceCheck;
import tariff.auction.settlement.ClearingExplainer;
import tariff.auction.settlement.LoadAllocation;
import tariff.auction.settlement.LoadCharges;
import tariff.auction.settlement.NewEntryPriceAdjustment;
import tariff.auction.settlement.NewEntryStatus;
import tariff.clearing.ClearingProblem;
import tariff.clearing.ClearingResult;
import tariff.clearing.SearchOptions;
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
    NewEntryPriceAdjustment adjustment = NewEntryPriceAdjustment.of(offers, runningNewEntry);
    AuctionSettlement settlement;
    do {
      ClearingProblem problem =
          ClearingProblemBuilder.build(
              setup, adjustment.offersToClear(), setup.products().kernelLimits());
      settlement =
          AuctionSettlement.of(setup.curves(), offers, ClearingResult.solve(problem, search));
    } while (adjustment.resubmitUncleared(settlement));
    settlement = adjustment.makeWhole(settlement);
    List<NewEntryStatus> newEntry = adjustment.statuses(settlement, setup.query());

    AuctionOutcome outcome = AuctionOutcome.ofBase(settlement);
    RuleQuery withResults = setup.query().withResults(outcome.forRules());
    Carryover carryover = Carryover.of(outcome, setup.products(), withResults);
    Optional<LoadCharges> charges =
        LoadAllocation.allocate(settlement, setup.products(), withResults);
    BalanceCheck.requireBalanced(settlement, charges.orElse(null));
    return new BaseAuction(
        settlement,
        setup.products(),
        new ClearingExplainer(settlement, List.of()),
        newEntry,
        carryover,
        charges);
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
      Rational top = area.clearingCurve().topPrice().round(2);
      Rational price = settlement.price(area.id());
      if (area.parent() != null && price.isAbove(top)) {
        warnings.add(
            "%s's price of %s is above the top of its own curve, %s, because it cannot be below the price of %s."
                .formatted(
                    area.area().name(),
                    price.toDecimal(2),
                    top.toDecimal(2),
                    area.parent().name()));
      }
    }
    return warnings;
  }
}
