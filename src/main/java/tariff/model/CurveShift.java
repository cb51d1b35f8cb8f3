package tariff.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Moves parts of a curve to the left, as demand that withdraws above a price does. */
public final class CurveShift {
  private CurveShift() {}

  /**
   * Each step moves the part of the curve at or above its price left by its MW. Where a step cuts a
   * slope, the cut is rounded before it moves; every vertex is rounded after.
   */
  public static Curve shiftLeft(Curve curve, List<Vertex> steps, int decimals) {
    // The curve is rebuilt a price at a time: what is bought just above it, then at it.
    NavigableSet<Rational> prices = new TreeSet<>(Comparator.reverseOrder());
    curve.vertices().forEach(vertex -> prices.add(vertex.price()));
    steps.stream()
        .map(Vertex::price)
        .filter(price -> price.isBelow(curve.topPrice()) && price.isAbove(curve.last().price()))
        .forEach(prices::add);

    List<Vertex> moved = new ArrayList<>();
    for (Rational price : prices) {
      Rational shiftAbove = sum(steps, step -> !step.price().isAbove(price));
      Rational shiftBelow = sum(steps, step -> step.price().isBelow(price));
      List<Rational> level = levelAt(curve, price, decimals);
      level.forEach(mw -> moved.add(new Vertex(mw.minus(shiftAbove), price)));
      if (price.isAbove(curve.last().price())) {
        moved.add(new Vertex(level.get(level.size() - 1).minus(shiftBelow), price));
      }
    }
    return new Curve(fromAxis(moved), curve.openEnded()).withMwRounded(decimals);
  }

  private static Rational sum(List<Vertex> steps, Predicate<Vertex> counts) {
    return Rational.sum(steps.stream().filter(counts).map(Vertex::mw));
  }

  /** The quantities of the vertices at this price, or else of the cut that it makes. */
  private static List<Rational> levelAt(Curve curve, Rational price, int decimals) {
    List<Rational> level =
        curve.vertices().stream().filter(v -> v.price().equals(price)).map(Vertex::mw).toList();
    if (!level.isEmpty()) {
      return level;
    }
    Rational cut = curve.demandAt(price).orElseThrow().round(decimals);
    for (Vertex vertex : curve.vertices()) {
      // Rounding must not carry the cut past a neighbour.
      cut = vertex.price().isAbove(price) ? cut.max(vertex.mw()) : cut.min(vertex.mw());
    }
    return List.of(cut);
  }

  /** Cuts off what has moved to the left of the price axis. */
  private static List<Vertex> fromAxis(List<Vertex> moved) {
    Vertex origin = moved.get(0);
    Curve unmoved =
        new Curve(
            moved.stream().map(v -> new Vertex(v.mw().minus(origin.mw()), v.price())).toList(),
            true);
    List<Vertex> kept = new ArrayList<>();
    kept.add(new Vertex(Rational.ZERO, unmoved.highestPriceAt(origin.mw().negate())));
    moved.stream().filter(vertex -> vertex.mw().signum() >= 0).forEach(kept::add);
    return kept;
  }
}
