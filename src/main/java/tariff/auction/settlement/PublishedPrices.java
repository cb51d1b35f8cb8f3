package tariff.auction.settlement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import tariff.auction.market.AreaId;
import tariff.auction.market.ClearingProblemBuilder;
import tariff.auction.market.ConstraintId;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.Product;
import tariff.clearing.ClearingResult;
import tariff.clearing.linear.Allocation;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Limit;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.model.Rational;

/**
 * The prices of a cleared auction, rounded as they are published (Attachment DD, section 5.14(a)).
 *
 * <p>The clearing price of an offer is the system price, plus the Locational Price Adder of each
 * area that it counts in, plus the adder of each product limit that it counts in, within zero and
 * the price ceiling. Seasonal MW earn an area's adder as they are matched there.
 */
public final class PublishedPrices {
  private final DemandCurves curves;
  private final ClearingResult clearing;
  private final Allocation allocation;
  private final ClearingProblem problem;
  private final List<Rational> adders;
  private final List<Rational> exactAdders;
  private final Map<PricingKey, Rational> byKey = new HashMap<>();
  private final Map<PricingKey, Double> unroundedByKey = new HashMap<>();

  private PublishedPrices(
      DemandCurves curves,
      ClearingResult clearing,
      List<Rational> adders,
      List<Rational> exactAdders) {
    this.exactAdders = exactAdders;
    this.curves = curves;
    this.clearing = clearing;
    this.allocation = clearing.allocation();
    this.problem = allocation.problem();
    this.adders = adders;
  }

  /** Publishes the area prices that the kernel found. */
  public static PublishedPrices of(DemandCurves curves, ClearingResult clearing) {
    return of(curves, clearing, area -> clearing.allocation().price(area.index()));
  }

  /** Publishes these area prices, which are not yet rounded. */
  public static PublishedPrices of(
      DemandCurves curves, ClearingResult clearing, Function<AreaId, Rational> areaPrice) {
    int decimals = curves.priceDecimals();
    List<Rational> exact = new ArrayList<>();
    List<Rational> adders = new ArrayList<>();
    for (AreaId area : curves.ids()) {
      Rational outside = curves.parentOf(area).map(areaPrice).orElse(Rational.ZERO);
      exact.add(areaPrice.apply(area).minus(outside));
      adders.add(areaPrice.apply(area).round(decimals).minus(outside.round(decimals)));
    }
    for (Limit limit : clearing.allocation().problem().limits()) {
      Rational adder =
          limit.season().isPartOfYear()
              ? Rational.ZERO
              : clearing.allocation().adder(adders.size());
      exact.add(adder);
      adders.add(adder.round(decimals));
    }
    return new PublishedPrices(curves, clearing, adders, exact);
  }

  /** Returns the prices of an auction in which nothing clears, which are all zero. */
  public static PublishedPrices ofNoTrade(DemandCurves curves, ClearingResult clearing) {
    List<Rational> zeros =
        Collections.nCopies(clearing.allocation().problem().constraintCount(), Rational.ZERO);
    return new PublishedPrices(curves, clearing, zeros, zeros);
  }

  /** Returns a key's clearing price before it is rounded. */
  double unrounded(PricingKey key) {
    return unroundedByKey.computeIfAbsent(
        key,
        unused -> problem.paidPrice(key, problem.sumOfAdders(key, exactAdders::get)).toDouble());
  }

  public DemandCurves curves() {
    return curves;
  }

  public ClearingResult clearing() {
    return clearing;
  }

  /**
   * Returns the system price for the root, the Locational Price Adder for any other area, and for a
   * product limit its adder, which is below zero for a maximum.
   */
  public Rational adder(ConstraintId constraint) {
    return adders.get(constraint.index());
  }

  /** Returns an area's clearing price, before any product's adder. */
  public Rational price(AreaId area) {
    return adder(area).plus(curves.parentOf(area).map(this::price).orElse(Rational.ZERO));
  }

  /** Returns the clearing price of a product in an area. */
  public Rational price(AreaId area, Product product) {
    return price(ClearingProblemBuilder.pricingKey(area, product));
  }

  Rational price(PricingKey key) {
    return byKey.computeIfAbsent(
        key, unused -> problem.paidPrice(key, sumOfAdders(key)).round(curves.priceDecimals()));
  }

  private Rational sumOfAdders(PricingKey key) {
    return problem.sumOfAdders(key, adders::get);
  }

  /**
   * Returns what the adders would give some MW beyond their clearing prices, in one innermost area.
   *
   * @param mw gives the MW of each pricing key
   */
  public Rational unpaidAdders(AreaId area, Function<PricingKey, Rational> mw) {
    return problem.limits().isEmpty()
        ? Rational.ZERO
        : Rational.sum(
            problem.offers().stream()
                .map(Offer::pricingKey)
                .filter(key -> key.area() == area.index())
                .distinct()
                .map(key -> sumOfAdders(key).minus(price(key)).times(mw.apply(key))));
  }
}
