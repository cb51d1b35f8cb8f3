package tariff.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tariff.diagnostic.InvalidValueException;

/**
 * A demand curve: straight lines between vertices, from 0 MW, never rising and never doubling back.
 *
 * @param openEnded whether the last price runs on without end; otherwise nothing is bought beyond
 *     the last vertex
 */
public record Curve(List<Vertex> vertices, boolean openEnded) {
  /**
   * Drops repeated vertices.
   *
   * @throws InvalidValueException if the vertices make no demand curve
   */
  public Curve {
    List<Vertex> kept = new ArrayList<>();
    for (Vertex vertex : vertices) {
      if (!kept.isEmpty()) {
        requireFalling(kept.get(kept.size() - 1), vertex);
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

  private static void requireFalling(Vertex from, Vertex to) {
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

  /** Level from the price axis to the first point, then through the others. */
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

  /** The price at this quantity; on a vertical part, its top. */
  public Rational highestPriceAt(Rational mw) {
    for (int i = 0; i < vertices.size(); i++) {
      Vertex to = vertices.get(i);
      if (!to.mw().isBelow(mw)) {
        return i == 0 ? to.price() : priceBetween(vertices.get(i - 1), to, mw);
      }
    }
    return priceBeyondEnd();
  }

  /** The price at this quantity; on a vertical part, its foot. */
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

  /** The most that is bought at this price; empty when there is no limit. */
  public Optional<Rational> demandAt(Rational price) {
    for (int i = 0; i < vertices.size(); i++) {
      Vertex to = vertices.get(i);
      if (to.price().isBelow(price)) {
        return Optional.of(i == 0 ? Rational.ZERO : mwBetween(vertices.get(i - 1), to, price));
      }
    }
    return openEnded ? Optional.empty() : Optional.of(last().mw());
  }

  /** The area between the curve and a price, where the curve is above it, up to a quantity. */
  public Rational areaAbove(Rational price, Rational mw) {
    Rational end = demandAt(price).orElse(mw).min(mw);
    Rational twice = Rational.ZERO;
    for (int i = 0; i < vertices.size() && vertices.get(i).mw().isBelow(end); i++) {
      Vertex from = vertices.get(i);
      Vertex to =
          i + 1 < vertices.size() && !vertices.get(i + 1).mw().isAbove(end)
              ? vertices.get(i + 1)
              : new Vertex(end, highestPriceAt(end));
      twice =
          twice.plus(
              from.price()
                  .plus(to.price())
                  .minus(price)
                  .minus(price)
                  .times(to.mw().minus(from.mw())));
    }
    return twice.dividedBy(Rational.of(2));
  }

  private static Rational priceBetween(Vertex from, Vertex to, Rational mw) {
    Rational share = mw.minus(from.mw()).dividedBy(to.mw().minus(from.mw()));
    return from.price().plus(to.price().minus(from.price()).times(share));
  }

  private static Rational mwBetween(Vertex from, Vertex to, Rational price) {
    Rational share = from.price().minus(price).dividedBy(from.price().minus(to.price()));
    return from.mw().plus(to.mw().minus(from.mw()).times(share));
  }

  /** Drops straight down from the last vertex to a price of zero. */
  public Curve withVerticalEnd() {
    List<Vertex> ended = new ArrayList<>(vertices);
    ended.add(new Vertex(last().mw(), Rational.ZERO));
    return new Curve(ended, false);
  }

  /** Level at the cap until the cap meets the curve. A cap above the curve changes nothing. */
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

  /** Level at the floor from where the floor meets the curve, without end. */
  public Curve flooredAt(Rational floor) {
    if (openEnded && !last().price().isBelow(floor)) {
      return this;
    }
    List<Vertex> floored = new ArrayList<>();
    vertices.stream().filter(vertex -> vertex.price().isAbove(floor)).forEach(floored::add);
    int above = floored.size();
    Rational meets;
    if (above == 0) {
      meets = Rational.ZERO;
    } else if (above == vertices.size()) {
      meets = last().mw();
    } else {
      meets = mwBetween(vertices.get(above - 1), vertices.get(above), floor);
    }
    floored.add(new Vertex(meets, floor));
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
