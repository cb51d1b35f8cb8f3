package tariff.clearing.blocks;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tariff.clearing.linear.Allocation;
import tariff.clearing.linear.FlexibleClearing;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.model.Curve;
import tariff.model.Rational;

/**
 * A lower bound on the cost of every choice of blocks, at fixed parent prices.
 *
 * <p>The bound is the Lagrangian relaxation of the {@code MarketModel}: at given shadow prices,
 * each offer and each curve does what is best for itself. A choice's <em>excess</em> is its cost
 * above the bound. It is a sum of parts that are never negative, one for each offer and each
 * constraint, which is what lets {@link ReducedCostFixing} settle most blocks. Any shadow prices
 * give a valid bound, and those of the linear program give the highest.
 */
public final class LagrangianBound {
  private static final int DECIMALS = 6;

  private final ClearingProblem problem;
  private final List<Rational> parentPrices;
  private final List<Rational> adders;
  private final Map<PricingKey, BigDecimal> prices = new HashMap<>();
  private final Map<BitSet, Rational> excesses = new HashMap<>();
  private Rational value = Rational.ZERO;

  private LagrangianBound(
      ClearingProblem problem, List<Rational> parentPrices, List<Rational> adders) {
    this.problem = problem;
    this.parentPrices = parentPrices;
    this.adders = adders;
  }

  /** Returns the bound at these parent prices, with the best shadow prices that can be found. */
  public static LagrangianBound of(Allocation flexible, List<Rational> parentPrices) {
    ClearingProblem problem = flexible.problem();
    List<Rational> estimate =
        parentPrices.equals(flexible.parentPrices())
            ? flexible.adders()
            : FlexibleClearing.of(problem, problem.offers())
                .shadowPrices(parentPrices, flexible.adders())
                .stream()
                .map(adder -> Rational.of(BigDecimal.valueOf(adder)))
                .toList();
    List<Rational> adders =
        IntStream.range(0, estimate.size())
            .mapToObj(
                i ->
                    admissible(problem.constraint(i).curve(), estimate.get(i), parentPrices.get(i)))
            .toList();
    LagrangianBound bound = new LagrangianBound(problem, parentPrices, adders);
    bound.value = bound.compute();
    return bound;
  }

  /**
   * Rounds a shadow price, and keeps it on the side of zero, and of a floor, where the bound is
   * finite.
   */
  private static Rational admissible(@Nullable Curve curve, Rational adder, Rational parentPrice) {
    if (curve == null) {
      return adder.round(DECIMALS).min(Rational.ZERO);
    }
    Rational least = curve.openEnded() ? curve.last().price().minus(parentPrice) : Rational.ZERO;
    Rational rounded = adder.max(least).max(Rational.ZERO).round(DECIMALS);
    return rounded.isBelow(least)
        ? rounded.plus(Rational.of(BigDecimal.ONE.movePointLeft(DECIMALS)))
        : rounded;
  }

  private Rational compute() {
    BigDecimal surplus = BigDecimal.ZERO;
    for (Offer offer : problem.offers()) {
      BigDecimal margin = price(offer.pricingKey()).subtract(offer.price());
      surplus = margin.signum() > 0 ? surplus.add(margin.multiply(offer.mw())) : surplus;
    }
    Rational sum = Rational.of(surplus).negate();
    for (int i = 0; i < adders.size(); i++) {
      Rational mw = demand(i);
      sum =
          sum.plus(adders.get(i).times(mw.minus(problem.constraint(i).offset())))
              .minus(benefit(i, mw));
    }
    return sum;
  }

  /** Returns the MW that a constraint's curve demands at its price; zero for a maximum. */
  Rational demand(int constraint) {
    Curve curve = problem.constraint(constraint).curve();
    return curve == null
        ? Rational.ZERO
        : curve
            .demandAt(parentPrices.get(constraint).plus(adders.get(constraint)))
            .orElse(curve.last().mw());
  }

  /** Returns the area between a constraint's curve and its parent's price, up to a quantity. */
  private Rational benefit(int constraint, Rational mw) {
    Curve curve = problem.constraint(constraint).curve();
    return curve == null ? Rational.ZERO : curve.areaAbove(parentPrices.get(constraint), mw);
  }

  /** Returns the exact cost of a cleared choice, above the bound. */
  public Rational excess(BlockChoice choice) {
    return excesses.computeIfAbsent(choice.accepted(), unused -> computeExcess(choice));
  }

  private Rational computeExcess(BlockChoice choice) {
    Rational cost = choice.offeredCost();
    for (int i = 0; i < adders.size(); i++) {
      cost = cost.minus(benefit(i, choice.positions().get(i)));
    }
    return cost.minus(value);
  }

  /** Returns an offer's price less the shadow prices that it earns. */
  double reducedCost(Offer offer) {
    return offer.price().subtract(price(offer.pricingKey())).doubleValue();
  }

  /** Returns the sum of the shadow prices that a key earns. */
  BigDecimal price(PricingKey key) {
    return prices.computeIfAbsent(
        key, unused -> problem.sumOfAdders(key, adders::get).toDecimal(DECIMALS));
  }

  ClearingProblem problem() {
    return problem;
  }

  List<Rational> exactParentPrices() {
    return parentPrices;
  }

  public double[] parentPrices() {
    return parentPrices.stream().mapToDouble(Rational::toDouble).toArray();
  }

  double[] shadowPrices() {
    return adders.stream().mapToDouble(Rational::toDouble).toArray();
  }
}
