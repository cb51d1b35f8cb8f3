package tariff.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Shifts the upper parts of a demand curve to the left, to remove demand that withdraws at or above
 * a given price. PJM adjusts its curves this way for Price Responsive Demand (Manual 18, section
 * 3.4.1).
 */
public final class CurveShift {
  private CurveShift() {}

  /**
   * Returns the shifted curve.
   *
   * @param steps the reductions; each moves the part of the curve at or above its price to the left
   *     by its MW
   * @param decimals the decimals of MW to keep. The point at which a step cuts a sloped part is
   *     rounded before it is shifted, and every vertex is rounded afterward.
   */
  public static Curve shiftLeft(Curve curve, List<Vertex> steps, int decimals) {
    // Rebuild the curve from the highest price down. At each price, add the points that the steps
    // at that price move, and then the point from which the curve continues below it.
    NavigableSet<Rational> prices = new TreeSet<>(Comparator.reverseOrder());
    curve.vertices().forEach(vertex -> prices.add(vertex.price()));
    steps.stream()
        .map(Vertex::price)
        .filter(price -> price.isBelow(curve.topPrice()) && price.isAbove(curve.last().price()))
        .forEach(prices::add);

    List<Vertex> shifted = new ArrayList<>();
    for (Rational price : prices) {
      Rational shiftAbove = sumMw(steps, step -> !step.price().isAbove(price));
      Rational shiftBelow = sumMw(steps, step -> step.price().isBelow(price));
      List<Rational> quantities = quantitiesAt(curve, price, decimals);
      quantities.forEach(mw -> shifted.add(new Vertex(mw.minus(shiftAbove), price)));
      if (price.isAbove(curve.last().price())) {
        shifted.add(new Vertex(quantities.get(quantities.size() - 1).minus(shiftBelow), price));
      }
    }
    return new Curve(clipAtZeroMw(shifted), curve.openEnded()).withMwRounded(decimals);
  }

  private static Rational sumMw(List<Vertex> steps, Predicate<Vertex> filter) {
    return Rational.sum(steps.stream().filter(filter).map(Vertex::mw));
  }

  /**
   * Returns the MW of the curve's vertices at this price or, if it has none there, the rounded MW
   * at which it crosses the price.
   */
  private static List<Rational> quantitiesAt(Curve curve, Rational price, int decimals) {
    List<Rational> quantities =
        curve.vertices().stream().filter(v -> v.price().equals(price)).map(Vertex::mw).toList();
    if (!quantities.isEmpty()) {
      return quantities;
    }
    Rational crossing = curve.demandAt(price).orElseThrow().round(decimals);
    for (Vertex vertex : curve.vertices()) {
      // Rounding must not move the crossing past a neighboring vertex.
      crossing =
          vertex.price().isAbove(price) ? crossing.max(vertex.mw()) : crossing.min(vertex.mw());
    }
    return List.of(crossing);
  }

  /** Removes the part of the shifted curve that lies to the left of 0 MW. */
  private static List<Vertex> clipAtZeroMw(List<Vertex> shifted) {
    Vertex origin = shifted.get(0);
    Curve rebased =
        new Curve(
            shifted.stream().map(v -> new Vertex(v.mw().minus(origin.mw()), v.price())).toList(),
            true);
    List<Vertex> kept = new ArrayList<>();
    kept.add(new Vertex(Rational.ZERO, rebased.highestPriceAt(origin.mw().negate())));
    shifted.stream().filter(vertex -> vertex.mw().signum() >= 0).forEach(kept::add);
    return kept;
  }
}
