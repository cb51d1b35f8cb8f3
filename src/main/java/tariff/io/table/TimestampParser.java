package tariff.io.table;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.InvalidValueException;
import tariff.util.Texts;

/**
 * Parses the dates and times of one column in any of the common formats. The column's other dates
 * decide whether a date such as 3/4/2026 has the day or the month first.
 */
public final class TimestampParser {
  private static final Pattern DATE_TIME =
      Pattern.compile(
          "(?<date>.*?)(?:[T"
              + " ,]+(?<hour>\\d{1,2}):(?<minute>\\d{2})(?::(?<second>\\d{2})(?<fraction>[.,]\\d{1,9})?)?"
              + " ?(?<half>[AP]\\.?M\\.?)? ?(?<zone>Z|UTC|[-+]\\d{2}(?::?\\d{2})?)?)?",
          Pattern.CASE_INSENSITIVE);

  /** A spreadsheet's serial date, which is a count of days, for the years 1954 to 2091. */
  private static final Pattern SERIAL_DATE = Pattern.compile("[2-6]\\d{4}(?:[.,](\\d{1,20}))?");

  private static final Pattern MONTH = Pattern.compile("\\d{4}[-/]\\d{1,2}|\\p{Alpha}+[- ]\\d+");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d{2})\\b.*");
  private static final List<DateTimeFormatter> UNAMBIGUOUS_FORMATS =
      Stream.of(
              "uuuu-M-d",
              "uuuu M d",
              "uuuuMMdd",
              "d MMM uuuu",
              "d MMMM uuuu",
              "d MMM uu",
              "MMM d uuuu",
              "MMMM d uuuu")
          .map(
              pattern ->
                  new DateTimeFormatterBuilder()
                      .parseCaseInsensitive()
                      .appendPattern(pattern)
                      .toFormatter(Locale.US)
                      .withResolverStyle(ResolverStyle.STRICT))
          .toList();

  private final Consumer<Predicate<String>> columnScanner;
  private final LocalDateTime serialEpoch;
  private final Map<String, LocalDate> dateCache = new HashMap<>();

  /**
   * Holds true if a date in the column proves that the day comes first, and false if one proves
   * that the month does. It is empty if no date proves either, and null until the column is
   * scanned.
   */
  private @Nullable Set<Boolean> dayFirstEvidence;

  private @Nullable Boolean zoned;
  private String lastText = "";
  private Instant lastInstant = Instant.EPOCH;
  private final Set<String> yearLastDates = new HashSet<>();

  /**
   * Prepares to read one column.
   *
   * @param columnScanner passes the column's cells to a visitor until the visitor returns false
   * @param from1904 whether a spreadsheet's serial dates count from 1904, and not from 1900
   */
  TimestampParser(Consumer<Predicate<String>> columnScanner, boolean from1904) {
    this.columnScanner = columnScanner;
    serialEpoch = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
  }

  /** Returns whether the text names a month and no day, as in "Feb 2026" or "2026-02". */
  public static boolean isMonth(String text) {
    return MONTH.matcher(text).matches();
  }

  /** Parses a month, which may be written alone or as any date within it. */
  public YearMonth parseMonth(String text) {
    if (!isMonth(text)) {
      return YearMonth.from(parseDate(text));
    }
    return YearMonth.from(parseDate(Character.isDigit(text.charAt(0)) ? text + "-1" : "1 " + text));
  }

  /** Returns whether the times parsed so far state their offset from UTC. */
  public boolean hasZones() {
    return Objects.equals(zoned, true);
  }

  /**
   * Parses a date and time. A time with no zone is taken as UTC.
   *
   * @throws InvalidValueException if the text is not a date and time, is ambiguous, or differs from
   *     the earlier rows in having a zone
   */
  public Instant parseInstant(String text) {
    // Cache the last result, because an export repeats each timestamp for every pricing node.
    if (!text.equals(lastText)) {
      lastInstant = parse(text);
      lastText = text;
    }
    return lastInstant;
  }

  private Instant parse(String text) {
    Matcher parts = matchDateTime(text);
    String zone = parts.group("zone");
    if (zoned != null && zoned != (zone != null)) {
      throw new InvalidValueException(
          Texts.quote(text)
              + " cannot be ordered with the rows above, as only some times have a zone. Give all a"
              + " zone, or none.");
    }
    zoned = zone != null;
    try {
      ZoneOffset offset =
          zone == null || Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone);
      return dateCache
          .computeIfAbsent(parts.group("date"), written -> parseDate(written, true))
          .atTime(parseTime(parts))
          .toInstant(offset);
    } catch (DateTimeException e) {
      throw unreadable(text);
    }
  }

  /** Parses a date, ignoring any time of day that follows it. */
  public LocalDate parseDate(String text) {
    try {
      return parseDate(matchDateTime(text).group("date"), false);
    } catch (DateTimeException e) {
      throw unreadable(text);
    }
  }

  /** Converts a serial date to an ISO date and time. Any other text is returned unchanged. */
  private String expandSerialDate(String text) {
    Matcher serial = SERIAL_DATE.matcher(text);
    if (!serial.matches()) {
      return text;
    }
    // Four decimals of a day cannot resolve seconds, so round such a time to the minute.
    int step = requireNonNullElse(serial.group(1), "").length() <= 4 ? 60 : 1;
    double days = Double.parseDouble(text.replace(',', '.'));
    return serialEpoch.plusSeconds(step * Math.round(days * 86_400 / step)).toString();
  }

  private Matcher matchDateTime(String written) {
    String text = expandSerialDate(written);
    Matcher parts = DATE_TIME.matcher(text);
    if (text.length() > 60
        || (!(parts.matches() && text.chars().allMatch(c -> c < 128))
            && !parts.reset(Texts.normalize(text)).matches())) {
      throw unreadable(text);
    }
    return parts;
  }

  private static LocalTime parseTime(Matcher parts) {
    if (parts.group("hour") == null) {
      return LocalTime.MIDNIGHT;
    }
    int hour = Integer.parseInt(parts.group("hour"));
    String amPm = parts.group("half");
    if (amPm != null) {
      hour =
          ChronoField.CLOCK_HOUR_OF_AMPM.checkValidIntValue(hour) % 12
              + (Character.toUpperCase(amPm.charAt(0)) == 'P' ? 12 : 0);
    }
    String nanos =
        (requireNonNullElse(parts.group("fraction"), ".") + "000000000").substring(1, 10);
    return LocalTime.of(
        hour,
        Integer.parseInt(parts.group("minute")),
        Integer.parseInt(requireNonNullElse(parts.group("second"), "0")),
        Integer.parseInt(nanos));
  }

  private LocalDate parseDate(String text, boolean forOrderingOnly) {
    Matcher parts = YEAR_LAST.matcher(text);
    if (parts.matches() && parts.end(4) == text.length()) {
      int first = Integer.parseInt(parts.group(1));
      int second = Integer.parseInt(parts.group(3));
      int year = Integer.parseInt(parts.group(4));
      // A two-digit year is taken to lie between 1970 and 2069.
      year += year >= 100 ? 0 : year < 70 ? 2000 : 1900;
      return first == second || isDayFirst(text, parts.group(2), forOrderingOnly)
          ? LocalDate.of(year, second, first)
          : LocalDate.of(year, first, second);
    }
    String spaced = text.replaceAll("[-/., ]+", " ").strip();
    for (DateTimeFormatter format : UNAMBIGUOUS_FORMATS) {
      try {
        return LocalDate.parse(spaced, format);
      } catch (DateTimeParseException ignored) {
        // Try the next format.
      }
    }
    throw unreadable(text);
  }

  private boolean isDayFirst(String text, String separator, boolean forOrderingOnly) {
    if (dayFirstEvidence == null) {
      Set<Boolean> evidence = new HashSet<>();
      columnScanner.accept(
          cell -> {
            Matcher parts = YEAR_LAST.matcher(cell);
            if (parts.matches()) {
              yearLastDates.add(cell.substring(0, parts.end(4)));
              Stream.of(1, 3)
                  .filter(group -> Integer.parseInt(parts.group(group)) > 12)
                  .forEach(group -> evidence.add(group == 1));
            }
            return evidence.isEmpty();
          });
      dayFirstEvidence = evidence;
    }
    // Dates with points, like 3.4.2026, default to day first. Other ambiguous dates are accepted
    // only if they serve to order the rows and are all the same, so that the choice has no effect.
    if (dayFirstEvidence.isEmpty()
        && !separator.equals(".")
        && (yearLastDates.size() > 1 || !forOrderingOnly)) {
      throw new InvalidValueException(
          Texts.quote(text)
              + " could have the day or the month first, and no other date shows which. Write it"
              + " like 2026-07-01.");
    }
    return dayFirstEvidence.isEmpty() ? separator.equals(".") : dayFirstEvidence.contains(true);
  }

  private static InvalidValueException unreadable(String text) {
    return new InvalidValueException(
        Texts.quote(text)
            + " is not a date or a time, or not in the order of the others. Write it like"
            + " 2026-07-01T10:05.");
  }
}
