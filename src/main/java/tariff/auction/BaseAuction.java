package tariff.auction;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tariff.auction.market.Curves;
import tariff.auction.market.Products;
import tariff.auction.market.SellOffer;
import tariff.auction.market.Supply;
import tariff.auction.settlement.Awards;
import tariff.auction.settlement.Ledger;
import tariff.auction.settlement.LoadCharges;
import tariff.auction.settlement.NewEntry;
import tariff.clearing.Allocation;
import tariff.clearing.Clearing;
import tariff.clearing.Limit;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.rules.evaluation.Value;

/** A cleared Base Residual Auction. */
public final class BaseAuction implements Auction {
  private final Awards awards;
  private final Allocation allocation;
  private final List<NewEntry.Standing> newEntry;
  private final Carryover carryover;
  private final @Nullable LoadCharges loadCharges;

  /**
   * Clears and settles.
   *
   * @param earlier the New Entry Price Adjustments that the year before hands on
   */
  public BaseAuction(
      Curves curves,
      Products products,
      List<SellOffer> offers,
      List<NewEntry.Standing> earlier,
      long workLimit) {
    List<Limit> limits = products.limits().stream().map(Products.Bounded::limit).toList();
    NewEntry entry = new NewEntry(curves, offers, earlier);
    Awards found;
    do {
      Clearing clearing =
          Clearing.of(new Supply(curves, entry.offersToClear()).market(limits), workLimit);
      found = new Awards(curves, products, offers, clearing, clearing.allocation()::price);
    } while (entry.resubmitThoseLeftOut(found));
    awards = found;
    allocation = awards.clearing().allocation();
    newEntry = entry.settle(awards);
    carryover = new Carryover(awards, allocation::total, area -> Rational.ZERO, false);
    loadCharges = LoadCharges.of(awards).orElse(null);
    Ledger.requireBalanced(awards, loadCharges);
  }

  @Override
  public Awards awards() {
    return awards;
  }

  @Override
  public Rational clearedIn(int area) {
    return allocation.clearedIn(area);
  }

  @Override
  public String setBy(int area) {
    Curve curve = curves().areas().get(area).clearingCurve();
    Rational price = allocation.price(area);
    if (curve.openEnded() && price.equals(curve.last().price())) {
      return awards.setBy(area, List.of(), "the curve's floor");
    }
    return awards.setBy(
        area, List.of(), price.equals(curve.topPrice()) ? "the top of the curve" : "the curve");
  }

  @Override
  public Map<String, Value> carried(int area) {
    return carryover.of(area);
  }

  @Override
  public Rational annualRevenue(int area) {
    return awards.annualRevenue(area);
  }

  public List<NewEntry.Standing> newEntry() {
    return newEntry;
  }

  /** Empty unless the parameters give peak loads. */
  public Optional<LoadCharges> loadCharges() {
    return Optional.ofNullable(loadCharges);
  }
}
