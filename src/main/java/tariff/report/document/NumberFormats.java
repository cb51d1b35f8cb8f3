package tariff.report.document;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tariff.model.Rational;
import tariff.model.Unit;
import tariff.rules.evaluation.Value;
import tariff.util.Texts;

/** How many digits each kind of figure is published with. */
public final class NumberFormats {
  private NumberFormats() {}

  public static BigDecimal money(Rational amount) {
    return amount.toDecimal(2);
  }

  public static BigDecimal curveMw(Rational mw) {
    return mw.toDecimal(1);
  }

  /** Fine enough that a million pro rata shares still add up. */
  public static BigDecimal clearedMw(Rational mw) {
    return mw.toDecimal(3, 6);
  }

  /** A user's figure with at least this many decimals. */
  public static BigDecimal withAtLeast(BigDecimal figure, int least) {
    return figure.scale() <= least
        ? figure.setScale(least, RoundingMode.UNNECESSARY)
        : Rational.of(figure).toDecimal(least, 6);
  }

  public static BigDecimal rounded(double figure, int decimals) {
    return BigDecimal.valueOf(figure).setScale(decimals, RoundingMode.HALF_UP);
  }

  /** A value as JSON holds it; null for what has no single figure. */
  public static @Nullable Object of(Value value) {
    if (value instanceof Value.NumberValue) {
      Unit unit = value.quantity().unit();
      return unit.isMoney() ? money(value.amount()) : value.amount().toDecimal(0, 12);
    }
    if (value instanceof Value.BooleanValue truth) {
      return truth.value();
    }
    boolean words =
        value instanceof Value.TextValue
            || value instanceof Value.DateValue
            || value instanceof Value.DayOfYearValue;
    return words ? value.toString() : null;
  }

  /** A cell as people read it. */
  public static String display(@Nullable Object cell) {
    if (cell instanceof BigDecimal number) {
      return String.format(Locale.US, "%,." + Math.max(0, number.scale()) + "f", number);
    }
    if (cell instanceof Boolean truth) {
      return truth ? "yes" : "no";
    }
    return cell == null ? "" : Texts.printable(cell.toString());
  }

  public static String count(long count, String noun) {
    return String.format(Locale.US, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
