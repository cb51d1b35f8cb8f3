package tariff.offset.prices;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.UserOption;
import tariff.model.DeliveryYear;
import tariff.offset.data.HourlyCalendar;
import tariff.offset.data.HourlySeries;
import tariff.offset.data.MarketData;
import tariff.offset.data.MarketInput;
import tariff.offset.data.OffsetParameters;
import tariff.rules.ast.Member;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * Calculates a node's forward on-peak and off-peak power prices for each month of the delivery
 * year, in $/MWh, by steps (1) to (4) and (7) of Attachment DD, section 5.10(a)(v-1)(C). Each array
 * of prices is indexed by {@link HourlyCalendar#period}.
 */
final class MonthlyForwardPower {
  private static final int PERIODS = 24;

  /** Long-term FTRs are auctioned this many planning periods ahead. */
  private static final int FTR_HORIZON_YEARS = 3;

  private final OffsetParameters parameters;
  private final MarketData data;
  private final LookbackPeriod lookback;
  private final HourlyCalendar delivery;
  private final FuturesAverager futuresAverager;
  private final Consumer<String> warn;
  private final double minDivisor;
  private final Map<String, double[]> monthlyByNode = new HashMap<>();

  MonthlyForwardPower(
      OffsetParameters parameters,
      MarketData data,
      LookbackPeriod lookback,
      HourlyCalendar delivery,
      FuturesAverager futuresAverager,
      Consumer<String> warn) {
    this.parameters = parameters;
    this.data = data;
    this.lookback = lookback;
    this.delivery = delivery;
    this.futuresAverager = futuresAverager;
    this.warn = warn;
    minDivisor = parameters.number("least_power_divisor");
  }

  MarketData.PricingNode requireNode(String name) {
    MarketData.PricingNode node = data.nodes().get(name);
    if (node == null) {
      throw new InvalidInputException(
          parameters.optionNames().at(UserOption.DAY_AHEAD),
          "The prices of "
              + Texts.quote(name)
              + " are needed. Add them to the exports."
              + NameMatcher.suggestion(name, data.nodes().keySet()));
    }
    return node;
  }

  /**
   * Returns the prices of a zone, a hub or the region. The rule {@code hub} maps each zone to its
   * liquid hub, which is step (C)(1).
   */
  double[] monthlyPrices(String name) {
    double[] prices = monthlyByNode.get(name);
    if (prices == null) {
      Member zone = parameters.zone(name).orElse(null);
      if (zone != null) {
        prices =
            zonePrices(name, MarketData.canonicalName(parameters.value(zone, "hub").toString()));
      } else {
        prices =
            NameMatcher.matches(name, parameters.text("region_node"))
                ? regionPrices()
                : hubPrices(name);
      }
      monthlyByNode.put(name, prices);
    }
    return prices;
  }

  /** Returns a liquid hub's prices, which by step (C)(2) are the means of its futures. */
  private double[] hubPrices(String hub) {
    double[] prices = new double[PERIODS];
    for (YearMonth month = delivery.month(0);
        !month.isAfter(delivery.month(delivery.size() - 1));
        month = month.plusMonths(1)) {
      MarketData.PeakPrices price =
          futuresAverager.average(data.powerFutures(), hub, month, MarketInput.FUTURES);
      prices[2 * month.getMonthValue() - 2] = price.offPeak();
      prices[2 * month.getMonthValue() - 1] = price.onPeak();
    }
    return prices;
  }

  /**
   * Returns a zone's prices: {@code hub's forward price + basis + losses}.
   *
   * <p>By step (C)(3), {@code basis = FTR difference + monthly congestion difference - annual
   * congestion difference}, where FTR is the price of a long-term Financial Transmission Right.
   *
   * <p>By step (C)(4), {@code losses = monthly loss difference * hub's forward price / hub's
   * historical price}. The ratio is 1 if the historical price is too low to divide by.
   *
   * <p>Each difference is the zone's value minus the hub's. Historical values are day-ahead means
   * over the lookback years, with on-peak and off-peak hours taken separately.
   */
  private double[] zonePrices(String name, String hub) {
    double[] forward = monthlyPrices(hub);
    MarketData.PricingNode zone = requireNode(name);
    MarketData.PricingNode hubNode = requireNode(hub);
    Collection<HourlyCalendar> years = lookback.yearsOf(name, zone).values();
    years.forEach(
        year ->
            lookback.requireEnough(
                name + "'s congestion and losses against " + hub,
                year,
                Map.of(
                    MarketInput.DAY_AHEAD,
                    IntStream.range(0, year.size())
                        .map(year::epochHour)
                        .mapToDouble(
                            hour ->
                                zone.congestion().at(hour)
                                    + hubNode.congestion().at(hour)
                                    + zone.losses().at(hour)
                                    + hubNode.losses().at(hour))
                        .toArray())));
    DoubleSummaryStatistics[] congestion =
        byPeriod(years, hour -> zone.congestion().at(hour) - hubNode.congestion().at(hour));
    DoubleSummaryStatistics[] losses =
        byPeriod(years, hour -> zone.losses().at(hour) - hubNode.losses().at(hour));
    DoubleSummaryStatistics[] hubHistory = byPeriod(years, hubNode.dayAhead()::at);
    DoubleSummaryStatistics[] annual = {
      new DoubleSummaryStatistics(), new DoubleSummaryStatistics()
    };
    IntStream.range(0, PERIODS).forEach(period -> annual[period % 2].combine(congestion[period]));
    return IntStream.range(0, PERIODS)
        .mapToDouble(
            period -> {
              boolean peak = period % 2 == 1;
              double basis =
                  ftrPrice(name).in(peak)
                      - ftrPrice(hub).in(peak)
                      + congestion[period].getAverage()
                      - annual[period % 2].getAverage();
              double scale =
                  hubHistory[period].getAverage() < minDivisor
                      ? 1
                      : forward[period] / hubHistory[period].getAverage();
              return forward[period] + basis + losses[period].getAverage() * scale;
            })
        .toArray();
  }

  /** Returns a node's FTR price in the planning period that is nearest to the delivery year. */
  private MarketData.PeakPrices ftrPrice(String name) {
    ToIntFunction<DeliveryYear> distance =
        period -> Math.abs(period.startYear() - parameters.rules().year().startYear());
    Optional<DeliveryYear> nearest =
        data.ftrPrices().keySet().stream().min(Comparator.comparingInt(distance));
    nearest
        .filter(period -> distance.applyAsInt(period) > FTR_HORIZON_YEARS)
        .ifPresent(
            period ->
                warn.accept(
                    "The FTR prices of %s are used for %s, for want of nearer ones."
                        .formatted(period, parameters.rules().year())));
    return nearest
        .flatMap(
            period ->
                requireNonNull(data.ftrPrices().get(period)).entrySet().stream()
                    .filter(each -> isSamePlace(each.getKey(), name))
                    .findFirst())
        .map(Map.Entry::getValue)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    parameters.optionNames().at(UserOption.FTR),
                    "There is no long-term FTR price for "
                        + Texts.quote(name)
                        + " in the nearest planning period. Add it."));
  }

  private boolean isSamePlace(String one, String other) {
    return one.equals(other)
        || (parameters.zone(one).isPresent()
            && parameters.zone(one).equals(parameters.zone(other)));
  }

  /**
   * Returns the region's prices. By step (C)(7), each is {@code sum(zone's price * zone's load) /
   * sum(zone's load)}, where a zone's load is its historical mean in the same period.
   */
  private double[] regionPrices() {
    double[] weighted = new double[PERIODS];
    double[] total = new double[PERIODS];
    List<String> zones =
        data.nodes().keySet().stream().filter(name -> parameters.zone(name).isPresent()).toList();
    if (zones.size() < parameters.rules().geography().members("zone").size()) {
      warn.accept(
          "The region's forward price is weighted over the zones that have prices: %s of %s."
              .formatted(zones.size(), parameters.rules().geography().members("zone").size()));
    }
    for (String zone : zones) {
      HourlySeries load =
          data.load().entrySet().stream()
              .filter(each -> isSamePlace(each.getKey(), zone))
              .map(Map.Entry::getValue)
              .findFirst()
              .orElseGet(HourlySeries::new);
      DoubleSummaryStatistics[] loads = byPeriod(lookback.years().values(), load::at);
      if (Arrays.stream(loads).anyMatch(period -> period.getCount() == 0)) {
        throw new InvalidInputException(
            parameters.optionNames().at(UserOption.LOAD),
            "The region's price needs the load of "
                + zone
                + " in every month. Add it, or pick the zones with "
                + parameters.optionNames().nameOf(UserOption.NODE)
                + ".");
      }
      for (HourlyCalendar year : lookback.years().values()) {
        if (Arrays.stream(byPeriod(List.of(year), load::at))
            .anyMatch(period -> period.getCount() == 0)) {
          warn.accept(
              "The load of %s lacks whole months of %s, so the other years' load weights those months."
                  .formatted(zone, year.date(0).getYear()));
        }
      }
      double[] prices = monthlyPrices(zone);
      Arrays.setAll(
          weighted, period -> weighted[period] + prices[period] * loads[period].getAverage());
      Arrays.setAll(total, period -> total[period] + loads[period].getAverage());
    }
    if (Arrays.stream(total).anyMatch(load -> load <= 0)) {
      throw new InvalidInputException(
          parameters.optionNames().at(UserOption.LOAD),
          "The region's forward price weights the zones by load, which adds up to zero or less in"
              + " some month. Add the zones' prices and loads, and check for negative loads.");
    }
    return IntStream.range(0, PERIODS)
        .mapToDouble(period -> weighted[period] / total[period])
        .toArray();
  }

  /** Summarizes an hourly value in each monthly period over all the years, ignoring NaN. */
  private static DoubleSummaryStatistics[] byPeriod(
      Collection<HourlyCalendar> years, IntToDoubleFunction value) {
    DoubleSummaryStatistics[] periods =
        Stream.generate(DoubleSummaryStatistics::new)
            .limit(PERIODS)
            .toArray(DoubleSummaryStatistics[]::new);
    for (HourlyCalendar year : years) {
      IntStream.range(0, year.size())
          .filter(i -> !Double.isNaN(value.applyAsDouble(year.epochHour(i))))
          .forEach(i -> periods[year.period(i)].accept(value.applyAsDouble(year.epochHour(i))));
    }
    return periods;
  }
}
