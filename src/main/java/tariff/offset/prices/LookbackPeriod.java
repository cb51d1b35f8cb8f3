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

/** The calendar years whose prices count, and how much of them each node has. */
public final class LookbackPeriod {
  private static final int DEFAULT_LONGEST_GAS_GAP = 31;
  private static final int UNUSUAL_GAS_GAP = 10;

  private final OffsetParameters parameters;
  private final Consumer<String> warn;
  private final NavigableMap<Integer, HourlyCalendar> years = new TreeMap<>();
  private final double allowed;
  private final int gasDayHour;

  public LookbackPeriod(OffsetParameters parameters, MarketData data, Consumer<String> warn) {
    this.parameters = parameters;
    this.warn = warn;
    allowed = parameters.number("missing_hours_allowed");
    gasDayHour = parameters.wholeNumber("gas_day_hour", 0, 23);
    int count = parameters.wholeNumber("history_years", 1, 30);
    IntSummaryStatistics reach =
        data.nodes().values().stream()
            .map(MarketData.PricingNode::dayAhead)
            .filter(prices -> prices.first() <= prices.last())
            .flatMapToInt(prices -> IntStream.of(prices.first(), prices.last()))
            .summaryStatistics();
    if (reach.getCount() == 0) {
      throw new InvalidInputException(
          parameters.optionNames().at(UserOption.DAY_AHEAD),
          "These files have no current prices for the nodes asked for. Check the export.");
    }
    int first = yearOf(reach.getMin());
    int last =
        Math.min(
            yearOf(reach.getMax()),
            parameters.auctionDate().map(date -> date.getYear() - 1).orElse(Integer.MAX_VALUE));
    HourlyCalendar latest = calendarYear(last);
    // A year that has only begun is left out, but only where whole years remain to take its place.
    boolean unfinished =
        reach.getMax() < latest.epochHour(latest.size() - 1) - allowed * latest.size();
    if (unfinished
        && (last - first >= count
            || reach.getMax() < latest.epochHour(0) + allowed * latest.size())) {
      warn.accept("The prices stop within " + last + ", so that year is not used.");
      last--;
    }
    int wanted = parameters.auctionDate().map(date -> date.getYear() - 1).orElse(last);
    if (last < wanted) {
      warn.accept(
          "The auction calls for prices through %s, but they stop on %s, so the years through %s are used."
              .formatted(wanted, timeOf(reach.getMax()).toLocalDate(), last));
    }
    for (int year = last - count + 1; year <= last; year++) {
      years.put(year, calendarYear(year));
    }
  }

  private ZonedDateTime timeOf(int hour) {
    return Instant.EPOCH.plus(Duration.ofHours(hour)).atZone(parameters.timeZone());
  }

  private int yearOf(int hour) {
    return timeOf(hour).getYear();
  }

  private HourlyCalendar calendarYear(int year) {
    return yearFrom(LocalDate.of(year, 1, 1));
  }

  HourlyCalendar yearFrom(LocalDate day) {
    return new HourlyCalendar(
        day,
        parameters.timeZone(),
        parameters.wholeNumber("first_peak_hour", 1, 24),
        parameters.wholeNumber("last_peak_hour", 1, 24));
  }

  NavigableMap<Integer, HourlyCalendar> years() {
    return years;
  }

  /** The years that a node's prices cover from the start. */
  public NavigableMap<Integer, HourlyCalendar> yearsOf(String name, MarketData.PricingNode node) {
    int joined = Math.min(node.dayAhead().first(), node.realTime().first());
    NavigableMap<Integer, HourlyCalendar> whole = new TreeMap<>(years);
    whole.values().removeIf(year -> joined > year.epochHour(0) + allowed * year.size());
    if (whole.isEmpty()) {
      throw new InvalidInputException(
          parameters.optionNames().at(UserOption.DAY_AHEAD),
          "%s has no whole year of prices from %s to %s%s. Add them, or pick other nodes with %s."
              .formatted(
                  name,
                  years.firstKey(),
                  years.lastKey(),
                  reachOf(node.dayAhead()),
                  parameters.optionNames().nameOf(UserOption.NODE)));
    }
    if (whole.size() < years.size()) {
      warn.accept(
          "%s has whole years of prices only from %s, so %s of %s years are used."
              .formatted(name, whole.firstKey(), whole.size(), years.size()));
    }
    return whole;
  }

