package tariff.clearing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import tariff.model.Rational;

/**
 * Finds the prices and shares of flexible offers without floating point, under the tariff's rules
 * on ties and on vertical parts of a curve. It finishes what {@link FlexibleClearing} leaves at the
 * margins.
 *
 * <p>The areas are first cleared alone, by {@link NestedClearing}. If that violates a product limit
 * or gives a transmission upgrade its price, {@link CoupledClearing} takes over, and violated
 * limits are added until none is left. A limit that is met without being added has no shadow price.
 */
final class ExactClearing {
  private ExactClearing() {}

  /**
   * Clears the offers.
   *
   * @param estimate shadow prices near the answer, one for each constraint
   */
  static Equilibrium solve(ClearingProblem problem, List<Offer> offers, List<Rational> estimate) {
    Equilibrium found = ofAreasAlone(problem, offers);
    Set<Integer> binding = new TreeSet<>();
    boolean upgradeClears = upgradeClears(problem, offers, found);
    while (binding.addAll(violatedLimits(problem, offers, found)) || upgradeClears) {
      found = CoupledClearing.solve(problem, offers, binding, estimate);
      upgradeClears = false;
    }
    return found;
  }

  /** Clears the offers as if there were no product limits and no upgrades. */
  static Equilibrium ofAreasAlone(ClearingProblem problem, List<Offer> offers) {
    List<Offer> capacity =
        offers.stream()
            .map(offer -> offer.pricingKey().isUpgrade() ? offer.withMw(BigDecimal.ZERO) : offer)
            .toList();
    Equilibrium found =
        NestedClearing.solve(problem.areas(), capacity).equilibrium(problem.limits().size());
    return new Equilibrium(
        found.adders(),
        i -> offers.get(i).pricingKey().isUpgrade() ? Rational.ZERO : found.share().apply(i));
  }

  /** Returns whether a clearing of the areas alone is also the answer to the whole problem. */
  static boolean solvesAll(ClearingProblem problem, List<Offer> offers, Equilibrium found) {
    return !upgradeClears(problem, offers, found)
        && violatedLimits(problem, offers, found).isEmpty();
  }

  private static boolean upgradeClears(
      ClearingProblem problem, List<Offer> offers, Equilibrium found) {
    return offers.stream()
        .filter(offer -> offer.pricingKey().isUpgrade() && offer.mw().signum() > 0)
        .anyMatch(
            offer ->
                !found
                    .sumOfAdders(problem, offer.pricingKey())
                    .isBelow(Rational.of(offer.price())));
  }

  private static List<Integer> violatedLimits(
      ClearingProblem problem, List<Offer> offers, Equilibrium found) {
    Map<PricingKey, Rational> totals = problem.limits().isEmpty() ? Map.of() : found.totals(offers);
    return IntStream.range(problem.areas().size(), problem.constraintCount())
        .filter(index -> problem.limitAt(index).isViolatedBy(problem.total(index, totals)))
        .boxed()
        .toList();
  }
}
