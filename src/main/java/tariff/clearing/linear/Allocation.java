package tariff.clearing.linear;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tariff.clearing.exact.Equilibrium;
import tariff.clearing.exact.ExactClearing;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.PricingKey;
import tariff.clearing.problem.SeasonalMatching;
import tariff.model.Rational;

/**
 * The prices and cleared MW of a market, for one fixed choice of blocks or with every block treated
 * as flexible.
 *
 * <p>Offers and constraints are identified by their indexes in the {@link ClearingProblem}.
 */
public final class Allocation {
  private final ClearingProblem problem;
  private final SplitOffers split;
  private final Equilibrium equilibrium;
  private final Map<PricingKey, Rational> totals;
  private final Map<PricingKey, Rational> prices = new HashMap<>();

  private Allocation(
      ClearingProblem problem,
      SplitOffers split,
      Equilibrium equilibrium,
      Map<PricingKey, Rational> totals) {
    this.problem = problem;
    this.split = split;
    this.equilibrium = equilibrium;
    this.totals = totals;
  }

  /** Clears the market with every block treated as flexible, by the market model. */
  public static Allocation ofFlexible(ClearingProblem problem) {
    SplitOffers split = SplitOffers.of(problem, null);
    return of(problem, split, FlexibleClearing.solve(problem, split.offers()));
  }

  /**
   * Clears one of many variants of a market: a choice of blocks, or a draw of a simulation. Where
   * no limit or upgrade binds, the merit order alone gives the model's answer, and sooner.
   *
   * @param accepted the indexes of the accepted blocks, or null to treat every block as flexible
   */
  public static Allocation ofVariant(ClearingProblem problem, @Nullable BitSet accepted) {
    SplitOffers split = SplitOffers.of(problem, accepted);
    Equilibrium found = ExactClearing.ofAreasAlone(problem, split.offers());
    return of(
        problem,
        split,
        ExactClearing.solvesAll(problem, split.offers(), found)
            ? found
            : FlexibleClearing.solve(problem, split.offers()));
  }

  private static Allocation of(ClearingProblem problem, SplitOffers split, Equilibrium found) {
    return new Allocation(
        problem,
        split,
        found,
        SeasonalMatching.withAllMatches(problem, found.totals(split.offers())));
  }

  public ClearingProblem problem() {
    return problem;
  }

  /** Returns a constraint's shadow price. For the root area this is its whole price. */
  public Rational adder(int constraint) {
    return equilibrium.adders().get(constraint);
  }

  /**
   * Returns the price that is compared with a constraint's demand curve. For an area, this is its
   * clearing price before any product adder or decrement.
   */
  public Rational price(int constraint) {
    return Rational.sum(problem.enclosingConstraints(constraint).stream().map(this::adder));
  }

  /**
   * Returns the price paid to offers with this key: the sum of the shadow prices of the constraints
   * that they count in, within zero and the price ceiling.
   */
  public Rational price(PricingKey pricingKey) {
    return prices.computeIfAbsent(pricingKey, key -> problem.paidPrice(key, sumOfAdders(key)));
  }

  public Rational sumOfAdders(PricingKey pricingKey) {
    return equilibrium.sumOfAdders(problem, pricingKey);
  }

  public List<Rational> adders() {
    return equilibrium.adders();
  }

  /** Returns, for each constraint with a curve, the price of the constraints around it. */
  public List<Rational> parentPrices() {
    return IntStream.range(0, problem.constraintCount())
        .mapToObj(
            each ->
                problem.constraint(each).curve() == null
                    ? Rational.ZERO
                    : price(each).minus(adder(each)))
        .toList();
  }

  /** Returns the cleared MW that count in a constraint. */
  public Rational total(int constraint) {
    return problem.total(constraint, totals);
  }

  /** Returns the pricing keys of the offers that clear. */
  public Set<PricingKey> pricingKeys() {
    return totals.keySet();
  }

  public Rational total(PricingKey pricingKey) {
    return totals.getOrDefault(pricingKey, Rational.ZERO);
  }

  public Rational total(Predicate<PricingKey> filter) {
    return Rational.sum(totals.keySet().stream().filter(filter).map(totals::get));
  }

  /**
   * Returns the MW cleared in an area and the areas nested in it, excluding upgrades and unmatched
   * seasonal MW.
   */
  public Rational clearedIn(int area) {
    return total(pricingKey -> !pricingKey.isUpgrade() && problem.countsIn(area, pricingKey));
  }

  /** Returns the MW that an offer clears, excluding any make-whole MW. */
  public Rational cleared(int offer) {
    Integer minimum = split.minimumIndexes().get(offer);
    return minimum == null
        ? clearedOfPart(offer)
        : clearedOfPart(offer).plus(clearedOfPart(minimum));
  }

  private Rational clearedOfPart(int part) {
    Rational share = equilibrium.share().apply(part);
    if (share.signum() == 0) {
      return share;
    }
    Rational mw = Rational.of(split.offers().get(part).mw());
    return share.equals(Rational.ONE) ? mw : share.times(mw);
  }

  /**
   * Returns an offer's make-whole MW: the part of an accepted block's minimum that did not clear.
   * It is zero for any other offer.
   */
  public Rational makeWholeMw(int offer) {
    Integer minimum = split.minimumIndexes().get(offer);
    return minimum == null
        ? Rational.ZERO
        : Rational.of(split.offers().get(minimum).mw()).minus(clearedOfPart(minimum));
  }

  /** Returns whether the offer is a refused block, or depends on one. */
  public boolean isRefused(int offer) {
    return split.refused().get(offer);
  }

  /** Returns the cost of the cleared MW at their offer prices, plus the make-whole payments. */
  public Rational offeredCost() {
    BigDecimal whole = BigDecimal.ZERO;
    Rational rest =
        Rational.sum(
            split.minimumIndexes().keySet().stream()
                .map(
                    offer ->
                        makeWholeMw(offer).times(price(split.offers().get(offer).pricingKey()))));
    for (int i = 0; i < split.offers().size(); i++) {
      Rational share = equilibrium.share().apply(i);
      if (share.equals(Rational.ONE)) {
        whole = whole.add(split.offers().get(i).mw().multiply(split.offers().get(i).price()));
      } else if (share.signum() > 0) {
        rest = rest.plus(clearedOfPart(i).times(Rational.of(split.offers().get(i).price())));
      }
    }
    return rest.plus(Rational.of(whole));
  }
}
