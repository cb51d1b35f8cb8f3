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
import java.util.function.Function;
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

/** Forward Hourly LMPs: hub futures, basis and losses by month, then shaped to hours. */
public final class ForwardPower {
  private static final int PERIODS = 24;

  /** Long-term FTRs are auctioned this many planning periods ahead. */
  private static final int FTR_HORIZON_YEARS = 3;

  private final OffsetParameters parameters;
  private final MarketData data;
  private final LookbackPeriod lookback;
  private final HourlyCalendar delivery;
  private final FuturesAverager futuresAverager;
  private final Consumer<String> warn;
  private final double least;
  private final Map<String, double[]> monthly = new HashMap<>();
  private final Map<HourlyCalendar, int[]> standIns = new HashMap<>();

  public ForwardPower(
      OffsetParameters parameters,
      MarketData data,
      LookbackPeriod lookback,
      FuturesAverager futuresAverager,
      Consumer<String> warn) {
    this.parameters = parameters;
    this.data = data;
    this.lookback = lookback;
    this.futuresAverager = futuresAverager;
    this.warn = warn;
    delivery = lookback.yearFrom(parameters.rules().year().firstDay());
    least = parameters.number("least_power_divisor");
  }

  public HourlyCalendar delivery() {
    return delivery;
  }

  /** A historical series laid over the delivery year. */
  double[] alignToDeliveryYear(HourlySeries series, HourlyCalendar shape) {
    return Arrays.stream(standIns.computeIfAbsent(shape, unused -> shape.proxyHoursFor(delivery)))
        .mapToDouble(i -> series.at(shape.epochHour(i)))
        .toArray();
  }

  /** Step 5: each hour keeps its ratio to its period's mean. */
  public double[] hourly(
      String name, Function<MarketData.PricingNode, HourlySeries> market, HourlyCalendar shape) {
    double[] forward = monthly(name);
    double[] historical = alignToDeliveryYear(market.apply(node(name)), shape);
    double[] means = delivery.periodMeans(historical);
    if (Arrays.stream(means).anyMatch(mean -> mean < least)) {
      warn.accept(
          name
              + " has a month whose mean price is near zero or below; it is shaped by differences,"
              + " not ratios.");
    }
    return IntStream.range(0, historical.length)
        .mapToDouble(
            i ->
                shaped(
                    forward[delivery.period(i)], historical[i], means[delivery.period(i)], least))
        .toArray();
  }

  static double shaped(double forward, double historical, double mean, double least) {
    return mean < least ? forward + historical - mean : forward * historical / mean;
  }

  /** Step 6: a bus keeps its difference from its zone, hour by hour. */
  public double[] atBus(
      String bus,
      String zone,
      Function<MarketData.PricingNode, HourlySeries> market,
      HourlyCalendar shape) {
    double[] forward = hourly(zone, market, shape);
    double[] atBus = alignToDeliveryYear(market.apply(node(bus)), shape);
    double[] inZone = alignToDeliveryYear(market.apply(node(zone)), shape);
    return IntStream.range(0, forward.length)
        .mapToDouble(i -> forward[i] + atBus[i] - inZone[i])
        .toArray();
  }

  /** What real-time reserve prices are scaled by: forward over historical at the rules' node. */
  double[] reserveScale(HourlyCalendar shape) {
    String name = MarketData.canonicalName(parameters.text("reserve_price_node"));
    double[] forward = hourly(name, MarketData.PricingNode::realTime, shape);
    double[] historical = alignToDeliveryYear(node(name).realTime(), shape);
    return IntStream.range(0, forward.length)
        .mapToDouble(i -> historical[i] >= least ? Math.max(0, forward[i] / historical[i]) : 1)
        .toArray();
  }

  MarketData.PricingNode node(String name) {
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

  /** A node's forward price for each month and period. */
  double[] monthly(String name) {
    double[] prices = monthly.get(name);
    if (prices == null) {
      Member zone = parameters.zone(name).orElse(null);
      if (zone != null) {
        prices = ofZone(name, MarketData.canonicalName(parameters.value(zone, "hub").toString()));
      } else {
        prices =
            NameMatcher.matches(name, parameters.text("region_node")) ? ofRegion() : ofHub(name);
      }
      monthly.put(name, prices);
    }
    return prices;
  }

  /** Step 2. */
  private double[] ofHub(String hub) {
    double[] prices = new double[PERIODS];
    for (YearMonth month = delivery.month(0);
        !month.isAfter(delivery.month(delivery.size() - 1));
        month = month.plusMonths(1)) {
      MarketData.PeakPrices price =
          futuresAverager.of(data.powerFutures(), hub, month, MarketInput.FUTURES);
      prices[2 * month.getMonthValue() - 2] = price.offPeak();
      prices[2 * month.getMonthValue() - 1] = price.onPeak();
    }
    return prices;
  }

  /** Steps 3 and 4. */
  private double[] ofZone(String name, String hub) {
    double[] forward = monthly(hub);
    MarketData.PricingNode zone = node(name);
    MarketData.PricingNode centre = node(hub);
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
                                    + centre.congestion().at(hour)
                                    + zone.losses().at(hour)
                                    + centre.losses().at(hour))
                        .toArray())));
    DoubleSummaryStatistics[] congestion =
        byPeriod(years, hour -> zone.congestion().at(hour) - centre.congestion().at(hour));
    DoubleSummaryStatistics[] losses =
        byPeriod(years, hour -> zone.losses().at(hour) - centre.losses().at(hour));
    DoubleSummaryStatistics[] hubPrices = byPeriod(years, centre.dayAhead()::at);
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
                  hubPrices[period].getAverage() < least
                      ? 1
                      : forward[period] / hubPrices[period].getAverage();
              return forward[period] + basis + losses[period].getAverage() * scale;
            })
        .toArray();
  }

  /** From the planning period nearest the delivery year. */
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

  /** Step 7. */
  private double[] ofRegion() {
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
      double[] prices = monthly(zone);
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
