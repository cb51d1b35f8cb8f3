package tariff.clearing.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import tariff.model.Rational;
import tariff.model.Season;

/**
 * States the matching of summer with winter capacity as offers and limits of a market.
 *
 * <p>Seasonal MW do not count toward a curve themselves. Instead each area has a free offer of
 * matched MW, which count toward its own curve alone, and two limits: those MW may exceed neither
 * the summer nor the winter MW that clear within the area. The shadow prices of the two limits
 * divide the area's adder between the seasons. No seasonal MW clear unless a limit needs them, so
 * the whole market clears as many in summer as in winter.
 */
public final class SeasonalMatching {
  private SeasonalMatching() {}

  /**
   * Returns the market with the matched offers after its own offers, and their limits after its own
   * limits. A seasonal offer's price must be weighted by its share of the year.
   */
  public static ClearingProblem addTo(ClearingProblem market) {
    Map<PricingKey, Rational> offered = new HashMap<>();
    for (Offer offer : market.offers()) {
      if (offer.pricingKey().season().isPartOfYear()) {
        offered.merge(offer.pricingKey(), Rational.of(offer.mw()), Rational::plus);
      }
    }
    if (offered.isEmpty()) {
      return market;
    }
    List<Offer> offers = new ArrayList<>(market.offers());
    List<Limit> limits = new ArrayList<>(market.limits());
    for (int area = 0; area < market.areas().size(); area++) {
      Rational most = matchedMw(market, area, offered);
      if (most.signum() > 0) {
        // The offer is larger than any match, so that only the limits can have a shadow price.
        offers.add(
            new Offer(
                PricingKey.matchedIn(area), most.plus(Rational.ONE).toDecimal(0), BigDecimal.ZERO));
        limits.add(Limit.ofMatched(area, Season.SUMMER));
        limits.add(Limit.ofMatched(area, Season.WINTER));
      }
    }
    return new ClearingProblem(market.areas(), offers, market.blocks(), limits);
  }

  /**
   * Returns the cleared MW of each key, with every possible match made. The model itself makes only
   * those that earn an adder.
   */
  public static Map<PricingKey, Rational> withAllMatches(
      ClearingProblem problem, Map<PricingKey, Rational> cleared) {
    Map<PricingKey, Rational> totals = new HashMap<>(cleared);
    for (Limit limit : problem.limits()) {
      if (limit.season() == Season.SUMMER) {
        totals.put(PricingKey.matchedIn(limit.area()), matchedMw(problem, limit.area(), cleared));
      }
    }
    return totals;
  }

  private static Rational matchedMw(
      ClearingProblem problem, int area, Map<PricingKey, Rational> mw) {
    Function<Season, Rational> within =
        season ->
            Rational.sum(
                mw.keySet().stream()
                    .filter(key -> key.season() == season && problem.isWithin(key.area(), area))
                    .map(mw::get));
    return within.apply(Season.SUMMER).min(within.apply(Season.WINTER));
  }
}
