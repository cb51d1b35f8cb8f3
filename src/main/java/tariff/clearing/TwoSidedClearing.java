package tariff.clearing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.model.Vertex;

/**
 * A two-sided auction, put to the one-sided kernel. A bid becomes demand at any price, together
 * with an offer to do without it at the bid's price. The operator's sales, a sloped supply, become
 * demand that falls away as the price rises.
 */
public final class TwoSidedClearing {
  /** Makes a bid trade with an offer, or with the operator, at its own price. */
  private static final BigDecimal HAIR = new BigDecimal("1e-12");

  private final List<OperatorPosition> operators;
  private final ClearingProblem sellers;
  private final List<Offer> bids;
  private final List<Offer> lots;
  private final Rational top;
  private final NetDemandSchedule[] buying;
  private final NetDemandSchedule[] selling;
  private final Map<Integer, Vertex> apart = new HashMap<>();
  private final ClearingResult clearing;
  private final Rational[] prices;

  /**
   * Clears the auction.
   *
   * @param sellers the offers, blocks and limits; its areas give only the nesting
   */
  public TwoSidedClearing(
      List<OperatorPosition> operators, ClearingProblem sellers, List<Offer> bids, long workLimit) {
    this.operators = operators;
    this.sellers = sellers;
    this.bids = bids;
    lots =
        Stream.concat(
                sellers.offers().stream(),
                bids.stream()
                    .map(bid -> new Offer(bid.pricingKey(), bid.mw(), bid.price().add(HAIR))))
            .toList();
    top =
        Stream.concat(
                lots.stream().map(lot -> Rational.of(lot.price())),
                operators.stream().map(each -> each.curve().topPrice().max(each.sellBackFloor())))
            .reduce(Rational.ZERO, Rational::max)
            .plus(Rational.ONE);
    buying = new NetDemandSchedule[operators.size()];
    selling = new NetDemandSchedule[operators.size()];
    prices = new Rational[operators.size()];
    // What the operator trades in an area that prices apart counts in those around it, and is known
    // only once that area has cleared. Each round settles one more level of the nesting.
    ClearingProblem problem = market();
    ClearingResult found = ClearingResult.solve(problem, workLimit);
    for (int round = 0; round < operators.size(); round++) {
      noteApart(found.allocation());
      ClearingProblem next = market();
      if (next.areas().equals(problem.areas())) {
        break;
      }
      problem = next;
      found = ClearingResult.solve(problem, workLimit);
    }
    clearing = found;
    settlePrices();
  }

  private ClearingProblem market() {
    Rational plenty =
        Rational.sum(sellers.offers().stream().map(offer -> Rational.of(offer.mw())))
            .plus(Rational.ONE);
    for (int area = operators.size() - 1; area >= 0; area--) {
      NetDemandSchedule innerPurchases = NetDemandSchedule.NONE;
      NetDemandSchedule innerSales = NetDemandSchedule.NONE;
      for (int inner = area + 1; inner < operators.size(); inner++) {
        if (operators.get(inner).parent() == area) {
          innerPurchases =
              innerPurchases.plus(seenFromOutside(inner, buying[inner], selling[inner]));
          innerSales = innerSales.plus(seenFromOutside(inner, selling[inner], buying[inner]));
        }
      }
      buying[area] = operators.get(area).purchases(plenty).max(innerPurchases);
      selling[area] = operators.get(area).sales().min(innerSales);
    }
    List<Area> areas = IntStream.range(0, operators.size()).mapToObj(this::area).toList();
    List<Limit> limits = new ArrayList<>();
    for (int i = 0; i < sellers.limits().size(); i++) {
      Limit limit = sellers.limits().get(i);
      limits.add(
          new Limit(
              limit.area(),
              limit.products(),
              limit.mw().plus(bidIn(operators.size() + i)),
              limit.priceCap()));
    }
    return new ClearingProblem(areas, lots, sellers.blocks(), limits);
  }

  /** An area that prices apart trades the same at any lower price outside. */
  private NetDemandSchedule seenFromOutside(
      int area, NetDemandSchedule part, NetDemandSchedule otherPart) {
    Vertex own = apart.get(area);
    return own == null
        ? part
        : part.heldAt(
            own.price(),
            part.at(own.price())
                .clamp(own.mw().minus(otherPart.at(own.price()).clamp(Rational.ZERO))));
  }

