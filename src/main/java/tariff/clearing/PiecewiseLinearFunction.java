package tariff.clearing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A continuous function of one price, level beyond its ends, and the piece that a path is on. */
final class PiecewiseLinearFunction {
  static final MathContext DIGITS = new MathContext(90);

  private final List<BigDecimal> xs = new ArrayList<>();
  private final List<BigDecimal> ys = new ArrayList<>();
  private int piece;
  private BigDecimal slope = BigDecimal.ZERO;

  /** Adds a corner, unless it is not to the right of the last. */
  void add(BigDecimal x, BigDecimal y) {
    if (xs.isEmpty() || x.compareTo(xs.get(xs.size() - 1)) > 0) {
      xs.add(x);
      ys.add(y);
    }
  }

  void moveTo(BigDecimal x) {
    int found = Collections.binarySearch(xs, x);
    piece = found >= 0 ? found + 1 : -found - 1;
    step(0);
  }

  /** Passes the corner on the right, for 1, or on the left, for -1. */
  void step(int way) {
    piece += way;
    slope =
        piece == 0 || piece == xs.size()
            ? BigDecimal.ZERO
            : ys.get(piece)
                .subtract(ys.get(piece - 1))
                .divide(xs.get(piece).subtract(xs.get(piece - 1)), DIGITS);
  }

  BigDecimal slope() {
    return slope;
  }

  BigDecimal at(BigDecimal x) {
    if (xs.isEmpty()) {
      return BigDecimal.ZERO;
    }
    int corner = Math.max(0, piece - 1);
    return ys.get(corner).add(slope.multiply(x.subtract(xs.get(corner)), DIGITS), DIGITS);
  }

  /** The next corner that way; null if there is none. */
  @Nullable BigDecimal corner(int way) {
    int corner = way > 0 ? piece : piece - 1;
    return corner < 0 || corner >= xs.size() ? null : xs.get(corner);
  }
}
