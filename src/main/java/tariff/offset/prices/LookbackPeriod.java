package tariff.offset.prices;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.UserOption;
import tariff.offset.data.HourlyCalendar;
import tariff.offset.data.HourlySeries;
import tariff.offset.data.MarketData;
import tariff.offset.data.MarketInput;
import tariff.offset.data.OffsetParameters;

/**
 * The historical calendar years that the offset is based on: the last {@code history_years} before
 * the auction, which is three in Attachment DD, section 5.10(a)(v)(A) and (v-1)(A). It also checks
 * that the prices cover those years, and maps daily gas prices to their hours.
 */
public final class LookbackPeriod {
  private static final int DEFAULT_MAX_GAS_GAP_DAYS = 31;
  private static final int GAS_GAP_WARNING_DAYS = 10;

  private final OffsetParameters parameters;
  private final Consumer<String> warn;
  private final NavigableMap<Integer, HourlyCalendar> years;
  private final double maxMissingShare;
  private final int gasDayHour;

  private LookbackPeriod(
      OffsetParameters parameters,
      NavigableMap<Integer, HourlyCalendar> years,
      double maxMissingShare,
      int gasDayHour,
      Consumer<String> warn) {
    this.parameters = parameters;
    this.years = years;
    this.maxMissingShare = maxMissingShare;
    this.gasDayHour = gasDayHour;
    this.warn = warn;
  }

  /**
   * Chooses the years. They end with the year before the auction, or with the last year of
   * day-ahead prices if that is earlier or the auction date is not known.
   *
   * @throws InvalidInputException if there are no day-ahead prices
   */
  public static LookbackPeriod of(
      OffsetParameters parameters, MarketData data, Consumer<String> warn) {
    double maxMissingShare = parameters.number("missing_hours_allowed");
    int gasDayHour = parameters.wholeNumber("gas_day_hour");
    int count = parameters.wholeNumber("history_years");
    IntSummaryStatistics hourRange =
        data.nodes().values().stream()
            .map(MarketData.PricingNode::dayAhead)
            .filter(prices -> prices.first() <= prices.last())
            .flatMapToInt(prices -> IntStream.of(prices.first(), prices.last()))
            .summaryStatistics();
    if (hourRange.getCount() == 0) {
      throw new InvalidInputException(
          parameters.optionNames().at(UserOption.DAY_AHEAD),
          "These files have no current prices for the nodes asked for. Check the export.");
    }
    int first = timeOf(parameters, hourRange.getMin()).getYear();
    int last =
        Math.min(
            timeOf(parameters, hourRange.getMax()).getYear(),
            parameters.auctionDate().map(date -> date.getYear() - 1).orElse(Integer.MAX_VALUE));
    HourlyCalendar latest = parameters.calendarFrom(LocalDate.of(last, 1, 1));
    // Drop an unfinished last year if enough earlier years remain, or if it has barely begun.
    boolean unfinished =
        hourRange.getMax() < latest.epochHour(latest.size() - 1) - maxMissingShare * latest.size();
    if (unfinished
        && (last - first >= count
            || hourRange.getMax() < latest.epochHour(0) + maxMissingShare * latest.size())) {
      warn.accept("The prices stop within " + last + ", so that year is not used.");
      last--;
    }
    int requiredLast = parameters.auctionDate().map(date -> date.getYear() - 1).orElse(last);
    if (last < requiredLast) {
      warn.accept(
          "The auction calls for prices through %s, but they stop on %s, so the years through %s are used."
              .formatted(requiredLast, timeOf(parameters, hourRange.getMax()).toLocalDate(), last));
    }
    NavigableMap<Integer, HourlyCalendar> years = new TreeMap<>();
    for (int year = last - count + 1; year <= last; year++) {
      years.put(year, parameters.calendarFrom(LocalDate.of(year, 1, 1)));
    }
    return new LookbackPeriod(parameters, years, maxMissingShare, gasDayHour, warn);
  }

  private static ZonedDateTime timeOf(OffsetParameters parameters, int hour) {
    return Instant.EPOCH.plus(Duration.ofHours(hour)).atZone(parameters.timeZone());
  }

  NavigableMap<Integer, HourlyCalendar> years() {
    return years;
  }

  /**
   * Returns the years that a node's prices cover from the start. A zone that joined PJM late uses
   * only its whole years (paragraph (B)(2) of both sections).
   *
   * @throws InvalidInputException if there is no such year
   */
  public NavigableMap<Integer, HourlyCalendar> yearsOf(String name, MarketData.PricingNode node) {
    int firstHour = Math.min(node.dayAhead().first(), node.realTime().first());
    NavigableMap<Integer, HourlyCalendar> wholeYears = new TreeMap<>(years);
    wholeYears
        .values()
        .removeIf(year -> firstHour > year.epochHour(0) + maxMissingShare * year.size());
    if (wholeYears.isEmpty()) {
      throw new InvalidInputException(
          parameters.optionNames().at(UserOption.DAY_AHEAD),
          "%s has no whole year of prices from %s to %s%s. Add them, or pick other nodes with %s."
              .formatted(
                  name,
                  years.firstKey(),
                  years.lastKey(),
                  describeRange(node.dayAhead()),
                  parameters.optionNames().nameOf(UserOption.NODE)));
    }
    if (wholeYears.size() < years.size()) {
      warn.accept(
          "%s has whole years of prices only from %s, so %s of %s years are used."
              .formatted(name, wholeYears.firstKey(), wholeYears.size(), years.size()));
    }
    return wholeYears;
  }

