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

/** A run of hours in market time, with each hour's date, clock hour and period. */
public final class HourlyCalendar {
  private static final int SECONDS = 3_600;

  private final ZoneId zone;
  private final int start;
  private final LocalDate[] dates;
  private final int[] clockHour;
  private final boolean[] peak;
  private final Map<LocalDate, Integer> firstHours = new HashMap<>();

  /**
   * A year from a day.
   *
   * @param firstPeak the first hour on peak, as the clock shows its end
   */
  public HourlyCalendar(LocalDate from, ZoneId zone, int firstPeak, int lastPeak) {
    this.zone = zone;
    start = hourOf(from, zone);
    int size = hourOf(from.plusYears(1), zone) - start;
    dates = new LocalDate[size];
    clockHour = new int[size];
    peak = new boolean[size];
    for (int i = 0; i < size; i++) {
      ZonedDateTime time = time(i);
      dates[i] = time.toLocalDate();
      clockHour[i] = time.getHour();
      peak[i] =
          isWorkday(dates[i]) && clockHour[i] + 1 >= firstPeak && clockHour[i] + 1 <= lastPeak;
      firstHours.putIfAbsent(dates[i], i);
    }
  }

  private static int hourOf(LocalDate day, ZoneId zone) {
    return Math.toIntExact(day.atStartOfDay(zone).toEpochSecond() / SECONDS);
  }

  public int size() {
    return dates.length;
  }

  /** The hour's number in UTC. */
  public int epochHour(int index) {
    return start + index;
  }

  /** When the hour begins. */
  public ZonedDateTime time(int index) {
    return Instant.ofEpochSecond((long) epochHour(index) * SECONDS).atZone(zone);
  }

  public LocalDate date(int index) {
    return dates[index];
  }

  public int clockHour(int index) {
    return clockHour[index];
  }

  public boolean isPeak(int index) {
    return peak[index];
  }

  /** The hour's month and period, as a number below 24. */
  public int period(int index) {
    return 2 * (dates[index].getMonthValue() - 1) + (peak[index] ? 1 : 0);
  }

  public YearMonth month(int index) {
    return YearMonth.from(dates[index]);
  }

  public double[] valuesOf(HourlySeries series) {
    return IntStream.range(0, size()).mapToDouble(i -> series.at(epochHour(i))).toArray();
  }

  /** The mean of the known values in each period. */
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

  /** For each hour of another year, the hour of this one that stands for it. */
  public int[] proxyHoursFor(HourlyCalendar other) {
    Map<LocalDate, LocalDate> days = new HashMap<>();
    return IntStream.range(0, other.size())
        .map(
            i -> {
              int hour =
                  requireNonNull(
                      firstHours.get(days.computeIfAbsent(other.dates[i], this::proxyDay)));
              // The hour that spring skips takes the one after it, and the one that autumn repeats
              // is used twice.
              while (clockHour[hour] < other.clockHour[i]) {
                hour++;
              }
              return hour;
            })
        .toArray();
  }

  /** The nearest day of the same month with the same weekday. A holiday is matched as a Sunday. */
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

  /** NERC's six. One that falls on a Sunday is kept on the Monday. */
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
