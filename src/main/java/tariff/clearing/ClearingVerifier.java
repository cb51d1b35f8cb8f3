package tariff.clearing;

import java.util.BitSet;
import java.util.stream.IntStream;
import tariff.diagnostic.InternalEngineException;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.model.Vertex;

/**
 * Checks a result against the definition of a cleared market. It works from the published figures
 * alone, with its own arithmetic, so that it shares no fault with the code that found them.
 */
final class ClearingVerifier {
  private static final double TOLERANCE = 1e-5;

  private final ClearingProblem problem;
  private final Claim claim;
  private final double[] inArea;
  private final double[] inLimit;

  /**
   * What a solver says of a market.
   *
   * @param adders of the areas, then of the limits
   */
  @SuppressWarnings("ArrayRecordComponent") // A million offers; never compared.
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
          IntStream.range(0, offers).mapToDouble(i -> allocation.shortfall(i).toDouble()).toArray(),
          refused);
    }
  }

  private ClearingVerifier(ClearingProblem problem, Claim claim) {
    this.problem = problem;
    this.claim = claim;
    inArea = new double[problem.areas().size()];
    inLimit = new double[problem.limits().size()];
  }

  /** Throws {@link InternalEngineException} at the first thing that does not hold. */
  static void check(ClearingProblem problem, Claim claim) {
    ClearingVerifier verifier = new ClearingVerifier(problem, claim);
    IntStream.range(0, problem.offers().size()).forEach(verifier::offer);
    verifier.blocks();
    IntStream.range(0, problem.areas().size()).forEach(verifier::area);
    IntStream.range(0, problem.limits().size()).forEach(verifier::limit);
  }

  private void offer(int index) {
    Offer offer = problem.offers().get(index);
    double cleared = claim.cleared[index];
    double price = 0;
    for (int area = offer.area();
        area != offer.pricingKey().sourceArea();
        area = problem.areas().get(area).parent()) {
      price += claim.adders[area];
      inArea[area] += cleared;
      for (int i = 0; i < inLimit.length && offer.pricingKey().sourceArea() < 0; i++) {
        Limit limit = problem.limits().get(i);
        if (limit.area() == area && limit.products().contains(offer.pricingKey().product())) {
          price += claim.adders[inArea.length + i];
          inLimit[i] += cleared;
        }
      }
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

  private void blocks() {
    double[] owed = new double[claim.shortfall.length];
    BitSet refusable = new BitSet();
    for (Block block : problem.blocks()) {
      boolean refused = claim.refused.get(block.offer());
      owed[block.offer()] =
          refused ? 0 : Math.max(0, block.minimum().doubleValue() - claim.cleared[block.offer()]);
      require(
          block.dependentOffers().stream().allMatch(each -> claim.refused.get(each) == refused)
              && (refused
                  || block.prerequisite() < 0
                  || !claim.refused.get(problem.blocks().get(block.prerequisite()).offer())),
          "clears without the block that it depends on",
          "offer",
          block.offer());
      refusable.set(block.offer());
      block.dependentOffers().forEach(refusable::set);
    }
    for (int i = 0; i < owed.length; i++) {
      require(
          atMost(owed[i], claim.shortfall[i]) && atMost(claim.shortfall[i], owed[i]),
          "has the wrong make-whole MW",
          "offer",
          i);
      require(refusable.get(i) || !claim.refused.get(i), "is refused, and is no block", "offer", i);
    }
  }

  private double priceOf(int area) {
    return area < 0 ? 0 : claim.adders[area] + priceOf(problem.areas().get(area).parent());
  }

  private void area(int index) {
    Area area = problem.areas().get(index);
    double position = inArea[index] + area.importLimit().toDouble();
    double slack = TOLERANCE + 1e-10 * position;
    require(atMost(0, claim.adders[index]), "is priced under its parent", "area", index);
    require(
        atMost(curveAt(area.curve(), position + slack), priceOf(index)),
        "needs more than it can import",
        "area",
        index);
    require(
        atMost(claim.adders[index], 0)
            || atMost(priceOf(index), curveAt(area.curve(), position - slack)),
        "is priced above its curve",
        "area",
        index);
  }

  private static double curveAt(Curve curve, double mw) {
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

  private void limit(int index) {
    Limit limit = problem.limits().get(index);
    double adder = claim.adders[inArea.length + index];
    double mw = limit.mw().toDouble();
    Rational cap = limit.priceCap();
    if (cap == null) {
      require(atMost(inLimit[index], mw), "is exceeded", "limit", index);
      require(
          atMost(adder, 0) && (atMost(0, adder) || atMost(mw, inLimit[index])),
          "has a decrement that it should not",
          "limit",
          index);
      return;
    }
    double price = 0;
    for (int area = limit.area(); area >= 0; area = problem.areas().get(area).parent()) {
      price += claim.adders[area];
      for (int i = 0; i < inLimit.length; i++) {
        Limit other = problem.limits().get(i);
        price +=
            other.area() == area
                    && other.priceCap() != null
                    && other.products().containsAll(limit.products())
                ? claim.adders[inArea.length + i]
                : 0;
      }
    }
    require(
        atMost(mw, inLimit[index]) || atMost(cap.toDouble(), price),
        "is not met below its cap",
        "limit",
        index);
    require(
        atMost(0, adder)
            && (atMost(adder, 0) || (atMost(inLimit[index], mw) && atMost(price, cap.toDouble()))),
        "has an adder that it should not",
        "limit",
        index);
  }

  private static boolean atMost(double one, double other) {
    return one <= other + TOLERANCE + 1e-10 * Math.abs(other);
  }

  private static void require(boolean holds, String fault, String what, int index) {
    if (!holds) {
      throw new InternalEngineException(
          "The result fails its check: %s %s %s.".formatted(what, index + 1, fault));
    }
  }
}