  private Area area(int area) {
    OperatorPosition operator = operators.get(area);
    Rational mostSold = selling[area].at(top).above().negate();
    return new Area(
        operator.parent(),
        buying[area].plus(selling[area]).toCurve(top, mostSold.plus(bidIn(area))),
        mostSold.plus(operator.remainingImports()));
  }

  private Rational bidIn(int constraint) {
    return bidFor(pricingKey -> sellers.countsIn(constraint, pricingKey));
  }

  private Rational bidFor(Predicate<PricingKey> counts) {
    return Rational.sum(
        bids.stream()
            .filter(bid -> counts.test(bid.pricingKey()))
            .map(bid -> Rational.of(bid.mw())));
  }

  private void noteApart(Allocation allocation) {
    for (int area = 1; area < operators.size(); area++) {
      if (allocation.adder(area).signum() > 0) {
        apart.put(
            area,
            new Vertex(
                allocation
                    .total(area)
                    .minus(bidIn(area))
                    .plus(operators.get(area).remainingImports()),
                allocation.price(area)));
      } else {
        Rational price = allocation.price(area);
        apart.computeIfPresent(
            area, (unused, earlier) -> earlier.price().isAbove(price) ? null : earlier);
      }
    }
  }

  /**
   * The kernel gives the highest price that fits, which here may be one that nobody named. So an
   * area keeps its parent's price if that fits too, and where nothing trades it takes the lowest.
   */
  private void settlePrices() {
    Allocation allocation = clearing.allocation();
    for (int area = 0; area < prices.length; area++) {
      Area own = allocation.problem().areas().get(area);
      Rational highest = allocation.price(area);
      Rational outside = area == 0 ? Rational.ZERO : prices[own.parent()];
      Rational lowest =
          own.curve().lowestPriceAt(allocation.total(area).plus(own.importLimit())).min(highest);
      boolean trades = false;
      for (int lot = 0; lot < lots.size(); lot++) {
        PricingKey pricingKey = lots.get(lot).pricingKey();
        if (sellers.isWithin(pricingKey.area(), area)) {
          trades |=
              (lot < sellers.offers().size()
                          ? allocation.cleared(lot)
                          : bought(lot - sellers.offers().size()))
                      .round(6)
                      .signum()
                  > 0;
          if (allocation.cleared(lot).signum() > 0
              && allocation.price(pricingKey.area()).equals(highest)) {
            lowest =
                lowest.max(
                    Rational.of(lots.get(lot).price())
                        .minus(allocation.price(pricingKey))
                        .plus(highest));
          }
        }
      }
      if (area > 0 && (allocation.adder(area).signum() == 0 || !lowest.isAbove(outside))) {
        prices[area] = outside;
      } else {
        prices[area] = trades && highest.isBelow(top) ? highest : lowest.max(outside);
      }
    }
  }

  public ClearingResult clearing() {
    return clearing;
  }

  public Rational price(int area) {
    return prices[area];
  }

  public Rational bought(int bid) {
    return Rational.of(bids.get(bid).mw())
        .minus(clearing.allocation().cleared(sellers.offers().size() + bid));
  }

  /** MW sold less MW bought by the bidders, in an area or under a limit. */
  public Rational netMw(int constraint) {
    return netMw(pricingKey -> sellers.countsIn(constraint, pricingKey));
  }

  public Rational netMw(Predicate<PricingKey> counts) {
    return clearing.allocation().total(counts).minus(bidFor(counts));
  }

  /** What the bidders and the operator together want of an area's offers, by price. */
  public Curve demand(int area) {
    NetDemandSchedule wanted =
        buying[area]
            .plus(selling[area])
            .plus(NetDemandSchedule.level(operators.get(area).remainingImports().negate()));
    NavigableMap<Rational, Rational> byPrice = new TreeMap<>();
    bids.stream()
        .filter(bid -> sellers.countsIn(area, bid.pricingKey()))
        .forEach(
            bid -> byPrice.merge(Rational.of(bid.price()), Rational.of(bid.mw()), Rational::plus));
    wanted = wanted.plus(NetDemandSchedule.ofBids(byPrice)).max(NetDemandSchedule.NONE);
    return wanted.toCurve(wanted.steps().lastKey().plus(Rational.ONE), Rational.ZERO);
  }

  /** What the operator bought in an area; below zero, what it sold back. */
  public Rational operatorMw(int area) {
    return area == 0
        ? netMw(0)
        : buying[area]
            .plus(selling[area])
            .at(clearing.allocation().price(area))
            .clamp(netMw(area).plus(operators.get(area).remainingImports()));
  }
}
