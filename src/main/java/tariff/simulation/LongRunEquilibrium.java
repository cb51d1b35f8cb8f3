package tariff.simulation;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import tariff.diagnostic.InvalidValueException;
import tariff.model.Curve;

/**
 * Finds the long-run equilibrium of a simulation: the factor on every offer's MW at which the mean
 * price equals Net CONE, so that a new plant just earns its cost.
 *
 * <p>The mean price falls as supply grows. The search brackets the factor with doubling steps, and
 * then closes in by the Illinois variant of regula falsi.
 */
final class LongRunEquilibrium {
  private static final int MAX_ITERATIONS = 60;
  private static final double MAX_FACTOR = 100;
  private static final double PRICE_TOLERANCE = 0.005;
  private static final double FACTOR_TOLERANCE = 1e-6;

  /** A first search on this many draws gives the search on all of them a close start. */
  private static final int PILOT_DRAWS = 500;

  private LongRunEquilibrium() {}

  /**
   * Returns the factor, or the nearest one if the mean price moves in steps.
   *
   * @param curve the demand curve of the root area
   * @throws InvalidValueException if no amount of supply gives the target price
   */
  static double supplyFactor(DrawClearing clearing, Curve curve, int draws, double targetPrice) {
    boolean tooHigh = targetPrice >= curve.topPrice().toDouble();
    if (tooHigh || targetPrice <= curve.last().price().toDouble()) {
      throw new InvalidValueException(
          String.format(
              Locale.US,
              "the curve's %s of %s keeps the mean price from Net CONE, %.2f.",
              tooHigh ? "cap" : "floor",
              (tooHigh ? curve.topPrice() : curve.last().price()).toDecimal(2),
              targetPrice));
    }
    int pilotDraws = Math.min(draws, PILOT_DRAWS);
    double pilot =
        findRoot(factor -> clearing.meanPrice(pilotDraws, factor) - targetPrice, 1, 0.02);
    return draws == pilotDraws
        ? pilot
        : findRoot(factor -> clearing.meanPrice(draws, factor) - targetPrice, pilot, 0.002);
  }

  private static double findRoot(DoubleUnaryOperator excess, double start, double firstStep) {
    double a = start;
    double atA = excess.applyAsDouble(a);
    double b = a;
    double atB = atA;
    for (double step = firstStep; atA * atB > 0; step *= 2) {
      if (b > MAX_FACTOR || b < 1 / MAX_FACTOR) {
        throw new InvalidValueException(
            "no amount of these offers brings the mean price to Net CONE.");
      }
      a = b;
      atA = atB;
      b = atB > 0 ? b * (1 + step) : b / (1 + step);
      atB = excess.applyAsDouble(b);
    }
    for (int iteration = 0;
        iteration < MAX_ITERATIONS
            && Math.abs(atB) > PRICE_TOLERANCE
            && Math.abs(a - b) > FACTOR_TOLERANCE;
        iteration++) {
      double next = b - atB * (b - a) / (atB - atA);
      double atNext = excess.applyAsDouble(next);
      a = atNext * atB < 0 ? b : a;
      atA = atNext * atB < 0 ? atB : atA / 2;
      b = next;
      atB = atNext;
    }
    return Shocks.factor(b).toDouble();
  }
}
