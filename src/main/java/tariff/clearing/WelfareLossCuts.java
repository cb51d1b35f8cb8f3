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
 * Gives linear lower bounds on the welfare that one constraint loses when a choice of blocks
 * changes its cleared MW. A mixed-integer linear program needs them because the loss is piecewise
 * quadratic.
 *
 * <p>For a change of {@code d} MW from the flexible clearing, in which every block is treated as
 * flexible, the loss is {@code adder * d - benefit(d)}. The adder is the constraint's shadow price
 * in that clearing.
 *
 * <p>The method is outer approximation by tangents (Kelley's cutting planes). The loss is convex
 * and never negative, so no tangent lies above it and a bound built from tangents is valid. The
 * tangents only guide the search: the cost of a choice comes from {@link #benefit}, which is exact.
 */
final class WelfareLossCuts {
  /** The initial tangents cover changes of up to 2 to this power, in MW. */
  private static final int MAX_CHANGE_LOG2 = 18;

  private static final double MIN_SLOPE = 1e-4;

  private final @Nullable Curve curve;

  /** The constraint's total plus its offset in the flexible clearing, in MW. */
  private final Rational startMw;

  private final Rational adder;

  /** The price of the enclosing constraints in the flexible clearing, which is held fixed. */
  private final Rational enclosingPrice;

  private final Rational startArea;
  private final NavigableMap<Double, Tangent> tangents = new TreeMap<>();

  /**
   * A line that touches the loss at one point and is nowhere above it.
   *
   * @param loss the loss at the point of contact
   */
  record Tangent(double slope, double intercept, double loss) {}

  private WelfareLossCuts(
      @Nullable Curve curve, Rational startMw, Rational adder, Rational enclosingPrice) {
    this.curve = curve;
    this.startMw = startMw;
    this.adder = adder;
    this.enclosingPrice = enclosingPrice;
    this.startArea = areaUpTo(startMw);
  }

  /** Creates the cuts for a constraint, with initial tangents at geometrically spaced changes. */
  static WelfareLossCuts of(Allocation flexible, int index) {
    Constraint constraint = flexible.problem().constraint(index);
    Curve curve = constraint.curve();
    Rational startMw = flexible.total(index).plus(constraint.offset());
    Rational adder = flexible.adder(index);
    Rational enclosingPrice = curve == null ? Rational.ZERO : flexible.price(index).minus(adder);
    WelfareLossCuts cuts = new WelfareLossCuts(curve, startMw, adder, enclosingPrice);
    for (double change = 0.25; change < 1 << MAX_CHANGE_LOG2; change *= Math.sqrt(2)) {
      cuts.addTangent(change);
      cuts.addTangent(-change);
    }
    if (curve != null) {
      cuts.addTangentAt(Rational.ZERO, curve.highestPriceAt(startMw));
      cuts.addTangentAt(Rational.ZERO, curve.lowestPriceAt(startMw));
    }
    return cuts;
  }

  /** Returns the area between the curve and the enclosing price, up to this quantity. */
  private Rational areaUpTo(Rational mw) {
    return curve == null ? Rational.ZERO : curve.areaAbove(enclosingPrice, mw);
  }

  /**
   * Returns the change in the area between the curve and the enclosing price when the constraint's
   * total changes by this many MW.
   */
  Rational benefit(Rational change) {
    return areaUpTo(startMw.plus(change)).minus(startArea);
  }

  /** Returns the most MW by which the total can rise: the slack of a maximum, or else infinity. */
  double maxIncrease() {
    return curve == null ? Math.max(0, -startMw.toDouble()) : Double.POSITIVE_INFINITY;
  }

  /** Adds the tangent at a change of about this many MW. */
  void addTangent(double approximateChange) {
    Rational change =
        Rational.of(BigDecimal.valueOf(approximateChange).setScale(3, RoundingMode.HALF_UP));
    if (curve == null) {
      addTangentAt(change, Rational.ZERO);
    } else {
      change = change.max(startMw.negate());
      addTangentAt(change, curve.highestPriceAt(startMw.plus(change)));
    }
  }

  private void addTangentAt(Rational change, Rational price) {
    Rational loss = adder.times(change).minus(benefit(change));
    Rational slope = adder.minus(price.minus(enclosingPrice).max(Rational.ZERO));
    // A slope near zero adds almost nothing to the bound, and causes numerical trouble in the
    // solver.
    if (Math.abs(slope.toDouble()) > MIN_SLOPE) {
      tangents.putIfAbsent(
          slope.toDouble(),
          new Tangent(
              slope.toDouble(), loss.minus(slope.times(change)).toDouble(), loss.toDouble()));
    }
  }

  /** Returns the tangents on each side of zero, out to the first whose loss exceeds the budget. */
  List<Tangent> tangents(double budget) {
    List<Tangent> relevant = new ArrayList<>();
    for (Collection<Tangent> side :
        List.of(
            tangents.tailMap(0.0, true).values(),
            tangents.headMap(0.0, false).descendingMap().values())) {
      for (Tangent tangent : side) {
        relevant.add(tangent);
        if (tangent.loss > budget) {
          break;
        }
      }
    }
    return relevant;
  }
}
