package tariff.offset.prices;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.OptionNames;
import tariff.diagnostic.UserOption;
import tariff.offset.data.HourlyCalendar;
import tariff.offset.data.MarketData;
import tariff.offset.data.MarketInput;
import tariff.offset.data.OffsetParameters;
import tariff.util.Texts;

/**
 * Calculates the Forward Daily Natural Gas Prices of the delivery year, in $/MMBtu (Attachment DD,
 * section 5.10(a)(v-1)(E)). A hub counts as liquid if the user gave futures for it. Step (1), which
 * maps each zone to a hub, comes from the plant file.
 */
final class ForwardGas {
  private final OptionNames optionNames;
  private final MarketData data;
  private final LookbackPeriod lookback;
  private final HourlyCalendar delivery;
  private final FuturesAverager futuresAverager;
  private final Consumer<String> warn;
  private final double minDivisor;
  private final Map<String, ToDoubleFunction<YearMonth>> monthlyByHub = new HashMap<>();

  ForwardGas(
      OffsetParameters parameters,
      MarketData data,
      LookbackPeriod lookback,
      HourlyCalendar delivery,
      FuturesAverager futuresAverager,
      Consumer<String> warn) {
    this.data = data;
    this.lookback = lookback;
    this.delivery = delivery;
    this.futuresAverager = futuresAverager;
    this.warn = warn;
    optionNames = parameters.optionNames();
    minDivisor = parameters.number("least_gas_divisor");
  }

  /**
   * Returns a hub's gas price in each hour of the delivery year. By step (E)(5), a day's price is
   * {@code monthly forward price * historical price of the proxy day / mean of those prices over
   * the month}. If the mean is below {@code least_gas_divisor}, the day's difference from the mean
   * is added instead.
   *
   * <p>A price applies from the start of its gas day. The hours before the year's first gas day
   * begins take that day's price.
   *
   * @param shapeYear the historical year that supplies the daily shape
   */
  double[] hourly(String hub, HourlyCalendar shapeYear) {
    ToDoubleFunction<YearMonth> forward = monthlyByHub.computeIfAbsent(hub, this::monthlyPrices);
    Map<LocalDate, Double> daily = new HashMap<>();
    for (YearMonth month = delivery.month(0);
        !month.isAfter(delivery.month(delivery.size() - 1));
        month = month.plusMonths(1)) {
      List<LocalDate> days = daysOf(month);
      double[] historical =
          days.stream()
              .mapToDouble(day -> LookbackPeriod.priceOn(dailyPrices(hub), shapeYear.proxyDay(day)))
              .toArray();
      double mean = mean(Arrays.stream(historical));
      double price = forward.applyAsDouble(month);
      IntStream.range(0, days.size())
          .forEach(
              i ->
                  daily.put(
                      days.get(i),
                      ForwardPower.applyShape(price, historical[i], mean, minDivisor)));
    }
    Double first = requireNonNull(daily.get(delivery.date(0)));
    return IntStream.range(0, delivery.size())
        .mapToDouble(i -> daily.getOrDefault(lookback.gasDay(delivery, i), first))
        .toArray();
  }

  /**
   * Returns a hub's forward price by month. A liquid hub takes the mean of its own futures, by step
   * (E)(3). Any other hub follows the liquid hub with which its daily prices correlate best, by
   * step (E)(2). Its price is then {@code liquid hub's forward price * mean(hub's monthly price /
   * liquid hub's monthly price)} over the historical months, by step (E)(4).
   */
  private ToDoubleFunction<YearMonth> monthlyPrices(String hub) {
    Map<String, MarketData.Futures> futures = data.gasFutures();
    if (futures.containsKey(hub)
        || futures.isEmpty()
        || (futures.size() == 1
            && data.gas().size() == 1
            && (hub.isEmpty() || futures.containsKey("")))) {
      String futuresHub = futures.size() == 1 ? futures.keySet().iterator().next() : hub;
      return month ->
          futuresAverager.average(futures, futuresHub, month, MarketInput.GAS_FUTURES).onPeak();
    }
    List<YearMonth> months =
        lookback.years().keySet().stream()
            .flatMap(
                year -> IntStream.rangeClosed(1, 12).mapToObj(month -> YearMonth.of(year, month)))
            .toList();
    List<LocalDate> days = months.stream().flatMap(month -> daysOf(month).stream()).toList();
    String liquid =
        futures.keySet().stream()
            .filter(data.gas()::containsKey)
            .max(Comparator.comparingDouble(other -> correlation(hub, other, days)))
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        optionNames.at(UserOption.GAS),
                        Texts.quote(hub)
                            + " has no futures, and this file has no hub with futures for it to"
                            + " follow. Add the daily prices of such a hub."));
    lookback.years().values().forEach(year -> lookback.requireFreshGas(dailyPrices(liquid), year));
    warn.accept("The gas hub " + hub + " has no futures, so it follows " + liquid + ".");
    double ratio =
        mean(
            months.stream()
                .filter(month -> monthlyMean(liquid, month) >= minDivisor)
                .mapToDouble(month -> monthlyMean(hub, month) / monthlyMean(liquid, month)));
    if (Double.isNaN(ratio)) {
      throw new InvalidInputException(
          optionNames.at(UserOption.GAS),
          hub + " and " + liquid + " have no month of prices in common. Add them.");
    }
    return month ->
        ratio * futuresAverager.average(futures, liquid, month, MarketInput.GAS_FUTURES).onPeak();
  }

  /** Returns the Pearson correlation of two hubs' daily prices, or -1 if either is constant. */
  private double correlation(String one, String other, List<LocalDate> days) {
    List<double[]> pairs =
        days.stream()
            .map(
                day ->
                    new double[] {
                      LookbackPeriod.priceOn(dailyPrices(one), day),
                      LookbackPeriod.priceOn(dailyPrices(other), day)
                    })
            .filter(pair -> !Double.isNaN(pair[0] + pair[1]))
            .toList();
    double[] means =
        IntStream.of(0, 1)
            .mapToDouble(side -> mean(pairs.stream().mapToDouble(pair -> pair[side])))
            .toArray();
    ToDoubleBiFunction<Integer, Integer> sumOfProducts =
        (a, b) ->
            pairs.stream().mapToDouble(pair -> (pair[a] - means[a]) * (pair[b] - means[b])).sum();
    double denominator =
        Math.sqrt(sumOfProducts.applyAsDouble(0, 0) * sumOfProducts.applyAsDouble(1, 1));
    return denominator > 0 ? sumOfProducts.applyAsDouble(0, 1) / denominator : -1;
  }

  private NavigableMap<LocalDate, Double> dailyPrices(String hub) {
    return requireNonNull(data.gas().get(hub));
  }

  private double monthlyMean(String hub, YearMonth month) {
    return mean(
        daysOf(month).stream().mapToDouble(day -> LookbackPeriod.priceOn(dailyPrices(hub), day)));
  }

  private static double mean(DoubleStream values) {
    return values.filter(value -> !Double.isNaN(value)).average().orElse(Double.NaN);
  }

  private static List<LocalDate> daysOf(YearMonth month) {
    return month.atDay(1).datesUntil(month.plusMonths(1).atDay(1)).toList();
  }
}
