package tariff.clearing.blocks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import tariff.clearing.problem.Area;
import tariff.clearing.problem.ClearingProblem;

/**
 * The most that a choice of blocks may cost above the {@link LagrangianBound}, and how much of that
 * is left for each area.
 *
 * <p>That cost is a sum of parts that are never negative, and each part belongs to one area. So
 * what one LDA must cost in every choice is not available to the others.
 *
 * @param least for each area, a lower bound on the cost of it and the areas nested in it
 */
public record Budget(List<Area> areas, double total, List<Double> least) {
  /** Returns a budget of which no area is known to need a part. */
  public static Budget of(ClearingProblem problem, double total) {
    return new Budget(problem.areas(), total, Collections.nCopies(problem.areas().size(), 0.0));
  }

  /** Returns a smaller budget, for which the same lower bounds hold. */
  Budget withTotal(double smaller) {
    return new Budget(areas, smaller, least);
  }

  /** Raises an area's lower bound to this cost, or to the sum of its LDAs' if that is more. */
  Budget withLeast(int area, double cost) {
    List<Double> raised = new ArrayList<>(least);
    raised.set(area, Math.max(least.get(area), Math.max(cost, leastInside(area))));
    return new Budget(areas, total, raised);
  }

  /** Returns what is left for an area together with the areas nested in it. */
  double within(int area) {
    return area == 0 ? total : Math.max(0, ownOrLess(areas.get(area).parent()) + least.get(area));
  }

  /** Returns what is left for an area's own offers and curve. */
  double own(int area) {
    return Math.max(0, ownOrLess(area));
  }

  private double ownOrLess(int area) {
    return within(area) - leastInside(area);
  }

  private double leastInside(int area) {
    return IntStream.range(area + 1, areas.size())
        .filter(inner -> areas.get(inner).parent() == area)
        .mapToDouble(least::get)
        .sum();
  }
}
