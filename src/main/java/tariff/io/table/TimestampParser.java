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
 * Reads one column's dates and times in the usual spellings. Whether 3/4/2026 puts the day or the
 * month first is told from the column's other dates.
 */
public final class TimestampParser {
  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?<date>.*?)(?:[T"
              + " ,]+(?<hour>\\d{1,2}):(?<minute>\\d{2})(?::(?<second>\\d{2})(?<fraction>[.,]\\d{1,9})?)?"
              + " ?(?<half>[AP]\\.?M\\.?)? ?(?<zone>Z|UTC|[-+]\\d{2}(?::?\\d{2})?)?)?",
          Pattern.CASE_INSENSITIVE);

  /** A count of days, as a spreadsheet stores a date from 1954 to 2091. */
  private static final Pattern SERIAL = Pattern.compile("[2-6]\\d{4}(?:[.,](\\d{1,20}))?");

  private static final Pattern MONTH = Pattern.compile("\\d{4}[-/]\\d{1,2}|\\p{Alpha}+[- ]\\d+");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d{2})\\b.*");
  private static final List<DateTimeFormatter> UNAMBIGUOUS =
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

  private final Consumer<Predicate<String>> column;
  private final LocalDateTime serialZero;
  private final Map<String, LocalDate> dates = new HashMap<>();
  private @Nullable Set<Boolean> dayFirst;
  private @Nullable Boolean zoned;
  private String lastText = "";
  private Instant last = Instant.EPOCH;
  private final Set<String> numeric = new HashSet<>();

  /**
   * Prepares to read one column.
   *
   * @param column passes the column's cells to a visitor until it returns false
   * @param from1904 whether a spreadsheet's serial dates count from 1904, and not from 1900
   */
  TimestampParser(Consumer<Predicate<String>> column, boolean from1904) {
    this.column = column;
    serialZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
  }

  /** Whether the text names a month and no day, as in "Feb 2026" or "2026-02". */
  public static boolean isMonth(String text) {
    return MONTH.matcher(text).matches();
  }

  /** The month, which may be written alone or as any of its days. */
  public YearMonth month(String text) {
    if (!isMonth(text)) {
      return YearMonth.from(day(text));
    }
    return YearMonth.from(day(Character.isDigit(text.charAt(0)) ? text + "-1" : "1 " + text));
  }

  /** Whether the times that have been read state their offset from UTC. */
  public boolean areZoned() {
    return Objects.equals(zoned, true);
  }

  /**
   * The moment; a time with no zone is taken as UTC.
   *
   * @throws InvalidValueException if it is none, or could be two
   */
  public Instant instant(String text) {
    // An export repeats each time for every node.
    if (!text.equals(lastText)) {
      last = parse(text);
      lastText = text;
    }
    return last;
  }

  private Instant parse(String text) {
    Matcher parts = parts(text);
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
      return dates
          .computeIfAbsent(parts.group("date"), written -> date(written, true))
          .atTime(time(parts))
          .toInstant(offset);
    } catch (DateTimeException e) {
      throw unreadable(text);
    }
  }

  public LocalDate day(String text) {
    try {
      return date(parts(text).group("date"), false);
    } catch (DateTimeException e) {
      throw unreadable(text);
    }
  }

  /** A serial date as an ISO date and time. Any other text is returned as it is. */
  private String withoutSerialDate(String text) {
    Matcher serial = SERIAL.matcher(text);
    if (!serial.matches()) {
      return text;
    }
    // Four decimals of a day are too few to tell the second.
    int step = requireNonNullElse(serial.group(1), "").length() <= 4 ? 60 : 1;
    double days = Double.parseDouble(text.replace(',', '.'));
    return serialZero.plusSeconds(step * Math.round(days * 86_400 / step)).toString();
  }

  private Matcher parts(String written) {
    String text = withoutSerialDate(written);
    Matcher parts = WRITTEN.matcher(text);
    if (text.length() > 60
        || (!(parts.matches() && text.chars().allMatch(c -> c < 128))
            && !parts.reset(Texts.plain(text)).matches())) {
      throw unreadable(text);
    }
    return parts;
  }

  private static LocalTime time(Matcher parts) {
    if (parts.group("hour") == null) {
      return LocalTime.MIDNIGHT;
    }
    int hour = Integer.parseInt(parts.group("hour"));
    String half = parts.group("half");
    if (half != null) {
      hour =
          ChronoField.CLOCK_HOUR_OF_AMPM.checkValidIntValue(hour) % 12
              + (Character.toUpperCase(half.charAt(0)) == 'P' ? 12 : 0);
    }
    String nanos =
        (requireNonNullElse(parts.group("fraction"), ".") + "000000000").substring(1, 10);
    return LocalTime.of(
        hour,
        Integer.parseInt(parts.group("minute")),
        Integer.parseInt(requireNonNullElse(parts.group("second"), "0")),
        Integer.parseInt(nanos));
  }

  private LocalDate date(String text, boolean toOrder) {
    Matcher parts = YEAR_LAST.matcher(text);
    if (parts.matches() && parts.end(4) == text.length()) {
      int one = Integer.parseInt(parts.group(1));
      int other = Integer.parseInt(parts.group(3));
      int year = Integer.parseInt(parts.group(4));
      // Spreadsheets read two digits so.
      year += year >= 100 ? 0 : year < 70 ? 2000 : 1900;
      return one == other || isDayFirst(text, parts.group(2), toOrder)
          ? LocalDate.of(year, other, one)
          : LocalDate.of(year, one, other);
    }
    String spaced = text.replaceAll("[-/., ]+", " ").strip();
    for (DateTimeFormatter format : UNAMBIGUOUS) {
      try {
        return LocalDate.parse(spaced, format);
      } catch (DateTimeParseException ignored) {
        // The next spelling may fit.
      }
    }
    throw unreadable(text);
  }

  private boolean isDayFirst(String text, String separator, boolean toOrder) {
    if (dayFirst == null) {
      Set<Boolean> shown = new HashSet<>();
      column.accept(
          cell -> {
            Matcher parts = YEAR_LAST.matcher(cell);
            if (parts.matches()) {
              numeric.add(cell.substring(0, parts.end(4)));
              Stream.of(1, 3)
                  .filter(group -> Integer.parseInt(parts.group(group)) > 12)
                  .forEach(group -> shown.add(group == 1));
            }
            return shown.isEmpty();
          });
      dayFirst = shown;
    }
    // With one date throughout, either reading orders the rows alike.
    if (dayFirst.isEmpty() && !separator.equals(".") && (numeric.size() > 1 || !toOrder)) {
      throw new InvalidValueException(
          Texts.quote(text)
              + " could have the day or the month first, and no other date shows which. Write it"
              + " like 2026-07-01.");
    }
    return dayFirst.isEmpty() ? separator.equals(".") : dayFirst.contains(true);
  }

  private static InvalidValueException unreadable(String text) {
    return new InvalidValueException(
        Texts.quote(text)
            + " is not a date or a time, or not in the order of the others. Write it like"
            + " 2026-07-01T10:05.");
  }
}
