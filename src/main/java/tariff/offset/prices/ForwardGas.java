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

/** Forward Daily Natural Gas Prices. A hub that has futures is liquid. */
public final class ForwardGas {
  private final OptionNames optionNames;
  private final MarketData data;
  private final LookbackPeriod lookback;
  private final HourlyCalendar delivery;
  private final FuturesAverager futuresAverager;
  private final Consumer<String> warn;
  private final double least;
  private final Map<String, ToDoubleFunction<YearMonth>> monthly = new HashMap<>();

  public ForwardGas(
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
    least = parameters.number("least_gas_divisor");
  }

  /** Step 5. The hours before the year's first gas day begins take that day's price. */
  public double[] hourly(String hub, HourlyCalendar shape) {
    ToDoubleFunction<YearMonth> forward = monthly.computeIfAbsent(hub, this::monthly);
    Map<LocalDate, Double> daily = new HashMap<>();
    for (YearMonth month = delivery.month(0);
        !month.isAfter(delivery.month(delivery.size() - 1));
        month = month.plusMonths(1)) {
      List<LocalDate> days = days(month);
      double[] historical =
          days.stream()
              .mapToDouble(day -> LookbackPeriod.priceOn(prices(hub), shape.proxyDay(day)))
              .toArray();
      double mean = mean(Arrays.stream(historical));
      double price = forward.applyAsDouble(month);
      IntStream.range(0, days.size())
          .forEach(
              i -> daily.put(days.get(i), ForwardPower.shaped(price, historical[i], mean, least)));
    }
    Double first = requireNonNull(daily.get(delivery.date(0)));
    return IntStream.range(0, delivery.size())
        .mapToDouble(i -> daily.getOrDefault(lookback.gasDay(delivery, i), first))
        .toArray();
  }

  /** Steps 2 to 4. */
  private ToDoubleFunction<YearMonth> monthly(String hub) {
    Map<String, MarketData.Futures> futures = data.gasFutures();
    if (futures.containsKey(hub)
        || futures.isEmpty()
        || (futures.size() == 1
            && data.gas().size() == 1
            && (hub.isEmpty() || futures.containsKey("")))) {
      String own = futures.size() == 1 ? futures.keySet().iterator().next() : hub;
      return month -> futuresAverager.of(futures, own, month, MarketInput.GAS_FUTURES).onPeak();
    }
    List<YearMonth> months =
        lookback.years().keySet().stream()
            .flatMap(
                year -> IntStream.rangeClosed(1, 12).mapToObj(month -> YearMonth.of(year, month)))
            .toList();
    List<LocalDate> days = months.stream().flatMap(month -> days(month).stream()).toList();
    String liquid =
        futures.keySet().stream()
            .filter(data.gas()::containsKey)
            .max(Comparator.comparingDouble(other -> correlation(hub, other, days)))
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        optionNames.at(UserOption.GAS),
                        Texts.quote(hub)
                            + " has no futures, and no hub that has is in this file. Add one's"
                            + " daily prices."));
    lookback.years().values().forEach(year -> lookback.requireFreshGas(prices(liquid), year));
    warn.accept("The gas hub " + hub + " has no futures, so it follows " + liquid + ".");
    double ratio =
        mean(
            months.stream()
                .filter(month -> mean(liquid, month) >= least)
                .mapToDouble(month -> mean(hub, month) / mean(liquid, month)));
    if (Double.isNaN(ratio)) {
      throw new InvalidInputException(
          optionNames.at(UserOption.GAS),
          hub + " and " + liquid + " have no month of prices in common. Add them.");
    }
    return month ->
        ratio * futuresAverager.of(futures, liquid, month, MarketInput.GAS_FUTURES).onPeak();
  }

  /** Pearson's, of daily prices; lowest where a price never moves. */
  private double correlation(String one, String other, List<LocalDate> days) {
    List<double[]> pairs =
        days.stream()
            .map(
                day ->
                    new double[] {
                      LookbackPeriod.priceOn(prices(one), day),
                      LookbackPeriod.priceOn(prices(other), day)
                    })
            .filter(pair -> !Double.isNaN(pair[0] + pair[1]))
            .toList();
    double[] means =
        IntStream.of(0, 1)
            .mapToDouble(side -> mean(pairs.stream().mapToDouble(pair -> pair[side])))
            .toArray();
    ToDoubleBiFunction<Integer, Integer> moment =
        (a, b) ->
            pairs.stream().mapToDouble(pair -> (pair[a] - means[a]) * (pair[b] - means[b])).sum();
    double spread = Math.sqrt(moment.applyAsDouble(0, 0) * moment.applyAsDouble(1, 1));
    return spread > 0 ? moment.applyAsDouble(0, 1) / spread : -1;
  }

  private NavigableMap<LocalDate, Double> prices(String hub) {
    return requireNonNull(data.gas().get(hub));
  }

  private double mean(String hub, YearMonth month) {
    return mean(days(month).stream().mapToDouble(day -> LookbackPeriod.priceOn(prices(hub), day)));
  }

  private static double mean(DoubleStream values) {
    return values.filter(value -> !Double.isNaN(value)).average().orElse(Double.NaN);
  }

  private static List<LocalDate> days(YearMonth month) {
    return month.atDay(1).datesUntil(month.plusMonths(1).atDay(1)).toList();
  }
}
