package tariff.clearing.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A continuous, piecewise linear function of price that is constant beyond its first and last
 * breakpoints.
 *
 * <p>It is mutable. It keeps track of the current piece, on which {@link PathFollowingSolver}'s
 * path lies, and evaluates only that piece.
 */
final class PiecewiseLinearFunction {
  static final MathContext PRECISION = new MathContext(90);

  private final List<BigDecimal> xs = new ArrayList<>();
  private final List<BigDecimal> ys = new ArrayList<>();

  /** The current piece, which lies between breakpoints {@code piece - 1} and {@code piece}. */
  private int piece;

  private BigDecimal slope = BigDecimal.ZERO;

  /** Appends a breakpoint. One that is not to the right of the last is ignored. */
  void add(BigDecimal x, BigDecimal y) {
    if (xs.isEmpty() || x.compareTo(xs.get(xs.size() - 1)) > 0) {
      xs.add(x);
      ys.add(y);
    }
  }

  /** Makes the piece that contains {@code x} the current piece. */
  void moveTo(BigDecimal x) {
    int found = Collections.binarySearch(xs, x);
    piece = found >= 0 ? found + 1 : -found - 1;
    step(0);
  }

  /** Moves one piece to the right for 1 or to the left for -1, and updates the slope. */
  void step(int direction) {
    piece += direction;
    slope =
        piece == 0 || piece == xs.size()
            ? BigDecimal.ZERO
            : ys.get(piece)
                .subtract(ys.get(piece - 1))
                .divide(xs.get(piece).subtract(xs.get(piece - 1)), PRECISION);
  }

  BigDecimal slope() {
    return slope;
  }

  /** Returns the value of the current piece at {@code x}. */
  BigDecimal valueAt(BigDecimal x) {
    if (xs.isEmpty()) {
      return BigDecimal.ZERO;
    }
    int index = Math.max(0, piece - 1);
    return ys.get(index).add(slope.multiply(x.subtract(xs.get(index)), PRECISION), PRECISION);
  }

  /**
   * Returns the next breakpoint to the right for 1 or to the left for -1, or null if none is left.
   */
  @Nullable BigDecimal nextBreakpoint(int direction) {
    int index = direction > 0 ? piece : piece - 1;
    return index < 0 || index >= xs.size() ? null : xs.get(index);
  }
}
