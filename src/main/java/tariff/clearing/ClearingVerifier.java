package tariff.clearing;

import java.util.BitSet;
import java.util.stream.IntStream;
import tariff.clearing.linear.Allocation;
import tariff.clearing.problem.Area;
import tariff.clearing.problem.Block;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Limit;
import tariff.clearing.problem.Offer;
import tariff.diagnostic.InternalEngineException;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.model.Season;
import tariff.model.Vertex;

/**
 * Checks that a result is a market equilibrium.
 *
 * <p>It tests the optimality conditions directly: feasibility (quantities are within their bounds
 * and limits), the signs of the shadow prices, and complementary slackness (an offer below its
 * clearing price clears in full, one above it does not clear, and only a binding constraint has a
 * shadow price). It also checks block dependencies and make-whole MW, but not that the choice of
 * blocks is the cheapest.
 *
 * <p>It reads only the reported figures and does its own floating-point arithmetic, to a tolerance
 * of about 1e-5, so that a bug in a solver is not repeated in the check.
 */
final class ClearingVerifier {
  private static final double TOLERANCE = 1e-5;

  private final ClearingProblem problem;
  private final Claim claim;
  private final double[] areaMw;
  private final double[] limitMw;
  private final double[] ceilings;
  private final SeasonalVerifier seasons;

  /**
   * The figures that a solver reports, to be checked.
   *
   * @param adders the shadow prices of the areas, followed by those of the limits
   * @param cleared the cleared MW of each offer
   * @param shortfall the make-whole MW of each offer
   * @param refused the indexes of the refused offers
   */
  @SuppressWarnings("ArrayRecordComponent") // Arrays suit a million offers; never compared.
  record Claim(double[] adders, double[] cleared, double[] shortfall, BitSet refused) {
    static Claim of(Allocation allocation) {
      int offers = allocation.problem().offers().size();
      BitSet refused = new BitSet();
      IntStream.range(0, offers).filter(allocation::isRefused).forEach(refused::set);
      return new Claim(
          IntStream.range(0, allocation.problem().constraintCount())
              .mapToDouble(i -> allocation.adder(i).toDouble())
              .toArray(),
          IntStream.range(0, offers).mapToDouble(i -> allocation.cleared(i).toDouble()).toArray(),
          IntStream.range(0, offers)
              .mapToDouble(i -> allocation.makeWholeMw(i).toDouble())
              .toArray(),
          refused);
    }
  }

  private ClearingVerifier(ClearingProblem problem, Claim claim) {
    this.problem = problem;
    this.claim = claim;
    areaMw = new double[problem.areas().size()];
    limitMw = new double[problem.limits().size()];
    ceilings = new double[problem.areas().size()];
    seasons = new SeasonalVerifier(problem, claim.adders);
  }

  /** Throws {@link InternalEngineException} at the first condition that the claim violates. */
  static void check(ClearingProblem problem, Claim claim) {
    ClearingVerifier verifier = new ClearingVerifier(problem, claim);
    for (int i = 0; i < problem.areas().size(); i++) {
      Area area = problem.areas().get(i);
      verifier.ceilings[i] =
          Math.max(area.priceCeiling().toDouble(), i == 0 ? 0 : verifier.ceilings[area.parent()]);
    }
    IntStream.range(0, problem.offers().size()).forEach(verifier::checkOffer);
    verifier.checkBlocks();
    IntStream.range(0, problem.areas().size())
        .forEach(area -> verifier.areaMw[area] += verifier.seasons.checkMatch(area));
    IntStream.range(0, problem.areas().size()).forEach(verifier::checkArea);
    IntStream.range(0, problem.limits().size())
        .filter(i -> problem.limits().get(i).season() == Season.ANNUAL)
        .forEach(verifier::checkLimit);
  }

  /** Checks one offer against its price, and adds its cleared MW to the area and limit totals. */
  private void checkOffer(int index) {
    Offer offer = problem.offers().get(index);
    double cleared = claim.cleared[index];
    Season season = offer.pricingKey().season();
    if (season == Season.MATCHED) {
      return;
    }
    double price = season == Season.ANNUAL ? 0 : seasons.add(offer, cleared);
    for (int area = offer.area();
        season == Season.ANNUAL && area != offer.pricingKey().sourceArea();
        area = problem.areas().get(area).parent()) {
      price += claim.adders[area];
      areaMw[area] += cleared;
      for (int i = 0; i < limitMw.length && offer.pricingKey().sourceArea() < 0; i++) {
        Limit limit = problem.limits().get(i);
        if (limit.area() == area && limit.products().contains(offer.pricingKey().product())) {
          price += claim.adders[areaMw.length + i];
          limitMw[i] += cleared;
        }
      }
    }
    // Only product limits bring a ceiling. Without them an offer is paid its area's price.
    if (!offer.pricingKey().isUpgrade() && !problem.limits().isEmpty()) {
      price = Math.min(price, ceilings[offer.area()]);
    }
    double offered = claim.refused.get(index) ? 0 : offer.mw().doubleValue();
    require(
        atMost(0, cleared) && atMost(cleared, offered), "is outside its bounds", "offer", index);
    require(
        atMost(cleared, 0) || atMost(offer.price().doubleValue(), price),
        "clears below its price",
        "offer",
        index);
    require(
        atMost(offered, cleared) || atMost(price, offer.price().doubleValue()),
        "is passed over at a higher price",
        "offer",
        index);
  }