  private String describeRange(HourlySeries prices) {
    return prices.first() > prices.last()
        ? ""
        : ": its day-ahead prices run from %s to %s"
            .formatted(
                timeOf(parameters, prices.first()).toLocalDate(),
                timeOf(parameters, prices.last()).toLocalDate());
  }

  /**
   * Returns the number of hours in which any of the series lacks a value, and warns of them.
   *
   * @throws InvalidInputException if their share of the year exceeds {@code missing_hours_allowed}
   */
  public int requireEnough(String name, HourlyCalendar year, Map<MarketInput, double[]> series) {
    int[] missing =
        IntStream.range(0, year.size())
            .filter(i -> series.values().stream().anyMatch(values -> Double.isNaN(values[i])))
            .toArray();
    if (missing.length == 0) {
      return 0;
    }
    MarketInput input =
        series.keySet().stream()
            .sorted()
            .filter(each -> Double.isNaN(requireNonNull(series.get(each))[missing[0]]))
            .findFirst()
            .orElseThrow();
    String description =
        "%s lacks %s of the %s hours of %s, the first in %s at %s"
            .formatted(
                name,
                missing.length,
                year.size(),
                year.date(0).getYear(),
                input.description(),
                year.time(missing[0]).toOffsetDateTime());
    if (missing.length > maxMissingShare * year.size()) {
      throw new InvalidInputException(
          parameters.optionNames().at(input.option()),
          "%s. The longest gap is %s. At most %s%% may be missing; export them again."
              .formatted(
                  description,
                  describeLongestGap(missing, year),
                  BigDecimal.valueOf(maxMissingShare)
                      .movePointRight(2)
                      .stripTrailingZeros()
                      .toPlainString()));
    }
    warn.accept(description + ". Those hours are left out.");
    return missing.length;
  }

  private static String describeLongestGap(int[] missing, HourlyCalendar year) {
    int longestStart = 0;
    int longestEnd = 0;
    int start = 0;
    for (int i = 1; i < missing.length; i++) {
      start = missing[i] == missing[i - 1] + 1 ? start : i;
      if (i - start > longestEnd - longestStart) {
        longestStart = start;
        longestEnd = i;
      }
    }
    return "from "
        + year.date(missing[longestStart])
        + " through "
        + year.date(missing[longestEnd]);
  }

  /** Returns the gas day that an hour belongs to. A gas day begins at {@code gas_day_hour}. */
  LocalDate gasDay(HourlyCalendar calendar, int index) {
    return calendar.clockHour(index) < gasDayHour
        ? calendar.date(index).minusDays(1)
        : calendar.date(index);
  }

  /** Returns the latest price on or before a day, or NaN if there is none. */
  static double priceOn(NavigableMap<LocalDate, Double> prices, LocalDate day) {
    Map.Entry<LocalDate, Double> latest = prices.floorEntry(day);
    return latest == null ? Double.NaN : latest.getValue();
  }

  /**
   * Checks that no day of the year uses a gas price older than {@code longest_gas_gap} days.
   *
   * @throws InvalidInputException if the prices stop early or have a longer gap
   */
  void requireFreshGas(NavigableMap<LocalDate, Double> prices, HourlyCalendar year) {
    int allowedDays = parameters.longestGap("longest_gas_gap", DEFAULT_MAX_GAS_GAP_DAYS);
    LocalDate lastDay = year.date(year.size() - 1);
    for (LocalDate day = year.date(0); !day.isAfter(lastDay); day = day.plusDays(1)) {
      LocalDate priceDate = prices.floorKey(day);
      long age = priceDate == null ? 0 : ChronoUnit.DAYS.between(priceDate, day);
      if (age > allowedDays) {
        LocalDate next = prices.higherKey(day);
        throw new InvalidInputException(
            parameters.optionNames().at(UserOption.GAS),
            "%s. A gas price may hold for at most %s days (the rule longest_gas_gap). Add the missing days."
                .formatted(
                    next == null
                        ? "The gas prices stop on %s, but are needed through %s"
                            .formatted(priceDate, lastDay)
                        : "There is no gas price between %s and %s".formatted(priceDate, next),
                    allowedDays));
      }
      if (age > GAS_GAP_WARNING_DAYS) {
        warn.accept(
            "The gas price of "
                + priceDate
                + " holds for more than ten days, for want of a later one.");
      }
    }
  }

  /** Returns the historical gas price in each hour of a year, after checking for gaps. */
  public double[] gas(NavigableMap<LocalDate, Double> prices, HourlyCalendar year) {
    requireFreshGas(prices, year);
    return IntStream.range(0, year.size())
        .mapToDouble(i -> priceOn(prices, gasDay(year, i)))
        .toArray();
  }
}
