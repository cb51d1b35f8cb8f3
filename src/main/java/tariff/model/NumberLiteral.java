package tariff.model;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tariff.diagnostic.InvalidValueException;
import tariff.util.Texts;

/**
 * A number parsed from text as people type it, such as {@code 123,000}, {@code 79%}, {@code
 * $12.50/MW-day} or {@code 1.5e3}.
 *
 * @param amount the value, with any percent sign applied: {@code 79%} is 0.79
 * @param percent whether it was written with a percent sign
 * @param unit the unit that was written, or {@link Unit#NONE} for a bare number
 */
public record NumberLiteral(BigDecimal amount, boolean percent, Unit unit) {
  /** No real price, cost or quantity comes near this many digits on either side of the point. */
  private static final int MAX_WHOLE_DIGITS = 12;

  private static final int MAX_DECIMALS = 40;
  private static final int MAX_LENGTH = 80;

  /**
   * The groups are: sign, currency, sign after the currency, digits, exponent, percent and unit.
   */
  private static final Pattern FORMAT =
      Pattern.compile(
          "([-+]?)([$£€¥]?) ?([-+]?)(\\.?\\d(?:[\\d.,]|[ '’](?=\\d{3}))*)([eE][-+]?\\d+)? ?(%?)"
              + " ?(.*)");

  private static final Pattern IN_PARENTHESES = Pattern.compile("([$£€¥]?) ?\\(([^()-]+)\\)");
  private static final Pattern DIGITS =
      Pattern.compile("(?:\\d*|[1-9]\\d{0,2}(?:[, '’]\\d{3})+)(?:\\.\\d*)?");

  /**
   * Parses a number. The decimal separator must be a point.
   *
   * @throws InvalidValueException if the text is not a number, has an unknown unit or has too many
   *     digits
   */
  public static NumberLiteral parse(String written) {
    String text = withoutAccountingMarks(Texts.normalize(written));
    Matcher parts = FORMAT.matcher(text);
    if (text.length() > MAX_LENGTH
        || !parts.matches()
        || (parts.group(1) + parts.group(3)).length() > 1) {
      throw new InvalidValueException(
          Texts.quote(written) + " is not a number. Write it like 1234.5.");
    }
    if (!DIGITS.matcher(parts.group(4)).matches()) {
      throw new InvalidValueException(
          Texts.quote(written)
              + " is not a number. Write decimals after a point, and commas only between"
              + " groups of three digits, like 1,234.5.");
    }
    String exponent = Objects.requireNonNullElse(parts.group(5), "");
    if (exponent.length() > 5) {
      throw tooManyDigits(written);
    }
    BigDecimal amount =
        new BigDecimal(
            parts.group(1) + parts.group(3) + parts.group(4).replaceAll("[, '’]", "") + exponent);
    if (amount.precision() - amount.scale() > MAX_WHOLE_DIGITS || amount.scale() > MAX_DECIMALS) {
      throw tooManyDigits(written);
    }
    boolean percent = !parts.group(6).isEmpty();
    return new NumberLiteral(
        percent ? amount.movePointLeft(2) : amount,
        percent,
        parseUnit(written, parts.group(2), parts.group(7)));
  }

  /**
   * Rewrites a spreadsheet's accounting format, which shows zero as {@code $ -} and minus five as
   * {@code $ (5.00)}, as an ordinary number.
   */
  private static String withoutAccountingMarks(String text) {
    if (text.matches("[$£€¥] ?-|- ?[$£€¥]")) {
      return text.replace("-", "").strip() + "0";
    }
    Matcher negative = IN_PARENTHESES.matcher(text);
    return negative.matches() ? "-" + negative.group(1) + negative.group(2) : text;
  }

  private static InvalidValueException tooManyDigits(String written) {
    return new InvalidValueException(
        "%s is beyond any real figure. Use at most %d digits before the point and %d after it."
            .formatted(Texts.quote(written), MAX_WHOLE_DIGITS, MAX_DECIMALS));
  }

  private static Unit parseUnit(String written, String currency, String rest) {
    String text = (currency + (rest.startsWith("per ") ? " " : "") + rest).strip();
    try {
      return text.isEmpty() ? Unit.NONE : Unit.parse(text);
    } catch (InvalidValueException e) {
      throw new InvalidValueException(
          Texts.quote(written) + " is not a number with a unit: " + e.message());
    }
  }

  /**
   * Returns the amount, after checking that it was written in the expected unit. The unit may be
   * omitted or shortened: for {@code $/MW-day UCAP}, both {@code $/MW-day} and {@code $} are
   * accepted. Nothing is converted.
   *
   * @throws InvalidValueException if it has another unit, or is a percentage where the expected
   *     unit is not a ratio
   */
  public BigDecimal amountIn(Unit expected) {
    if (percent && !expected.isRatio()) {
      throw new InvalidValueException(
          "A percentage cannot stand here: the figure is " + describeUnit(expected) + ".");
    }
    if (unit.isNone()
        || unit.equals(expected)
        || unit.equals(expected.withoutBasis())
        || unit.equals(expected.currency())) {
      return amount;
    }
    throw new InvalidValueException(
        "The figure is in %s but must be %s. Convert it; nothing is converted for you."
            .formatted(unit, describeUnit(expected)));
  }

  private static String describeUnit(Unit unit) {
    return unit.isNone() ? "a plain number" : "in " + unit;
  }

  public Quantity quantity() {
    return new Quantity(Rational.of(amount), unit);
  }
}
