package tariff.clearing.exact;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.model.Rational;

/**
 * The shadow prices and cleared shares at which a set of flexible offers meets every constraint.
 *
 * @param adders the shadow price of each constraint: the whole price for the root area, the amount
 *     above its parent's price for a nested area, an adder for a product minimum, and a decrement
 *     (zero or negative) for a product maximum
 * @param share gives the fraction of an offer that clears, from 0 to 1, by the offer's index
 */
public record Equilibrium(List<Rational> adders, IntFunction<Rational> share) {

  /** Returns the sum of the shadow prices of the constraints that a key counts in. */
  public Rational sumOfAdders(ClearingProblem problem, PricingKey key) {
    return problem.sumOfAdders(key, adders::get);
  }

  /** Returns the MW that clear under each pricing key. */
  public Map<PricingKey, Rational> totals(List<Offer> offers) {
    Map<PricingKey, BigDecimal> whole = new HashMap<>();
    Map<PricingKey, Rational> sums = new HashMap<>();
    for (int i = 0; i < offers.size(); i++) {
      Offer offer = offers.get(i);
      Rational part = share.apply(i);
      if (part.equals(Rational.ONE)) {
        whole.merge(offer.pricingKey(), offer.mw(), BigDecimal::add);
      } else if (part.signum() > 0) {
        sums.merge(offer.pricingKey(), part.times(Rational.of(offer.mw())), Rational::plus);
      }
    }
    whole.forEach((pricingKey, mw) -> sums.merge(pricingKey, Rational.of(mw), Rational::plus));
    return sums;
  }
}
