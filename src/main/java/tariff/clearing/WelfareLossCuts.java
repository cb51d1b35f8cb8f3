package tariff.clearing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tariff.model.Curve;
import tariff.model.Rational;

/**
 * What one constraint adds to the cost of a choice of blocks, as its total moves from where it
 * stands with every block flexible. That loss is convex and never below zero.
 */
final class WelfareLossCuts {
  private static final int DOUBLINGS = 18;
  private static final double FLAT = 1e-4;

  private final @Nullable Curve curve;
  private final Rational start;
  private final Rational adder;
  private final Rational outside;
  private final Rational startArea;
  private final NavigableMap<Double, Tangent> tangents = new TreeMap<>();

  /** A line that the loss is nowhere below; {@code loss} is its height where it touches. */
  record Tangent(double slope, double intercept, double loss) {}

  WelfareLossCuts(Allocation flexible, int index) {
    Constraint constraint = flexible.problem().constraint(index);
    curve = constraint.curve();
    start = flexible.total(index).plus(constraint.offset());
    adder = flexible.adder(index);
    outside = curve == null ? Rational.ZERO : flexible.price(index).minus(adder);
    startArea = area(start);
    for (double move = 0.25; move < 1 << DOUBLINGS; move *= Math.sqrt(2)) {
      touch(move);
      touch(-move);
    }
    if (curve != null) {
      add(Rational.ZERO, curve.highestPriceAt(start));
      add(Rational.ZERO, curve.lowestPriceAt(start));
    }
  }

  /** The area between the curve and the price outside, which is held where it stands. */
  private Rational area(Rational mw) {
    return curve == null ? Rational.ZERO : curve.areaAbove(outside, mw);
  }

  /** What the curve gains when the constraint's total moves by this much. */
  Rational gain(Rational move) {
    return area(start.plus(move)).minus(startArea);
  }

  /** The furthest that the total can rise: a maximum's room, else without end. */
  double room() {
    return curve == null ? Math.max(0, -start.toDouble()) : Double.POSITIVE_INFINITY;
  }

  void touch(double near) {
    Rational move = Rational.of(BigDecimal.valueOf(near).setScale(3, RoundingMode.HALF_UP));
    if (curve == null) {
      add(move, Rational.ZERO);
    } else {
      move = move.max(start.negate());
      add(move, curve.highestPriceAt(start.plus(move)));
    }
  }

  private void add(Rational move, Rational price) {
    Rational loss = adder.times(move).minus(gain(move));
    Rational slope = adder.minus(price.minus(outside).max(Rational.ZERO));
    // A slope near zero adds nothing to the bound, and upsets the solver.
    if (Math.abs(slope.toDouble()) > FLAT) {
      tangents.putIfAbsent(
          slope.toDouble(),
          new Tangent(slope.toDouble(), loss.minus(slope.times(move)).toDouble(), loss.toDouble()));
    }
  }

  /** The tangents that matter while the loss stays within the budget. */
  List<Tangent> tangents(double budget) {
    List<Tangent> near = new ArrayList<>();
    for (Collection<Tangent> side :
        List.of(
            tangents.tailMap(0.0, true).values(),
            tangents.headMap(0.0, false).descendingMap().values())) {
      for (Tangent tangent : side) {
        near.add(tangent);
        if (tangent.loss > budget) {
          break;
        }
      }
    }
    return near;
  }
}
