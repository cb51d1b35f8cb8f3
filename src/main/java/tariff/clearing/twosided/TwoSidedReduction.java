package tariff.clearing.twosided;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tariff.clearing.linear.Allocation;
import tariff.clearing.problem.Area;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Limit;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.model.Rational;
import tariff.model.Vertex;

/**
 * Restates a two-sided auction as a one-sided {@link ClearingProblem}, for {@link
 * TwoSidedClearing}.
 *
 * <p>The method is a change of variables. A bid becomes fixed demand for all its MW, together with
 * an offer to give those MW up at the bid's price. The operator's sales, a sloped supply, become
 * demand that falls as the price rises. Neither change alters the excess supply at any price, so
 * both auctions have the same equilibria.
 */
final class TwoSidedReduction {
  /**
   * Added to each bid's price, so that the bid trades with a seller who asks exactly that price.
   */
  private static final BigDecimal EPSILON = new BigDecimal("1e-12");

  /** Taken off a firm demand that supply meets exactly, so that the last offer sets the price. */
  private static final Rational RELIEF = Rational.of(new BigDecimal("1e-10"));

  private final List<OperatorPosition> operators;
  private final ClearingProblem sellers;
  private final List<Offer> bids;

  /** The sellers' offers, followed by one offer for each bid. */
  private final List<Offer> offers;

  private final Rational topPrice;
  private final NetDemandSchedule[] purchases;
  private final NetDemandSchedule[] sales;

  /** The operator's net purchase and the price, in each area that priced above its parent. */
  private final Map<Integer, Vertex> separatedAreas = new HashMap<>();

  /** The constraints whose price has reached the artificial top of their curve. */
  private final Set<Integer> relieved = new HashSet<>();

  private TwoSidedReduction(
      List<OperatorPosition> operators,
      ClearingProblem sellers,
      List<Offer> bids,
      List<Offer> offers,
      Rational topPrice) {
    this.operators = operators;
    this.sellers = sellers;
    this.bids = bids;
    this.offers = offers;
    this.topPrice = topPrice;
    this.purchases = new NetDemandSchedule[operators.size()];
    this.sales = new NetDemandSchedule[operators.size()];
  }

  static TwoSidedReduction of(
      List<OperatorPosition> operators, ClearingProblem sellers, List<Offer> bids) {
    List<Offer> offers =
        Stream.concat(
                sellers.offers().stream(),
                bids.stream()
                    .map(bid -> new Offer(bid.pricingKey(), bid.mw(), bid.price().add(EPSILON))))
            .toList();
    Rational topPrice =
        Stream.concat(
                offers.stream().map(offer -> Rational.of(offer.price())),
                operators.stream().map(each -> each.curve().topPrice().max(each.sellBackFloor())))
            .reduce(Rational.ZERO, Rational::max)
            .plus(Rational.ONE);
    // Under product limits, meeting a bid may displace one offer after another, in each constraint.
    Rational firmPrice =
        sellers.limits().isEmpty()
            ? topPrice
            : topPrice.times(Rational.of(sellers.constraintCount() + 1L));
    return new TwoSidedReduction(operators, sellers, bids, offers, firmPrice);
  }

  /**
   * Returns the price at which the reduced curves start, which is above every offer, bid and curve.
   */
  Rational topPrice() {
    return topPrice;
  }

  /** Returns the operator's purchases less its sales in an area, as of the last problem built. */
  NetDemandSchedule operatorDemand(int area) {
    return purchases[area].plus(sales[area]);
  }

  /**
   * Builds the one-sided problem, given the separated areas recorded so far. The operator's trades
   * in nested areas count toward its trade in their parent.
   */
  ClearingProblem buildProblem() {
    Rational unlimitedMw =
        Rational.sum(sellers.offers().stream().map(offer -> Rational.of(offer.mw())))
            .plus(Rational.ONE);
    for (int area = operators.size() - 1; area >= 0; area--) {
      NetDemandSchedule innerPurchases = NetDemandSchedule.ZERO;
      NetDemandSchedule innerSales = NetDemandSchedule.ZERO;
      for (int inner = area + 1; inner < operators.size(); inner++) {
        if (operators.get(inner).parent() == area) {
          innerPurchases =
              innerPurchases.plus(atParentPrice(inner, purchases[inner], sales[inner]));
          innerSales = innerSales.plus(atParentPrice(inner, sales[inner], purchases[inner]));
        }
      }
      purchases[area] = operators.get(area).purchases(unlimitedMw).max(innerPurchases);
      sales[area] = operators.get(area).sales().min(innerSales);
    }
    List<Area> areas = IntStream.range(0, operators.size()).mapToObj(this::buildArea).toList();
    List<Limit> limits =
        IntStream.range(0, sellers.limits().size()).mapToObj(this::buildLimit).toList();
    return new ClearingProblem(areas, offers, sellers.blocks(), limits);
  }

