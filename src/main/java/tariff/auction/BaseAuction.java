package tariff.auction;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tariff.auction.market.ClearingProblemBuilder;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.Products;
import tariff.auction.market.SellOffer;
import tariff.auction.settlement.AuctionSettlement;
import tariff.auction.settlement.BalanceCheck;
import tariff.auction.settlement.LoadCharges;
import tariff.auction.settlement.NewEntryPriceAdjustment;
import tariff.clearing.Allocation;
import tariff.clearing.ClearingResult;
import tariff.clearing.Limit;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.rules.evaluation.Value;

/** A cleared Base Residual Auction. */
public final class BaseAuction implements Auction {
  private final AuctionSettlement settlement;
  private final Allocation allocation;
  private final List<NewEntryPriceAdjustment.Status> newEntry;
  private final Carryover carryover;
  private final @Nullable LoadCharges loadCharges;

  /**
   * Clears and settles.
   *
   * @param earlier the New Entry Price Adjustments that the year before hands on
   */
  public BaseAuction(
      DemandCurves curves,
      Products products,
      List<SellOffer> offers,
      List<NewEntryPriceAdjustment.Status> earlier,
      long workLimit) {
    List<Limit> limits = products.limits().stream().map(Products.ProductLimit::limit).toList();
    NewEntryPriceAdjustment entry = new NewEntryPriceAdjustment(curves, offers, earlier);
    AuctionSettlement found;
    do {
      ClearingResult clearing =
          ClearingResult.solve(
              new ClearingProblemBuilder(curves, entry.offersToClear()).market(limits), workLimit);
      found =
          new AuctionSettlement(curves, products, offers, clearing, clearing.allocation()::price);
    } while (entry.resubmitThoseLeftOut(found));
    settlement = found;
    allocation = settlement.clearing().allocation();
    newEntry = entry.settle(settlement);
    carryover = new Carryover(settlement, allocation::total, area -> Rational.ZERO, false);
    loadCharges = LoadCharges.of(settlement).orElse(null);
    BalanceCheck.requireBalanced(settlement, loadCharges);
  }

  @Override
  public AuctionSettlement settlement() {
    return settlement;
  }

  @Override
  public Rational clearedIn(int area) {
    return allocation.clearedIn(area);
  }

  @Override
  public String priceSetter(int area) {
    Curve curve = curves().areas().get(area).clearingCurve();
    Rational price = allocation.price(area);
    if (curve.openEnded() && price.equals(curve.last().price())) {
      return settlement.priceSetter(area, List.of(), "the curve's floor");
    }
    return settlement.priceSetter(
        area, List.of(), price.equals(curve.topPrice()) ? "the top of the curve" : "the curve");
  }

  @Override
  public Map<String, Value> carryover(int area) {
    return carryover.of(area);
  }

  @Override
  public Rational annualRevenue(int area) {
    return settlement.annualRevenue(area);
  }

  public List<NewEntryPriceAdjustment.Status> newEntry() {
    return newEntry;
  }

  /** Empty unless the parameters give peak loads. */
  public Optional<LoadCharges> loadCharges() {
    return Optional.ofNullable(loadCharges);
  }
}
