package tariff.clearing;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tariff.model.Rational;

/**
 * The prices and cleared MW of a market, for one fixed choice of blocks or with every block treated
 * as flexible.
 *
 * <p>{@link #solve} finds them by constraint generation. It first clears the areas alone with
 * {@link NestedClearing}. If there are transmission upgrades, or the result violates a product
 * limit, it clears again with {@link CoupledClearing}, adding the violated limits until none is
 * left. The final result meets the limits that were never added, so it solves the whole problem. It
 * is exact if the first step was enough, and is rounded to nine decimals otherwise.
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

  /**
   * Clears the market for one choice of blocks.
   *
   * @param accepted the indexes of the accepted blocks, or null to treat every block as flexible
   */
  static Allocation solve(ClearingProblem problem, @Nullable BitSet accepted) {
    SplitOffers split = SplitOffers.of(problem, accepted);
    List<Offer> offers = split.offers();
    Equilibrium found =
        NestedClearing.solve(problem.areas(), withoutUpgrades(offers))
            .equilibrium(problem.limits().size());
    // A limit is added only once it is violated, so one that is met exactly has no shadow price.
    Set<Integer> binding = new TreeSet<>();
    Map<PricingKey, Rational> sums = sumByPricingKey(offers, found);
    for (boolean upgrades = offers.stream().anyMatch(offer -> offer.pricingKey().isUpgrade());
        binding.addAll(violatedLimits(problem, sums)) || upgrades;
        upgrades = false) {
      found = CoupledClearing.solve(problem, offers, binding, found.adders());
      sums = sumByPricingKey(offers, found);
    }
    return new Allocation(problem, split, found, sums);
  }

  private static List<Offer> withoutUpgrades(List<Offer> offers) {
    return offers.stream()
        .map(offer -> offer.pricingKey().isUpgrade() ? offer.withMw(BigDecimal.ZERO) : offer)
        .toList();
  }

  private static Map<PricingKey, Rational> sumByPricingKey(List<Offer> offers, Equilibrium found) {
    Map<PricingKey, BigDecimal> whole = new HashMap<>();
    Map<PricingKey, Rational> sums = new HashMap<>();
    for (int i = 0; i < offers.size(); i++) {
      Offer offer = offers.get(i);
      Rational share = found.share().apply(i);
      if (share.equals(Rational.ONE)) {
        whole.merge(offer.pricingKey(), offer.mw(), BigDecimal::add);
      } else if (share.signum() > 0) {
        sums.merge(offer.pricingKey(), share.times(Rational.of(offer.mw())), Rational::plus);
      }
    }
    whole.forEach((pricingKey, mw) -> sums.merge(pricingKey, Rational.of(mw), Rational::plus));
    return sums;
  }

  private static List<Integer> violatedLimits(
      ClearingProblem problem, Map<PricingKey, Rational> sums) {
    return IntStream.range(problem.areas().size(), problem.constraintCount())
        .filter(
            index -> {
              Limit limit = problem.limits().get(index - problem.areas().size());
              Rational total = sum(sums, pricingKey -> problem.countsIn(index, pricingKey));
              return limit.priceCap() == null
                  ? total.isAbove(limit.mw())
                  : total.isBelow(limit.mw());
            })
        .boxed()
        .toList();
  }

  private static Rational sum(Map<PricingKey, Rational> sums, Predicate<PricingKey> filter) {
    return Rational.sum(
        sums.entrySet().stream()
            .filter(each -> filter.test(each.getKey()))
            .map(Map.Entry::getValue));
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
   * that they count in.
   */
  public Rational price(PricingKey pricingKey) {
    return prices.computeIfAbsent(
        pricingKey,
        unused ->
            Rational.sum(
                IntStream.range(0, problem.constraintCount())
                    .filter(each -> problem.countsIn(each, pricingKey))
                    .mapToObj(this::adder)));
  }

  /** Returns the cleared MW that count in a constraint. */
  public Rational total(int constraint) {
    return total(pricingKey -> problem.countsIn(constraint, pricingKey));
  }

  /** Returns the pricing keys of the offers that clear. */
  public Set<PricingKey> pricingKeys() {
    return totals.keySet();
  }

  public Rational total(PricingKey pricingKey) {
    return totals.getOrDefault(pricingKey, Rational.ZERO);
  }

  public Rational total(Predicate<PricingKey> filter) {
    return sum(totals, filter);
  }

  /** Returns the MW cleared in an area and the areas nested in it, excluding upgrades. */
  public Rational clearedIn(int area) {
    return total(
        pricingKey -> !pricingKey.isUpgrade() && problem.isWithin(pricingKey.area(), area));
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
  Rational offeredCost() {
    BigDecimal whole = BigDecimal.ZERO;
    Rational rest =
        Rational.sum(
            split.minimumIndexes().keySet().stream()
                .map(
                    offer ->
                        makeWholeMw(offer)
                            .times(
                                price(split.offers().get(offer).pricingKey()).max(Rational.ZERO))));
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