  private String reachOf(HourlySeries prices) {
    return prices.first() > prices.last()
        ? ""
        : ": its day-ahead prices run from %s to %s"
            .formatted(timeOf(prices.first()).toLocalDate(), timeOf(prices.last()).toLocalDate());
  }

  /**
   * Counts and reports the hours that lack one of some series.
   *
   * @throws InvalidInputException if they are too many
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
    String what =
        "%s lacks %s of the %s hours of %s, the first in %s at %s"
            .formatted(
                name,
                missing.length,
                year.size(),
                year.date(0).getYear(),
                input.description(),
                year.time(missing[0]).toOffsetDateTime());
    if (missing.length > allowed * year.size()) {
      throw new InvalidInputException(
          parameters.optionNames().at(input.option()),
          "%s. The longest gap is %s. At most %s%% may be missing; export them again."
              .formatted(
                  what,
                  longestGap(missing, year),
                  BigDecimal.valueOf(allowed)
                      .movePointRight(2)
                      .stripTrailingZeros()
                      .toPlainString()));
    }
    warn.accept(what + ". Those hours are left out.");
    return missing.length;
  }

  private static String longestGap(int[] missing, HourlyCalendar year) {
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

  /** The day whose gas price holds in an hour. */
  LocalDate gasDay(HourlyCalendar calendar, int index) {
    return calendar.clockHour(index) < gasDayHour
        ? calendar.date(index).minusDays(1)
        : calendar.date(index);
  }

  /** A price holds until the next one's day begins. */
  static double priceOn(NavigableMap<LocalDate, Double> prices, LocalDate day) {
    Map.Entry<LocalDate, Double> latest = prices.floorEntry(day);
    return latest == null ? Double.NaN : latest.getValue();
  }

  /**
   * Checks that no gas price holds for too long in a year.
   *
   * @throws InvalidInputException if the prices stop early, or have a longer gap than the rules
   *     allow
   */
  void requireFreshGas(NavigableMap<LocalDate, Double> prices, HourlyCalendar year) {
    int allowedDays = parameters.longestGap("longest_gas_gap", DEFAULT_LONGEST_GAS_GAP);
    LocalDate lastDay = year.date(year.size() - 1);
    for (LocalDate day = year.date(0); !day.isAfter(lastDay); day = day.plusDays(1)) {
      LocalDate priced = prices.floorKey(day);
      long age = priced == null ? 0 : ChronoUnit.DAYS.between(priced, day);
      if (age > allowedDays) {
        LocalDate next = prices.higherKey(day);
        throw new InvalidInputException(
            parameters.optionNames().at(UserOption.GAS),
            "%s. A gas price may hold for at most %s days (the rule longest_gas_gap). Add the missing days."
                .formatted(
                    next == null
                        ? "The gas prices stop on %s, but are needed through %s"
                            .formatted(priced, lastDay)
                        : "There is no gas price between %s and %s".formatted(priced, next),
                    allowedDays));
      }
      if (age > UNUSUAL_GAS_GAP) {
        warn.accept(
            "The gas price of "
                + priced
                + " holds for more than ten days, for want of a later one.");
      }
    }
  }

  /** The gas price in each hour of a year. */
  public double[] gas(NavigableMap<LocalDate, Double> prices, HourlyCalendar year) {
    requireFreshGas(prices, year);
    return IntStream.range(0, year.size())
        .mapToDouble(i -> priceOn(prices, gasDay(year, i)))
        .toArray();
  }
}
