package tariff.clearing;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import tariff.diagnostic.InternalEngineException;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.solver.LinearModel;

/**
 * Finds the quantity at which a stepped supply curve crosses a demand curve.
 *
 * <p>The method is a linear program that maximizes surplus, solved by GLOP. The demand curve is cut
 * into pieces at its vertices and wherever it crosses an offer's price, so that each piece lies
 * wholly above or wholly below each offer.
 *
 * <p>The answer is exact although GLOP uses floating point. The optimum must lie at a cut or at the
 * end of a step, and those points are known as rational numbers. GLOP's answer only selects among
 * them, and the selected point is then proved optimal in rational arithmetic.
 */
final class IntersectionSolver {
  private static final double TOLERANCE = 1e-6;

  /** The offers at one price, which supply the curve from {@code from} MW to {@code to} MW. */
  record Step(Rational price, Rational from, Rational to) {}

  private IntersectionSolver() {}

  /**
   * Returns the MW on the demand curve at which the market clears.
   *
   * @param steps the supply steps, cheapest first, each starting where the previous one ends
   */
  static Rational findQuantity(Curve curve, List<Step> steps) {
    Rational start = steps.get(0).from();
    Rational end = steps.get(steps.size() - 1).to();
    NavigableSet<Rational> cuts = new TreeSet<>(List.of(start, end));
    curve.vertices().forEach(vertex -> cuts.add(vertex.mw()));
    steps.forEach(step -> curve.demandAt(step.price()).ifPresent(cuts::add));
    List<Rational> breakpoints = List.copyOf(cuts.subSet(start, true, end, true));

    double solvedMw = solve(curve, steps, breakpoints);
    double tolerance = TOLERANCE * (1 + end.minus(start).toDouble());
    return Stream.concat(breakpoints.stream(), steps.stream().map(Step::to))
        .filter(mw -> Math.abs(mw.minus(start).toDouble() - solvedMw) <= tolerance)
        .filter(mw -> isOptimal(curve, steps, mw))
        .findFirst()
        .orElseThrow(
            () -> new InternalEngineException("The solver's quantity is not the exact optimum."));
  }

  /**
   * Solves the linear program, and returns the MW sold from the steps.
   *
   * <p>Only the order of the prices affects the answer, so the objective uses their ranks. The
   * solver's tolerance then cannot confuse two close prices. A piece of demand is valued half a
   * rank above the most expensive step that it can pay for, so an offer priced exactly on a flat
   * part of the curve clears to the end of that part.
   */
  private static double solve(Curve curve, List<Step> steps, List<Rational> breakpoints) {
    try (LinearModel model = LinearModel.linear()) {
      int balance = model.addConstraint(0, 0);
      int[] sold = new int[steps.size()];
      for (int rank = 0; rank < sold.length; rank++) {
        Step step = steps.get(rank);
        sold[rank] = model.addVariable(0, step.to().minus(step.from()).toDouble(), rank + 1);
        model.setCoefficient(balance, sold[rank], 1);
      }
      for (int i = 1; i < breakpoints.size(); i++) {
        Rational to = breakpoints.get(i);
        if (curve.openEnded() || !to.isAbove(curve.last().mw())) {
          Rational lowestPrice = curve.highestPriceAt(to);
          long affordableSteps =
              steps.stream().filter(step -> !step.price().isAbove(lowestPrice)).count();
          double width = to.minus(breakpoints.get(i - 1)).toDouble();
          model.setCoefficient(balance, model.addVariable(0, width, -(affordableSteps + 0.5)), -1);
        }
      }
      model.solve();
      return Arrays.stream(sold).mapToDouble(model::solutionValue).sum();
    }
  }

  /**
   * Returns whether the curve demands the last MW before this quantity at its offer price, and does
   * not demand the next MW at its offer price.
   */
  private static boolean isOptimal(Curve curve, List<Step> steps, Rational mw) {
    for (Step step : steps) {
      Rational demanded = curve.demandAt(step.price()).orElse(step.to());
      boolean sellsLast = step.from().isBelow(mw) && !step.to().isBelow(mw);
      boolean sellsNext = !step.from().isAbove(mw) && step.to().isAbove(mw);
      if ((sellsLast && demanded.isBelow(mw)) || (sellsNext && demanded.isAbove(mw))) {
        return false;
      }
    }
    return true;
  }
}
