package tariff.clearing.twosided;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Limit;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.diagnostic.InternalEngineException;
import tariff.model.Rational;
import tariff.model.Season;

/**
 * Checks the trades of a two-sided auction against its original terms. {@code ClearingVerifier}
 * sees only the reduced problem, in which a broken import limit would look like a shortage.
 *
 * <p>Like that class, it reads only the reported figures and does its own arithmetic.
 */
final class TwoSidedVerifier {
  private static final double TOLERANCE = 1e-5;

  private final List<OperatorPosition> operators;
  private final ClearingProblem sellers;
  private final List<Offer> bids;
  private final Claim claim;

  /**
   * The figures that a solver reports, to be checked.
   *
   * @param sold the cleared MW of each offer
   * @param bought the cleared MW of each bid
   * @param operatorMw what the operator bought in each area; below zero, what it sold back
   */
  record Claim(List<Double> sold, List<Double> bought, List<Double> operatorMw) {
    static Claim of(TwoSidedClearing auction, ClearingProblem sellers, int bids) {
      return new Claim(
          figures(sellers.offers().size(), auction.result().allocation()::cleared),
          figures(bids, auction::bought),
          figures(sellers.areas().size(), auction::operatorMw));
    }

    private static List<Double> figures(int count, IntFunction<Rational> figure) {
      return IntStream.range(0, count).mapToObj(i -> figure.apply(i).toDouble()).toList();
    }
  }

  private TwoSidedVerifier(
      List<OperatorPosition> operators, ClearingProblem sellers, List<Offer> bids, Claim claim) {
    this.operators = operators;
    this.sellers = sellers;
    this.bids = bids;
    this.claim = claim;
  }

  /** Throws {@link InternalEngineException} at the first condition that the claim violates. */
  static void check(
      List<OperatorPosition> operators, ClearingProblem sellers, List<Offer> bids, Claim claim) {
    TwoSidedVerifier verifier = new TwoSidedVerifier(operators, sellers, bids, claim);
    IntStream.range(0, operators.size()).forEach(verifier::checkArea);
    IntStream.range(0, sellers.limits().size()).forEach(verifier::checkLimit);
  }

  private void checkArea(int area) {
    Function<Season, Double> inSeason =
        season ->
            netMw(
                key ->
                    key.season() == season
                        && isIn(key.area(), area)
                        && !(key.isUpgrade() && isIn(key.sourceArea(), area)));
    double net =
        inSeason.apply(Season.ANNUAL)
            + Math.min(inSeason.apply(Season.SUMMER), inSeason.apply(Season.WINTER));
    double traded = claim.operatorMw.get(area);
    double imports = area == 0 ? 0 : operators.get(area).remainingImports().toDouble();
    require(
        traded <= net + imports + TOLERANCE, "area", area, "imports more than its limit leaves");
    require(
        -traded <= mostSoldBack(area) + TOLERANCE,
        "area",
        area,
        "has more sold back than the operator offers");
  }

  /** What the operator sells in nested areas counts toward what it sells in their parent. */
  private double mostSoldBack(int area) {
    Rational quantity = operators.get(area).quantity();
    double inside =
        IntStream.range(0, operators.size())
            .filter(each -> operators.get(each).parent() == area)
            .mapToDouble(this::mostSoldBack)
            .sum();
    return Math.max(inside, quantity == null ? 0 : -quantity.toDouble());
  }

  private void checkLimit(int index) {
    Limit limit = sellers.limits().get(index);
    double net =
        netMw(
            key ->
                !key.isUpgrade()
                    && isIn(key.area(), limit.area())
                    && limit.products().contains(key.product()));
    double left = limit.mw().toDouble();
    if (limit.priceCap() == null) {
      require(net <= left + TOLERANCE, "limit", index, "is exceeded");
    } else {
      require(
          net >= Math.min(0, left) - TOLERANCE, "limit", index, "has capacity released below it");
    }
  }

  private double netMw(Predicate<PricingKey> counts) {
    return sum(sellers.offers(), claim.sold, counts) - sum(bids, claim.bought, counts);
  }

  private static double sum(List<Offer> offers, List<Double> mw, Predicate<PricingKey> counts) {
    return IntStream.range(0, offers.size())
        .filter(i -> counts.test(offers.get(i).pricingKey()))
        .mapToDouble(mw::get)
        .sum();
  }

  private boolean isIn(int inner, int outer) {
    return inner == outer || (inner > 0 && isIn(operators.get(inner).parent(), outer));
  }

  private static void require(boolean condition, String subject, int index, String fault) {
    if (!condition) {
      throw new InternalEngineException(
          "The result fails its check: %s %s %s.".formatted(subject, index + 1, fault));
    }
  }
}
