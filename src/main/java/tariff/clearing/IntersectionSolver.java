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
 * Finds where a run of offers meets a curve, by linear programme.
 *
 * <p>The curve is cut at its vertices and at every offer's price, so each piece is wholly above or
 * wholly below each offer, and the optimum lies on a cut or at the end of an offer. Those are known
 * exactly. The solver says which one it is, and that answer is then proved in exact arithmetic.
 */
final class IntersectionSolver {
  private static final double TOLERANCE = 1e-6;

  /** The offers at one price, which supply the curve from {@code from} MW to {@code to} MW. */
  record Step(Rational price, Rational from, Rational to) {}

  private IntersectionSolver() {}

  /** The quantity on the curve that clears; the steps run on from one another, cheapest first. */
  static Rational quantity(Curve curve, List<Step> steps) {
    Rational start = steps.get(0).from();
    Rational end = steps.get(steps.size() - 1).to();
    NavigableSet<Rational> cuts = new TreeSet<>(List.of(start, end));
    curve.vertices().forEach(vertex -> cuts.add(vertex.mw()));
    steps.forEach(step -> curve.demandAt(step.price()).ifPresent(cuts::add));
    List<Rational> pieces = List.copyOf(cuts.subSet(start, true, end, true));

    double solved = solve(curve, steps, pieces);
    double near = TOLERANCE * (1 + end.minus(start).toDouble());
    return Stream.concat(pieces.stream(), steps.stream().map(Step::to))
        .filter(mw -> Math.abs(mw.minus(start).toDouble() - solved) <= near)
        .filter(mw -> isOptimal(curve, steps, mw))
        .findFirst()
        .orElseThrow(
            () -> new InternalEngineException("The solver's quantity is not the exact optimum."));
  }

  /**
   * Only the order of prices decides, so the solver gets their ranks: no tolerance can then blur
   * two close prices, and an offer exactly on a flat part clears as far as that part goes.
   */
  private static double solve(Curve curve, List<Step> steps, List<Rational> pieces) {
    try (LinearModel program = LinearModel.linear()) {
      int balance = program.addConstraint(0, 0);
      int[] sold = new int[steps.size()];
      for (int rank = 0; rank < sold.length; rank++) {
        Step step = steps.get(rank);
        sold[rank] = program.addVariable(0, step.to().minus(step.from()).toDouble(), rank + 1);
        program.setCoefficient(balance, sold[rank], 1);
      }
      for (int i = 1; i < pieces.size(); i++) {
        Rational to = pieces.get(i);
        if (curve.openEnded() || !to.isAbove(curve.last().mw())) {
          Rational lowest = curve.highestPriceAt(to);
          long affords = steps.stream().filter(step -> !step.price().isAbove(lowest)).count();
          double width = to.minus(pieces.get(i - 1)).toDouble();
          program.setCoefficient(balance, program.addVariable(0, width, -(affords + 0.5)), -1);
        }
      }
      program.solve();
      return Arrays.stream(sold).mapToDouble(program::solutionValue).sum();
    }
  }

  /** The curve wants every MW up to this quantity at its offer's price, and no MW after it. */
  private static boolean isOptimal(Curve curve, List<Step> steps, Rational mw) {
    for (Step step : steps) {
      Rational wanted = curve.demandAt(step.price()).orElse(step.to());
      boolean sellsLast = step.from().isBelow(mw) && !step.to().isBelow(mw);
      boolean sellsNext = !step.from().isAbove(mw) && step.to().isAbove(mw);
      if ((sellsLast && wanted.isBelow(mw)) || (sellsNext && wanted.isAbove(mw))) {
        return false;
      }
    }
    return true;
  }
}