  private void checkBlocks() {
    double[] expectedShortfall = new double[claim.shortfall.length];
    BitSet refusable = new BitSet();
    for (Block block : problem.blocks()) {
      boolean refused = claim.refused.get(block.offer());
      expectedShortfall[block.offer()] =
          refused ? 0 : Math.max(0, block.minimum().doubleValue() - claim.cleared[block.offer()]);
      require(
          block.dependentOffers().stream().allMatch(each -> claim.refused.get(each) == refused)
              && (refused
                  || block.prerequisite() < 0
                  || !claim.refused.get(problem.blocks().get(block.prerequisite()).offer())),
          "clears without the block that it depends on",
          "offer",
          block.offer());
      require(
          refused || claim.cleared[block.offer()] > 0,
          "is accepted and clears nothing",
          "offer",
          block.offer());
      refusable.set(block.offer());
      block.dependentOffers().forEach(refusable::set);
    }
    for (int i = 0; i < expectedShortfall.length; i++) {
      require(
          atMost(expectedShortfall[i], claim.shortfall[i])
              && atMost(claim.shortfall[i], expectedShortfall[i]),
          "has the wrong make-whole MW",
          "offer",
          i);
      require(
          refusable.get(i) || !claim.refused.get(i), "is refused but is not a block", "offer", i);
    }
  }

  private double areaPrice(int area) {
    return area < 0 ? 0 : claim.adders[area] + areaPrice(problem.areas().get(area).parent());
  }

  private void checkArea(int index) {
    Area area = problem.areas().get(index);
    double suppliedMw = areaMw[index] + area.importLimit().toDouble();
    double slack = TOLERANCE + 1e-10 * suppliedMw;
    require(atMost(0, claim.adders[index]), "is priced under its parent", "area", index);
    require(
        atMost(curvePriceAt(area.curve(), suppliedMw + slack), areaPrice(index)),
        "needs more than it can import",
        "area",
        index);
    require(
        atMost(claim.adders[index], 0)
            || atMost(areaPrice(index), curvePriceAt(area.curve(), suppliedMw - slack)),
        "is priced above its curve",
        "area",
        index);
  }

  private static double curvePriceAt(Curve curve, double mw) {
    double x = 0;
    double y = curve.vertices().get(0).price().toDouble();
    for (Vertex vertex : curve.vertices()) {
      double nextX = vertex.mw().toDouble();
      double nextY = vertex.price().toDouble();
      if (mw < nextX) {
        return mw <= x ? y : y + (nextY - y) * (mw - x) / (nextX - x);
      }
      x = nextX;
      y = nextY;
    }
    return curve.openEnded() ? y : 0;
  }

  private void checkLimit(int index) {
    Limit limit = problem.limits().get(index);
    double adder = claim.adders[areaMw.length + index];
    double mw = limit.mw().toDouble();
    Rational cap = limit.priceCap();
    if (cap == null) {
      require(atMost(limitMw[index], mw), "is exceeded", "limit", index);
      require(
          atMost(adder, 0) && (atMost(0, adder) || atMost(mw, limitMw[index])),
          "has a decrement that it should not",
          "limit",
          index);
      return;
    }
    double price = 0;
    for (int area = limit.area(); area >= 0; area = problem.areas().get(area).parent()) {
      price += claim.adders[area];
      for (int i = 0; i < limitMw.length; i++) {
        Limit other = problem.limits().get(i);
        price +=
            other.area() == area
                    && other.priceCap() != null
                    && other.products().containsAll(limit.products())
                ? claim.adders[areaMw.length + i]
                : 0;
      }
    }
    Vertex firm = limit.firm();
    double firmMw = firm == null ? -1 : firm.mw().toDouble();
    double highest =
        firm != null && atMost(limitMw[index], firmMw) ? firm.price().toDouble() : cap.toDouble();
    require(atMost(firmMw, limitMw[index]), "is not met, though it is firm", "limit", index);
    require(
        atMost(mw, limitMw[index]) || atMost(cap.toDouble(), price),
        "is not met below its cap",
        "limit",
        index);
    require(
        atMost(0, adder)
            && (atMost(adder, 0) || (atMost(limitMw[index], mw) && atMost(price, highest))),
        "has an adder that it should not",
        "limit",
        index);
  }

  /** Returns whether {@code value} is at most {@code bound}, within the tolerance. */
  static boolean atMost(double value, double bound) {
    return value <= bound + TOLERANCE + 1e-10 * Math.abs(bound);
  }

  static void require(boolean condition, String fault, String subject, int index) {
    if (!condition) {
      throw new InternalEngineException(
          "The result fails its check: %s %s %s.".formatted(subject, index + 1, fault));
    }
  }
}
