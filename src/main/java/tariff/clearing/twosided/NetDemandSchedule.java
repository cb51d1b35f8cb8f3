package tariff.clearing.twosided;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.model.Vertex;

/**
 * Net demand in MW as a function of price. It never rises with price, and a negative value is a
 * sale.
 *
 * <p>It is linear between its steps and constant beyond them. Unlike a {@link Curve}, it gives
 * quantity by price, so schedules can be added, and their maximum or minimum taken, in exact
 * arithmetic.
 *
 * @param steps the breakpoints, by price
 */
record NetDemandSchedule(NavigableMap<Rational, Step> steps) {
  static final NetDemandSchedule ZERO = constant(Rational.ZERO);

  /**
   * The demand on either side of one price. The two differ where demand jumps at that price.
   *
   * @param below the MW demanded just below the price
   * @param above the MW demanded just above the price, which is never more
   */
  record Step(Rational below, Rational above) {
    Rational clamp(Rational mw) {
      return mw.max(above).min(below);
    }
  }

  static NetDemandSchedule constant(Rational mw) {
    return new NetDemandSchedule(new TreeMap<>(Map.of(Rational.ZERO, new Step(mw, mw))));
  }

  /**
   * Returns the schedule of a demand curve.
   *
   * @param mwBelowLowestPrice the MW demanded below the curve's lowest price, if that is more than
   *     the curve's last vertex
   */
  static NetDemandSchedule of(Curve curve, Rational mwBelowLowestPrice) {
    NavigableMap<Rational, Step> steps = new TreeMap<>();
    curve
        .vertices()
        .forEach(
            vertex ->
                steps.merge(
                    vertex.price(),
                    new Step(vertex.mw(), vertex.mw()),
                    (left, right) -> new Step(right.below, left.above)));
    steps.merge(
        steps.firstKey(),
        new Step(mwBelowLowestPrice, mwBelowLowestPrice),
        (own, end) -> new Step(own.below.max(mwBelowLowestPrice), own.above));
    return new NetDemandSchedule(steps);
  }

  /** Returns the schedule of a set of bids, given the MW that are bid at each price. */
  static NetDemandSchedule ofBids(NavigableMap<Rational, Rational> bids) {
    NavigableMap<Rational, Step> steps = new TreeMap<>();
    Rational higherBidsMw = Rational.ZERO;
    for (Map.Entry<Rational, Rational> bid : bids.descendingMap().entrySet()) {
      steps.put(bid.getKey(), new Step(higherBidsMw.plus(bid.getValue()), higherBidsMw));
      higherBidsMw = higherBidsMw.plus(bid.getValue());
    }
    return bids.isEmpty() ? ZERO : new NetDemandSchedule(steps);
  }

  Step at(Rational price) {
    Map.Entry<Rational, Step> low = steps.floorEntry(price);
    Map.Entry<Rational, Step> high = steps.ceilingEntry(price);
    if (low != null && low.getKey().equals(price)) {
      return low.getValue();
    }
    Rational mw;
    if (low == null || high == null) {
      mw = low == null ? steps.firstEntry().getValue().below : low.getValue().above;
    } else {
      Rational share = price.minus(low.getKey()).dividedBy(high.getKey().minus(low.getKey()));
      mw =
          low.getValue().above.plus(high.getValue().below.minus(low.getValue().above).times(share));
    }
    return new Step(mw, mw);
  }

  NetDemandSchedule plus(NetDemandSchedule other) {
    return combine(other, Rational::plus);
  }

  NetDemandSchedule max(NetDemandSchedule other) {
    return combine(other, Rational::max);
  }

  NetDemandSchedule min(NetDemandSchedule other) {
    return combine(other, Rational::min);
  }

  /**
   * Applies an operation at every breakpoint of either schedule and wherever the two cross, so that
   * the result is linear in between.
   */
  private NetDemandSchedule combine(NetDemandSchedule other, BinaryOperator<Rational> operation) {
    NavigableSet<Rational> prices = new TreeSet<>(steps.keySet());
    prices.addAll(other.steps.keySet());
    List<Rational> breakpoints = List.copyOf(prices);
    for (int i = 1; i < breakpoints.size(); i++) {
      Rational from = breakpoints.get(i - 1);
      Rational to = breakpoints.get(i);
      Rational startDifference = at(from).above.minus(other.at(from).above);
      Rational endDifference = at(to).below.minus(other.at(to).below);
      if (startDifference.signum() * endDifference.signum() < 0) {
        prices.add(
            from.plus(
                to.minus(from)
                    .times(startDifference.dividedBy(startDifference.minus(endDifference)))));
      }
    }
    NavigableMap<Rational, Step> combined = new TreeMap<>();
    prices.forEach(
        price ->
            combined.put(
                price,
                new Step(
                    operation.apply(at(price).below, other.at(price).below),
                    operation.apply(at(price).above, other.at(price).above))));
    return new NetDemandSchedule(combined);
  }

  /** Returns a schedule that is constant at {@code mw} below this price, and unchanged above it. */
  NetDemandSchedule heldAt(Rational price, Rational mw) {
    NavigableMap<Rational, Step> held = new TreeMap<>(steps.tailMap(price, false));
    held.put(price, new Step(mw, at(price).above));
    return new NetDemandSchedule(held);
  }

  /**
   * Converts the schedule to a demand curve.
   *
   * @param topPrice the price at which the curve starts, which must be above every step
   * @param shift the MW by which the curve is moved to the right
   */
  Curve toCurve(Rational topPrice, Rational shift) {
    List<Vertex> vertices =
        new ArrayList<>(List.of(new Vertex(at(topPrice).above.plus(shift), topPrice)));
    steps
        .headMap(topPrice, false)
        .descendingMap()
        .forEach(
            (price, step) -> {
              vertices.add(new Vertex(step.above.plus(shift), price));
              vertices.add(new Vertex(step.below.plus(shift), price));
            });
    return Curve.through(vertices).withVerticalEnd();
  }
}
