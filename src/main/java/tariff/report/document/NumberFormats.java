package tariff.report.document;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tariff.model.Rational;
import tariff.model.Unit;
import tariff.rules.evaluation.Value;
import tariff.util.Texts;

/**
 * Rounds each kind of figure to the precision at which results publish it, and formats values for
 * display.
 */
public final class NumberFormats {
  private NumberFormats() {}

  public static BigDecimal money(Rational amount) {
    return amount.toDecimal(2);
  }

  public static BigDecimal curveMw(Rational mw) {
    return mw.toDecimal(1);
  }

  /**
   * Rounds to between 3 and 6 decimals, so that many small pro rata awards still sum to their
   * total.
   */
  public static BigDecimal clearedMw(Rational mw) {
    return mw.toDecimal(3, 6);
  }

  /**
   * Pads a figure from the input to at least {@code minDecimals} decimals. One that has more keeps
   * up to 6.
   */
  public static BigDecimal withAtLeast(BigDecimal figure, int minDecimals) {
    return figure.scale() <= minDecimals
        ? figure.setScale(minDecimals, RoundingMode.UNNECESSARY)
        : Rational.of(figure).toDecimal(minDecimals, 6);
  }

  public static BigDecimal rounded(double figure, int decimals) {
    return BigDecimal.valueOf(figure).setScale(decimals, RoundingMode.HALF_UP);
  }

  /**
   * Converts a rule value to a JSON number, boolean or string. Returns null for any other value,
   * such as a curve, a point or an unknown.
   */
  public static @Nullable Object of(Value value) {
    if (value instanceof Value.NumberValue) {
      Unit unit = value.quantity().unit();
      return unit.isMoney() ? money(value.amount()) : value.amount().toDecimal(0, 12);
    }
    if (value instanceof Value.BooleanValue flag) {
      return flag.value();
    }
    boolean isText =
        value instanceof Value.TextValue
            || value instanceof Value.DateValue
            || value instanceof Value.DayOfYearValue;
    return isText ? value.toString() : null;
  }

  /**
   * Formats a cell for text and HTML: decimals get thousands separators, booleans become "yes" or
   * "no", and null becomes empty.
   */
  public static String display(@Nullable Object cell) {
    if (cell instanceof BigDecimal number) {
      return String.format(Locale.US, "%,." + Math.max(0, number.scale()) + "f", number);
    }
    if (cell instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    return cell == null ? "" : Texts.printable(cell.toString());
  }

  /** Returns a count with its noun, such as "1 row" or "1,200 rows". */
  public static String count(long count, String noun) {
    return String.format(Locale.US, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Writes a sum of money for reading, such as $5.93 billion. One under a million is exact. */
  public static String largeSum(BigDecimal sum, String currency) {
    String sign = sum.signum() < 0 ? "-" : "";
    BigDecimal millions = sum.abs().movePointLeft(6).setScale(2, RoundingMode.HALF_UP);
    if (sum.abs().compareTo(BigDecimal.valueOf(1_000_000)) < 0) {
      return sign + currency + display(sum.abs());
    }
    return millions.compareTo(BigDecimal.valueOf(1_000)) < 0
        ? sign + currency + display(millions) + " million"
        : sign
            + currency
            + display(sum.abs().movePointLeft(9).setScale(2, RoundingMode.HALF_UP))
            + " billion";
  }
}
