package tariff.clearing.exact;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.model.Rational;
import tariff.model.Season;

/**
 * Finds the prices and shares of flexible offers without floating point, under the tariff's rules
 * on ties and on vertical parts of a curve. It finishes what {@code FlexibleClearing} leaves at the
 * margins.
 *
 * <p>The areas are first cleared alone, by {@link NestedClearing}. If that violates a product limit
 * or gives a transmission upgrade its price, {@link CoupledClearing} takes over, and violated
 * limits are added until none is left. A limit that is met without being added has no shadow price.
 */
public final class ExactClearing {
  private ExactClearing() {}

  /**
   * Clears the offers.
   *
   * @param estimate shadow prices near the answer, one for each constraint
   */
  public static Equilibrium solve(
      ClearingProblem problem, List<Offer> offers, List<Rational> estimate) {
    Equilibrium found = ofAreasAlone(problem, offers);
    Set<Integer> binding = new TreeSet<>();
    IntStream.range(problem.areas().size(), problem.constraintCount())
        .filter(
            index ->
                problem.limitAt(index).season().isPartOfYear()
                    && estimate.get(problem.limitAt(index).area()).signum() > 0)
        .forEach(binding::add);
    boolean isCoupled = couplesAreas(problem, offers, found);
    while (binding.addAll(violatedLimits(problem, offers, found)) || isCoupled) {
      found = CoupledClearing.solve(problem, offers, binding, estimate);
      isCoupled = false;
    }
    return found;
  }

  /** Clears the offers as if there were no product limits, upgrades or seasonal offers. */
  public static Equilibrium ofAreasAlone(ClearingProblem problem, List<Offer> offers) {
    List<Offer> capacity =
        offers.stream()
            .map(
                offer ->
                    offer.pricingKey().isAnnualCapacity() ? offer : offer.withMw(BigDecimal.ZERO))
            .toList();
    Equilibrium found =
        NestedClearing.solve(problem.areas(), capacity).equilibrium(problem.limits().size());
    return new Equilibrium(
        found.adders(),
        i ->
            offers.get(i).pricingKey().isAnnualCapacity() ? found.share().apply(i) : Rational.ZERO);
  }

  /** Returns whether a clearing of the areas alone is also the answer to the whole problem. */
  public static boolean solvesAll(ClearingProblem problem, List<Offer> offers, Equilibrium found) {
    return !couplesAreas(problem, offers, found)
        && violatedLimits(problem, offers, found).isEmpty();
  }

  /** Returns whether an upgrade, or a match of seasonal offers, could clear at these prices. */
  private static boolean couplesAreas(
      ClearingProblem problem, List<Offer> offers, Equilibrium found) {
    return offers.stream()
        .filter(
            offer ->
                (offer.pricingKey().isUpgrade() || offer.pricingKey().season() == Season.MATCHED)
                    && offer.mw().signum() > 0)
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
