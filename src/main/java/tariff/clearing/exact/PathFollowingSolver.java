package tariff.clearing.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves a square system of piecewise linear equations, which {@link CoupledClearing} builds.
 *
 * <p>The method is Katzenelson's algorithm, a piecewise linear homotopy. From the starting point it
 * follows the path along which the residual shrinks to zero in a fixed direction. On each linear
 * piece it finds the path by Gaussian elimination, moves to the next breakpoint, and switches to
 * the neighboring piece.
 *
 * <p>There is no convergence tolerance. The system is linear on each piece, so the last step lands
 * on the root, apart from rounding in 90-digit arithmetic. From some starting points the path never
 * reaches a root.
 *
 * <p>Each unknown also encodes a complementarity condition. When positive, it is a shadow price and
 * enters the terms. When negative, it is the slack of its own equation and enters nothing else. The
 * first unknown, the root area's price, is a price whatever its sign.
 */
final class PathFollowingSolver {
  private static final MathContext PRECISION = PiecewiseLinearFunction.PRECISION;

  private final List<Term> terms;
  private final BigDecimal[] x;
  private final BigDecimal regularization;
  private final int size;

  /** Whether each unknown is acting as a price, rather than as slack. */
  private final boolean[] positive;

  /**
   * A function of a signed sum of the unknowns, which is added to or subtracted from some
   * equations.
   *
   * @param unknownSigns the coefficient (-1, 0 or 1) of each unknown in the function's argument
   * @param equationSigns the coefficient (-1, 0 or 1) of the function's value in each equation
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Term(PiecewiseLinearFunction function, int[] unknownSigns, int[] equationSigns) {}

  /**
   * A point at which the path leaves its piece, because a term's function bends or an unknown
   * changes sign.
   *
   * @param term the index of the term, or -1 if an unknown changes sign
   * @param unknown the index of the unknown, or -1 if a function bends
   * @param direction 1 if the point is crossed upward, and -1 if downward
   * @param distance how far along the path it lies, as a fraction of the initial residual
   */
  private record Breakpoint(int term, int unknown, int direction, BigDecimal distance) {}

  /**
   * Creates a solver at a starting point.
   *
   * @param regularization the tiny coefficient of a positive unknown in its own equation
   */
  PathFollowingSolver(List<Term> terms, BigDecimal[] start, BigDecimal regularization) {
    this.terms = terms;
    this.x = start.clone();
    this.regularization = regularization;
    size = x.length;
    positive = new boolean[size];
    for (int i = 0; i < size; i++) {
      positive[i] = i == 0 || x[i].signum() > 0;
    }
  }

  /**
   * Returns the root of the system, given the constant term of each equation, if the path reaches
   * it within this many pieces.
   */
  Optional<BigDecimal[]> solve(BigDecimal[] constants, int maxPieces) {
    terms.forEach(term -> term.function.moveTo(signedSum(term, x)));
    BigDecimal[] residual = residual(constants);
    BigDecimal remaining = BigDecimal.ONE;
    Breakpoint lastCrossed = null;
    for (int pieces = 0; pieces < maxPieces; pieces++) {
      BigDecimal[] rate = newtonStep(residual);
      // The residual may have to grow for a while, because the path must never turn back across the
      // breakpoint that it has just crossed.
      boolean backward =
          lastCrossed != null && rateAt(lastCrossed, rate).signum() == -lastCrossed.direction;
      if (backward) {
        Arrays.setAll(rate, i -> rate[i].negate());
      }
      Breakpoint next = nextBreakpoint(rate);
      boolean reachesRoot = !backward && (next == null || next.distance.compareTo(remaining) >= 0);
      BigDecimal distance = reachesRoot || next == null ? remaining : next.distance;
      Arrays.setAll(x, i -> x[i].add(rate[i].multiply(distance, PRECISION), PRECISION));
      if (reachesRoot) {
        return Optional.of(x);
      }
      if (next == null) {
        break;
      }
      remaining =
          backward ? remaining.add(distance, PRECISION) : remaining.subtract(distance, PRECISION);
      if (next.term >= 0) {
        terms.get(next.term).function.step(next.direction);
      } else {
        positive[next.unknown] = next.direction > 0;
      }
      lastCrossed = next;
    }
    return Optional.empty();
  }

  /** Returns the argument of a term's function at the current point of the path. */
  BigDecimal argument(Term term) {
    return signedSum(term, x);
  }