  /**
   * Returns the operator's purchases or sales in an area as a function of its parent's price. A
   * separated area trades the same MW at any parent price below its own.
   *
   * @param schedule the purchases or the sales
   * @param opposite the other of the two
   */
  private NetDemandSchedule atParentPrice(
      int area, NetDemandSchedule schedule, NetDemandSchedule opposite) {
    Vertex separated = separatedAreas.get(area);
    return separated == null
        ? schedule
        : schedule.heldAt(
            separated.price(),
            schedule
                .at(separated.price())
                .clamp(separated.mw().minus(opposite.at(separated.price()).clamp(Rational.ZERO))));
  }

  /**
   * Builds an area of the one-sided problem. The most that the operator can sell is added to both
   * the curve and the import limit, so that demand is never negative.
   */
  private Area buildArea(int area) {
    OperatorPosition operator = operators.get(area);
    Rational maxSold = sales[area].at(topPrice).above().negate();
    return new Area(
        operator.parent(),
        operatorDemand(area).toCurve(topPrice, maxSold.plus(bidMwIn(area))),
        maxSold.plus(operator.remainingImports()).plus(relief(area)),
        bids.stream()
            .map(bid -> Rational.of(bid.price().add(EPSILON)))
            .reduce(operator.curve().topPrice().max(operator.sellBackFloor()), Rational::max));
  }

  /**
   * Builds a limit of the one-sided problem. Trades may never take the capacity under a minimum
   * below it, or further below it (Attachment DD, section 5.12(b)(v)), so that part is firm.
   */
  private Limit buildLimit(int index) {
    Limit limit = sellers.limits().get(index);
    int constraint = operators.size() + index;
    Rational bid = bidMwIn(constraint);
    Rational firmMw = limit.mw().min(Rational.ZERO).plus(bid).minus(relief(constraint));
    return new Limit(
        limit.area(),
        limit.products(),
        limit.mw().plus(bid),
        limit.priceCap(),
        limit.priceCap() == null || firmMw.signum() <= 0 ? null : new Vertex(firmMw, topPrice),
        limit.season());
  }

  private Rational relief(int constraint) {
    return relieved.contains(constraint) ? RELIEF : Rational.ZERO;
  }

  /**
   * Relieves the constraints that priced at the artificial top, which would distort the product
   * adders. Returns whether there was a new one.
   */
  boolean relieve(Allocation allocation) {
    return !sellers.limits().isEmpty()
        && relieved.addAll(
            IntStream.range(0, sellers.constraintCount())
                .filter(
                    each ->
                        allocation.adder(each).signum() > 0
                            && !allocation.price(each).isBelow(topPrice.round(6)))
                .boxed()
                .toList());
  }

  private Rational bidMwIn(int constraint) {
    return bidMw(pricingKey -> sellers.countsIn(constraint, pricingKey));
  }

  Rational bidMw(Predicate<PricingKey> filter) {
    return Rational.sum(
        bids.stream()
            .filter(bid -> filter.test(bid.pricingKey()))
            .map(bid -> Rational.of(bid.mw())));
  }

  /**
   * Records the areas that priced above their parents. An earlier record is dropped if the area no
   * longer does so and its price has fallen below the recorded one.
   */
  void recordSeparatedAreas(Allocation allocation) {
    for (int area = 1; area < operators.size(); area++) {
      if (allocation.adder(area).signum() > 0) {
        separatedAreas.put(
            area,
            new Vertex(
                allocation
                    .total(area)
                    .minus(bidMwIn(area))
                    .plus(operators.get(area).remainingImports()),
                allocation.price(area)));
      } else {
        Rational price = allocation.price(area);
        separatedAreas.computeIfPresent(
            area, (unused, earlier) -> earlier.price().isAbove(price) ? null : earlier);
      }
    }
  }
}
