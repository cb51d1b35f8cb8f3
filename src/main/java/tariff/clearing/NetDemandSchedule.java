package tariff.clearing;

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

/** MW by price, never rising: straight between its steps, and level beyond them. */
record NetDemandSchedule(NavigableMap<Rational, Step> steps) {
  static final NetDemandSchedule NONE = level(Rational.ZERO);

  /** The MW just below a price, and just above it. */
  record Step(Rational below, Rational above) {
    Rational clamp(Rational mw) {
      return mw.max(above).min(below);
    }
  }

  static NetDemandSchedule level(Rational mw) {
    return new NetDemandSchedule(new TreeMap<>(Map.of(Rational.ZERO, new Step(mw, mw))));
  }

  /**
   * What a curve takes.
   *
   * @param beyond what it takes below its lowest price
   */
  static NetDemandSchedule of(Curve curve, Rational beyond) {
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
        new Step(beyond, beyond),
        (own, end) -> new Step(own.below.max(beyond), own.above));
    return new NetDemandSchedule(steps);
  }

  /** From the MW that are bid at each price. */
  static NetDemandSchedule ofBids(NavigableMap<Rational, Rational> bids) {
    NavigableMap<Rational, Step> steps = new TreeMap<>();
    Rational dearer = Rational.ZERO;
    for (Map.Entry<Rational, Rational> bid : bids.descendingMap().entrySet()) {
      steps.put(bid.getKey(), new Step(dearer.plus(bid.getValue()), dearer));
      dearer = dearer.plus(bid.getValue());
    }
    return bids.isEmpty() ? NONE : new NetDemandSchedule(steps);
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

  private NetDemandSchedule combine(NetDemandSchedule other, BinaryOperator<Rational> operation) {
    NavigableSet<Rational> prices = new TreeSet<>(steps.keySet());
    prices.addAll(other.steps.keySet());
    List<Rational> corners = List.copyOf(prices);
    for (int i = 1; i < corners.size(); i++) {
      Rational from = corners.get(i - 1);
      Rational to = corners.get(i);
      Rational lead = at(from).above.minus(other.at(from).above);
      Rational endLead = at(to).below.minus(other.at(to).below);
      if (lead.signum() * endLead.signum() < 0) {
        prices.add(from.plus(to.minus(from).times(lead.dividedBy(lead.minus(endLead)))));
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

  /** Stays at these MW for every price up to this one. */
  NetDemandSchedule heldAt(Rational price, Rational mw) {
    NavigableMap<Rational, Step> held = new TreeMap<>(steps.tailMap(price, false));
    held.put(price, new Step(mw, at(price).above));
    return new NetDemandSchedule(held);
  }

  /**
   * As a curve that starts at {@code top}, which is above every step, moved right by {@code shift}.
   */
  Curve toCurve(Rational top, Rational shift) {
    List<Vertex> vertices = new ArrayList<>(List.of(new Vertex(at(top).above.plus(shift), top)));
    steps
        .headMap(top, false)
        .descendingMap()
        .forEach(
            (price, step) -> {
              vertices.add(new Vertex(step.above.plus(shift), price));
              vertices.add(new Vertex(step.below.plus(shift), price));
            });
    return Curve.through(vertices).withVerticalEnd();
  }
}