  private BigDecimal signedSum(Term term, BigDecimal[] values) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < size; i++) {
      if (positive[i] && term.unknownSigns[i] != 0) {
        sum = sum.add(signed(values[i], term.unknownSigns[i]), PRECISION);
      }
    }
    return sum;
  }

  private static BigDecimal signed(BigDecimal value, int sign) {
    return sign < 0 ? value.negate() : value;
  }

  private BigDecimal diagonalEntry(int unknown) {
    return positive[unknown] ? regularization : BigDecimal.ONE;
  }

  private BigDecimal[] residual(BigDecimal[] constants) {
    BigDecimal[] residual = new BigDecimal[size];
    Arrays.setAll(residual, i -> constants[i].add(diagonalEntry(i).multiply(x[i])));
    for (Term term : terms) {
      BigDecimal value = term.function.valueAt(argument(term));
      Arrays.setAll(
          residual,
          i ->
              term.equationSigns[i] == 0
                  ? residual[i]
                  : residual[i].add(signed(value, term.equationSigns[i]), PRECISION));
    }
    return residual;
  }

  /**
   * Returns the Newton step: the change in the unknowns that would cancel the whole residual if the
   * current piece had no end.
   */
  private BigDecimal[] newtonStep(BigDecimal[] residual) {
    BigDecimal[][] rows = new BigDecimal[size][size + 1];
    for (int i = 0; i < size; i++) {
      Arrays.fill(rows[i], BigDecimal.ZERO);
      rows[i][i] = diagonalEntry(i);
      rows[i][size] = residual[i].negate();
    }
    for (Term term : terms) {
      BigDecimal slope = term.function.slope();
      for (int i = 0; i < size && slope.signum() != 0; i++) {
        for (int j = 0; j < size && term.equationSigns[i] != 0; j++) {
          if (positive[j] && term.unknownSigns[j] != 0) {
            rows[i][j] =
                rows[i][j].add(signed(slope, term.equationSigns[i] * term.unknownSigns[j]));
          }
        }
      }
    }
    return solveLinearSystem(rows);
  }

  /** Solves an augmented matrix by Gaussian elimination with partial pivoting. */
  private BigDecimal[] solveLinearSystem(BigDecimal[][] rows) {
    for (int column = 0; column < size; column++) {
      int pivotColumn = column;
      int pivotRow =
          IntStream.range(column, size)
              .boxed()
              .max(Comparator.comparing(i -> rows[i][pivotColumn].abs()))
              .orElseThrow();

      Collections.swap(Arrays.asList(rows), column, pivotRow);
      BigDecimal[] pivot = rows[column];
      for (BigDecimal[] row : Arrays.asList(rows).subList(column + 1, size)) {
        BigDecimal factor =
            row[column].signum() == 0
                ? BigDecimal.ZERO
                : row[column].divide(pivot[column], PRECISION);
        for (int j = column + 1; j <= size && factor.signum() != 0; j++) {
          row[j] =
              pivot[j].signum() == 0
                  ? row[j]
                  : row[j].subtract(factor.multiply(pivot[j]), PRECISION);
        }
      }
    }
    BigDecimal[] solution = new BigDecimal[size];
    for (int i = size - 1; i >= 0; i--) {
      BigDecimal rest = rows[i][size];
      for (int j = i + 1; j < size; j++) {
        rest =
            rows[i][j].signum() == 0
                ? rest
                : rest.subtract(rows[i][j].multiply(solution[j]), PRECISION);
      }
      solution[i] = rest.divide(rows[i][i], PRECISION);
    }
    return solution;
  }

  private BigDecimal rateAt(Breakpoint breakpoint, BigDecimal[] rate) {
    return breakpoint.term >= 0
        ? signedSum(terms.get(breakpoint.term), rate)
        : rate[breakpoint.unknown];
  }

  private @Nullable Breakpoint nextBreakpoint(BigDecimal[] rate) {
    List<Breakpoint> breakpoints = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      BigDecimal speed = signedSum(term, rate);
      BigDecimal breakpoint =
          speed.signum() == 0 ? null : term.function.nextBreakpoint(speed.signum());
      if (breakpoint != null) {
        breakpoints.add(
            new Breakpoint(
                i, -1, speed.signum(), distance(breakpoint.subtract(argument(term)), speed)));
      }
    }
    for (int i = 1; i < size; i++) {
      if (rate[i].signum() == (positive[i] ? -1 : 1)) {
        breakpoints.add(new Breakpoint(-1, i, rate[i].signum(), distance(x[i].negate(), rate[i])));
      }
    }
    return breakpoints.stream().min(Comparator.comparing(Breakpoint::distance)).orElse(null);
  }

  private static BigDecimal distance(BigDecimal gap, BigDecimal speed) {
    return gap.divide(speed, PRECISION).max(BigDecimal.ZERO);
  }
}
