package tariff.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tariff.diagnostic.InvalidValueException;

/**
 * A piecewise linear demand curve, such as PJM's Variable Resource Requirement (VRR) curve.
 *
 * <p>It starts at 0 MW and joins its vertices with straight lines. From one vertex to the next, the
 * quantity never falls and the price never rises, so flat and vertical parts are allowed. No price
 * is negative.
 *
 * @param vertices the vertices, from left to right
 * @param openEnded whether the last price continues for any greater quantity, as under a price
 *     floor; otherwise nothing is bought beyond the last vertex
 */
public record Curve(List<Vertex> vertices, boolean openEnded) {
  /**
   * Validates the vertices and drops repeated ones.
   *
   * @throws InvalidValueException if they do not form a demand curve
   */
  public Curve {
    List<Vertex> kept = new ArrayList<>();
    for (Vertex vertex : vertices) {
      if (!kept.isEmpty()) {
        requireMonotonic(kept.get(kept.size() - 1), vertex);
      }
      if (kept.isEmpty() || !kept.get(kept.size() - 1).equals(vertex)) {
        kept.add(vertex);
      }
    }
    if (kept.isEmpty() || kept.get(0).mw().signum() != 0) {
      throw new InvalidValueException("The curve does not start at 0 MW.");
    }
    Rational lowest = kept.get(kept.size() - 1).price();
    if (lowest.signum() < 0) {
      throw new InvalidValueException("The curve falls below zero, to a price of " + lowest + ".");
    }
    vertices = List.copyOf(kept);
  }

  private static void requireMonotonic(Vertex from, Vertex to) {
    if (to.mw().isBelow(from.mw())) {
      throw new InvalidValueException(
          "The curve doubles back, from %s MW to %s MW.".formatted(from.mw(), to.mw()));
    }
    if (to.price().isAbove(from.price())) {
      throw new InvalidValueException(
          "The curve rises, from a price of %s at %s MW to %s at %s MW."
              .formatted(from.price(), from.mw(), to.price(), to.mw()));
    }
  }

  /** Returns the curve that is flat from 0 MW to the first point and then joins the points. */
  public static Curve through(List<Vertex> points) {
    List<Vertex> vertices = new ArrayList<>(points);
    vertices.add(0, new Vertex(Rational.ZERO, points.get(0).price()));
    return new Curve(vertices, false);
  }

  public Rational topPrice() {
    return vertices.get(0).price();
  }

  public Vertex last() {
    return vertices.get(vertices.size() - 1);
  }

  /** Returns the price at this quantity. On a vertical part, returns the price at its top. */
  public Rational highestPriceAt(Rational mw) {
    for (int i = 0; i < vertices.size(); i++) {
      Vertex to = vertices.get(i);
      if (!to.mw().isBelow(mw)) {
        return i == 0 ? to.price() : priceBetween(vertices.get(i - 1), to, mw);
      }
    }
    return priceBeyondEnd();
  }

  /** Returns the price at this quantity. On a vertical part, returns the price at its bottom. */
  public Rational lowestPriceAt(Rational mw) {
    for (int i = 1; i < vertices.size(); i++) {
      if (vertices.get(i).mw().isAbove(mw)) {
        return priceBetween(vertices.get(i - 1), vertices.get(i), mw);
      }
    }
    return priceBeyondEnd();
  }

  private Rational priceBeyondEnd() {
    return openEnded ? last().price() : Rational.ZERO;
  }

  /** Returns the most MW that are demanded at this price, or empty if demand is unlimited. */
  public Optional<Rational> demandAt(Rational price) {
    for (int i = 0; i < vertices.size(); i++) {
      Vertex to = vertices.get(i);
      if (to.price().isBelow(price)) {
        return Optional.of(i == 0 ? Rational.ZERO : mwBetween(vertices.get(i - 1), to, price));
      }
    }
    return openEnded ? Optional.empty() : Optional.of(last().mw());
  }

  /**
   * Returns the area below the curve and above {@code price}, from 0 MW to {@code mw}. This is the
   * consumer surplus, in price times MW.
   */
  public Rational areaAbove(Rational price, Rational mw) {
    Rational end = demandAt(price).orElse(mw).min(mw);
    Rational twiceArea = Rational.ZERO;
    for (int i = 0; i < vertices.size() && vertices.get(i).mw().isBelow(end); i++) {
      Vertex from = vertices.get(i);
      Vertex to =
          i + 1 < vertices.size() && !vertices.get(i + 1).mw().isAbove(end)
              ? vertices.get(i + 1)
              : new Vertex(end, highestPriceAt(end));
      twiceArea =
          twiceArea.plus(
              from.price()
                  .plus(to.price())
                  .minus(price)
                  .minus(price)
                  .times(to.mw().minus(from.mw())));
    }
    return twiceArea.dividedBy(Rational.of(2));
  }

  private static Rational priceBetween(Vertex from, Vertex to, Rational mw) {
    Rational share = mw.minus(from.mw()).dividedBy(to.mw().minus(from.mw()));
    return from.price().plus(to.price().minus(from.price()).times(share));
  }

  private static Rational mwBetween(Vertex from, Vertex to, Rational price) {
    Rational share = from.price().minus(price).dividedBy(from.price().minus(to.price()));
    return from.mw().plus(to.mw().minus(from.mw()).times(share));
  }

  /** Returns this curve with a vertical drop from its last vertex to a price of zero. */
  public Curve withVerticalEnd() {
    List<Vertex> ended = new ArrayList<>(vertices);
    ended.add(new Vertex(last().mw(), Rational.ZERO));
    return new Curve(ended, false);
  }

  /** Returns this curve with every price above the cap lowered to the cap. */
  public Curve cappedAt(Rational cap) {
    if (!cap.isBelow(topPrice())) {
      return this;
    }
    List<Vertex> capped = new ArrayList<>();
    capped.add(new Vertex(Rational.ZERO, cap));
    capped.add(new Vertex(demandAt(cap).orElse(last().mw()), cap));
    vertices.stream().filter(vertex -> vertex.price().isBelow(cap)).forEach(capped::add);
    return new Curve(capped, openEnded);
  }

  /**
   * Returns this curve with every price below the floor raised to the floor. The result is
   * open-ended: it demands any quantity at its last price.
   */
  public Curve flooredAt(Rational floor) {
    if (openEnded && !last().price().isBelow(floor)) {
      return this;
    }
    List<Vertex> floored = new ArrayList<>();
    vertices.stream().filter(vertex -> vertex.price().isAbove(floor)).forEach(floored::add);
    int countAbove = floored.size();
    Rational floorStartMw;
    if (countAbove == 0) {
      floorStartMw = Rational.ZERO;
    } else if (countAbove == vertices.size()) {
      floorStartMw = last().mw();
    } else {
      floorStartMw = mwBetween(vertices.get(countAbove - 1), vertices.get(countAbove), floor);
    }
    floored.add(new Vertex(floorStartMw, floor));
    floored.add(new Vertex(last().mw(), floor));
    return new Curve(floored, true);
  }

  public Curve withMwTimes(Rational factor) {
    return new Curve(
        vertices.stream().map(v -> new Vertex(v.mw().times(factor), v.price())).toList(),
        openEnded);
  }

  public Curve withMwRounded(int decimals) {
    return new Curve(
        vertices.stream().map(v -> new Vertex(v.mw().round(decimals), v.price())).toList(),
        openEnded);
  }
}
