package tariff.offset.data;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The hours of one year in the market's time zone, indexed from 0. It gives each hour's date and
 * clock hour, and says whether the hour is on peak. Peak hours fall on weekdays other than the
 * holidays of the North American Electric Reliability Corporation (NERC).
 */
public final class HourlyCalendar {
  private static final int SECONDS_PER_HOUR = 3_600;

  private final ZoneId zone;
  private final int firstEpochHour;
  private final LocalDate[] dates;
  private final int[] clockHour;
  private final boolean[] peak;
  private final Map<LocalDate, Integer> firstIndexByDate = new HashMap<>();

  /**
   * Creates the calendar of the twelve months that begin on {@code from}.
   *
   * @param firstPeak the first on-peak hour, as an hour ending: 8 is 07:00 to 08:00
   * @param lastPeak the last on-peak hour, as an hour ending
   */
  public HourlyCalendar(LocalDate from, ZoneId zone, int firstPeak, int lastPeak) {
    this.zone = zone;
    firstEpochHour = epochHourAtStartOf(from, zone);
    int size = epochHourAtStartOf(from.plusYears(1), zone) - firstEpochHour;
    dates = new LocalDate[size];
    clockHour = new int[size];
    peak = new boolean[size];
    for (int i = 0; i < size; i++) {
      ZonedDateTime time = time(i);
      dates[i] = time.toLocalDate();
      clockHour[i] = time.getHour();
      peak[i] =
          isWorkday(dates[i]) && clockHour[i] + 1 >= firstPeak && clockHour[i] + 1 <= lastPeak;
      firstIndexByDate.putIfAbsent(dates[i], i);
    }
  }

  private static int epochHourAtStartOf(LocalDate day, ZoneId zone) {
    return Math.toIntExact(day.atStartOfDay(zone).toEpochSecond() / SECONDS_PER_HOUR);
  }

  public int size() {
    return dates.length;
  }

  /** Returns the hour counted from 1970 in UTC, which is how {@link HourlySeries} is keyed. */
  public int epochHour(int index) {
    return firstEpochHour + index;
  }

  /** Returns the time at which the hour begins. */
  public ZonedDateTime time(int index) {
    return Instant.ofEpochSecond((long) epochHour(index) * SECONDS_PER_HOUR).atZone(zone);
  }

  public LocalDate date(int index) {
    return dates[index];
  }

  /** Returns the local hour of the day at which the hour begins, from 0 to 23. */
  public int clockHour(int index) {
    return clockHour[index];
  }

  public boolean isPeak(int index) {
    return peak[index];
  }

  /**
   * Returns the hour's monthly on-peak or off-peak period, from 0 to 23: 0 is January off peak, 1
   * is January on peak, 2 is February off peak, and so on.
   */
  public int period(int index) {
    return 2 * (dates[index].getMonthValue() - 1) + (peak[index] ? 1 : 0);
  }

  public YearMonth month(int index) {
    return YearMonth.from(dates[index]);
  }

  /** Returns the series' value in each hour of this year, or NaN where it has none. */
  public double[] valuesOf(HourlySeries series) {
    return IntStream.range(0, size()).mapToDouble(i -> series.at(epochHour(i))).toArray();
  }

  /** Returns the mean of the hourly values in each {@link #period}, ignoring NaN. */
  public double[] periodMeans(double[] values) {
    double[] sums = new double[24];
    int[] counts = new int[24];
    IntStream.range(0, size())
        .filter(i -> !Double.isNaN(values[i]))
        .forEach(
            i -> {
              sums[period(i)] += values[i];
              counts[period(i)]++;
            });
    return IntStream.range(0, 24).mapToDouble(period -> sums[period] / counts[period]).toArray();
  }

  /**
   * Maps each hour of another year to the index of the same clock hour on its {@link #proxyDay} in
   * this year.
   */
  public int[] proxyHoursFor(HourlyCalendar other) {
    Map<LocalDate, LocalDate> proxyDays = new HashMap<>();
    return IntStream.range(0, other.size())
        .map(
            i -> {
              int hour =
                  requireNonNull(
                      firstIndexByDate.get(
                          proxyDays.computeIfAbsent(other.dates[i], this::proxyDay)));
              // If daylight saving skips this clock hour on the proxy day, the next hour is used.
              // If it repeats the hour in the other year, both map to the same proxy hour.
              while (clockHour[hour] < other.clockHour[i]) {
                hour++;
              }
              return hour;
            })
        .toArray();
  }

  /**
   * Returns the day of this calendar year that represents a day of another year: the nearest day of
   * the same month that has the same weekday. A holiday is matched to a Sunday, and a workday is
   * never matched to a holiday.
   */
  public LocalDate proxyDay(LocalDate day) {
    YearMonth month = YearMonth.of(dates[0].getYear(), day.getMonth());
    DayOfWeek weekday = isHoliday(day) ? DayOfWeek.SUNDAY : day.getDayOfWeek();
    return month
        .atDay(1)
        .datesUntil(month.plusMonths(1).atDay(1))
        .filter(each -> each.getDayOfWeek() == weekday && isWorkday(each) == isWorkday(day))
        .min(Comparator.comparingInt(each -> Math.abs(each.getDayOfMonth() - day.getDayOfMonth())))
        .orElseThrow();
  }

  private static boolean isWorkday(LocalDate day) {
    return day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0 && !isHoliday(day);
  }

  /** Whether the day is one of NERC's six holidays. One on a Sunday is observed on the Monday. */
  private static boolean isHoliday(LocalDate day) {
    boolean monday = day.getDayOfWeek() == DayOfWeek.MONDAY;
    int date = day.getDayOfMonth();
    return switch (day.getMonth()) {
      case JANUARY -> date == 1 || (monday && date == 2);
      case MAY -> monday && date > 24;
      case JULY -> date == 4 || (monday && date == 5);
      case SEPTEMBER -> monday && date <= 7;
      case NOVEMBER -> day.getDayOfWeek() == DayOfWeek.THURSDAY && date >= 22 && date <= 28;
      case DECEMBER -> date == 25 || (monday && date == 26);
      default -> false;
    };
  }
}
