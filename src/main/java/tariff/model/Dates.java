package tariff.model;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tariff.diagnostic.InvalidValueException;
import tariff.util.Texts;

/** Reads the dates in rule files, parameters and options. */
public final class Dates {
  private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/](\\d{1,2})[-/](\\d{1,2})");

  private Dates() {}

  /**
   * Parses a date in year-month-day order, such as {@code 2026-04-29} or {@code 2026/4/29}. Other
   * orders are rejected because they can be ambiguous.
   *
   * @throws InvalidValueException if the text has another form, or the day does not exist
   */
  public static LocalDate parse(String text) {
    Matcher parts = YEAR_FIRST.matcher(Texts.normalize(text));
    if (!parts.matches()) {
      throw new InvalidValueException(
          Texts.quote(text) + " is not a date. Write it like 2026-04-29.");
    }
    try {
      return LocalDate.of(
          Integer.parseInt(parts.group(1)),
          Integer.parseInt(parts.group(2)),
          Integer.parseInt(parts.group(3)));
    } catch (DateTimeException e) {
      throw new InvalidValueException(
          "There is no such day as " + Texts.quote(text) + ". The order is year-month-day.");
    }
  }
}
