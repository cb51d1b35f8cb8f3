package tariff.clearing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.InternalEngineException;

/**
 * Solves a square system of piecewise linear equations by shrinking its residual to zero along a
 * path, one linear piece at a time (Katzenelson's method).
 */
final class PathFollowingSolver {
  private static final MathContext DIGITS = PiecewiseLinearFunction.DIGITS;
  private static final int MAX_PIECES = 200_000;

  private final List<Term> terms;
  private final BigDecimal[] x;
  private final BigDecimal diagonal;
  private final int size;

  /**
   * A function of a signed sum of the unknowns, added with a sign to some of the equations.
   *
   * @param of the sign of each unknown in the sum; an unknown counts only above zero, but the first
   * @param in its sign in each equation
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Term(PiecewiseLinearFunction function, int[] of, int[] in) {}

  /** A corner that the path meets: of a term's function, or where an unknown passes zero. */
  private record Corner(int term, int unknown, int way, BigDecimal distance) {}

  private final boolean[] positive;

  /**
   * An unknown below zero stands in its own equation as slack.
   *
   * @param diagonal the tiny weight of an unknown above zero in its own equation
   */
  PathFollowingSolver(List<Term> terms, BigDecimal[] start, BigDecimal diagonal) {
    this.terms = terms;
    this.x = start.clone();
    this.diagonal = diagonal;
    size = x.length;
    positive = new boolean[size];
    for (int i = 0; i < size; i++) {
      positive[i] = i == 0 || x[i].signum() > 0;
    }
    terms.forEach(term -> term.function.moveTo(sum(term, x)));
  }

  BigDecimal[] solve(BigDecimal[] constants) {
    BigDecimal[] residual = residual(constants);
    BigDecimal left = BigDecimal.ONE;
    Corner passed = null;
    for (int pieces = 0; pieces < MAX_PIECES; pieces++) {
      BigDecimal[] rate = direction(residual);
      // The path may run backward for a while; it never recrosses the corner that it just passed.
      boolean backward = passed != null && rateAt(passed, rate).signum() == -passed.way;
      if (backward) {
        Arrays.setAll(rate, i -> rate[i].negate());
      }
      Corner next = nextCorner(rate);
      boolean ends = !backward && (next == null || next.distance.compareTo(left) >= 0);
      BigDecimal distance = ends || next == null ? left : next.distance;
      Arrays.setAll(x, i -> x[i].add(rate[i].multiply(distance, DIGITS), DIGITS));
      if (ends) {
        return x;
      }
      if (next == null) {
        break;
      }
      left = backward ? left.add(distance, DIGITS) : left.subtract(distance, DIGITS);
      if (next.term >= 0) {
        terms.get(next.term).function.step(next.way);
      } else {
        positive[next.unknown] = next.way > 0;
      }
      passed = next;
    }
    throw new InternalEngineException(
        "No prices were found that meet the product limits and upgrades together.");
  }

  /** The argument of a term's function where the path stands. */
  BigDecimal argument(Term term) {
    return sum(term, x);
  }

  private BigDecimal sum(Term term, BigDecimal[] values) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < size; i++) {
      if (positive[i] && term.of[i] != 0) {
        sum = sum.add(signed(values[i], term.of[i]), DIGITS);
      }
    }
    return sum;
  }

  private static BigDecimal signed(BigDecimal value, int sign) {
    return sign < 0 ? value.negate() : value;
  }

  private BigDecimal weight(int unknown) {
    return positive[unknown] ? diagonal : BigDecimal.ONE;
  }

  private BigDecimal[] residual(BigDecimal[] constants) {
    BigDecimal[] residual = new BigDecimal[size];
    Arrays.setAll(residual, i -> constants[i].add(weight(i).multiply(x[i])));
    for (Term term : terms) {
      BigDecimal value = term.function.at(argument(term));
      Arrays.setAll(
          residual,
          i -> term.in[i] == 0 ? residual[i] : residual[i].add(signed(value, term.in[i]), DIGITS));
    }
    return residual;
  }

  /** How the unknowns move on this piece while the whole residual is worked off. */
  private BigDecimal[] direction(BigDecimal[] residual) {
    BigDecimal[][] rows = new BigDecimal[size][size + 1];
    for (int i = 0; i < size; i++) {
      Arrays.fill(rows[i], BigDecimal.ZERO);
      rows[i][i] = weight(i);
      rows[i][size] = residual[i].negate();
    }
    for (Term term : terms) {
      BigDecimal slope = term.function.slope();
      for (int i = 0; i < size && slope.signum() != 0; i++) {
        for (int j = 0; j < size && term.in[i] != 0; j++) {
          if (positive[j] && term.of[j] != 0) {
            rows[i][j] = rows[i][j].add(signed(slope, term.in[i] * term.of[j]));
          }
        }
      }
    }
    return eliminate(rows);
  }

  private BigDecimal[] eliminate(BigDecimal[][] rows) {
    for (int column = 0; column < size; column++) {
      int at = column;
      int best =
          IntStream.range(column, size)
              .boxed()
              .max(Comparator.comparing(i -> rows[i][at].abs()))
              .orElseThrow();

      Collections.swap(Arrays.asList(rows), column, best);
      BigDecimal[] pivot = rows[column];
      for (BigDecimal[] row : Arrays.asList(rows).subList(column + 1, size)) {
        BigDecimal factor =
            row[column].signum() == 0 ? BigDecimal.ZERO : row[column].divide(pivot[column], DIGITS);
        for (int j = column + 1; j <= size && factor.signum() != 0; j++) {
          row[j] =
              pivot[j].signum() == 0 ? row[j] : row[j].subtract(factor.multiply(pivot[j]), DIGITS);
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
                : rest.subtract(rows[i][j].multiply(solution[j]), DIGITS);
      }
      solution[i] = rest.divide(rows[i][i], DIGITS);
    }
    return solution;
  }

  private BigDecimal rateAt(Corner corner, BigDecimal[] rate) {
    return corner.term >= 0 ? sum(terms.get(corner.term), rate) : rate[corner.unknown];
  }

  private @Nullable Corner nextCorner(BigDecimal[] rate) {
    List<Corner> corners = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      BigDecimal speed = sum(term, rate);
      BigDecimal corner = speed.signum() == 0 ? null : term.function.corner(speed.signum());
      if (corner != null) {
        corners.add(
            new Corner(i, -1, speed.signum(), distance(corner.subtract(argument(term)), speed)));
      }
    }
    for (int i = 1; i < size; i++) {
      if (rate[i].signum() == (positive[i] ? -1 : 1)) {
        corners.add(new Corner(-1, i, rate[i].signum(), distance(x[i].negate(), rate[i])));
      }
    }
    return corners.stream().min(Comparator.comparing(Corner::distance)).orElse(null);
  }

  private static BigDecimal distance(BigDecimal gap, BigDecimal speed) {
    return gap.divide(speed, DIGITS).max(BigDecimal.ZERO);
  }
}
