package tariff.model;

import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.InvalidValueException;
import tariff.util.Texts;

/**
 * A Delivery Year: the twelve months from 1 June to 31 May for which capacity is bought, written
 * like {@code 2028/2029}.
 *
 * @param startYear the calendar year in which it begins
 */
public record DeliveryYear(int startYear) implements Comparable<DeliveryYear> {
  public static final int EARLIEST = 1990;
  public static final int LATEST = 2099;

  private static final Pattern FORMAT = Pattern.compile("(\\d{4}) ?[-/] ?(\\d{4}|\\d{2})");

  /**
   * Parses {@code 2028/2029}, {@code 2028/29} or {@code 2028-2029}.
   *
   * @throws InvalidValueException if the text is not two consecutive years, or the first is outside
   *     {@link #EARLIEST} to {@link #LATEST}
   */
  public static DeliveryYear parse(String text) {
    Matcher years = FORMAT.matcher(Texts.normalize(text));
    if (!years.matches()) {
      throw new InvalidValueException(
          Texts.quote(text) + " is not a delivery year. Write it like 2028/2029.");
    }
    DeliveryYear year = new DeliveryYear(Integer.parseInt(years.group(1)));
    if (year.startYear < EARLIEST || year.startYear > LATEST) {
      throw new InvalidValueException(
          "%s is out of range. A delivery year starts from %s to %s."
              .formatted(Texts.quote(text), EARLIEST, LATEST));
    }
    if (!Integer.toString(year.startYear + 1).endsWith(years.group(2))) {
      throw new InvalidValueException(
          "%s is not a delivery year: the second year must follow the first, as in %s."
              .formatted(Texts.quote(text), year));
    }
    return year;
  }

  public LocalDate firstDay() {
    return LocalDate.of(startYear, Month.JUNE, 1);
  }

  /** Returns the number of days: 366 if the year includes 29 February, and otherwise 365. */
  public long days() {
    return ChronoUnit.DAYS.between(firstDay(), plus(1).firstDay());
  }

  public DeliveryYear plus(int years) {
    return new DeliveryYear(startYear + years);
  }

  @Override
  public int compareTo(DeliveryYear other) {
    return Integer.compare(startYear, other.startYear);
  }

  @Override
  public String toString() {
    return startYear + "/" + (startYear + 1);
  }

  // Written by hand, as in ProvisionKey, because the methods that a record generates are slow at
  // first.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DeliveryYear that && startYear == that.startYear;
  }

  @Override
  public int hashCode() {
    return startYear;
  }
}
