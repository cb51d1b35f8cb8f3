package tariff.offset.prices;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import tariff.offset.data.HourlyCalendar;
import tariff.offset.data.HourlySeries;
import tariff.offset.data.MarketData;
import tariff.offset.data.OffsetParameters;

/**
 * Calculates the Forward Hourly LMPs (locational marginal prices) of the delivery year, in $/MWh.
 * It shapes the monthly prices of {@link MonthlyForwardPower} into hours, by steps (5) and (6) of
 * Attachment DD, section 5.10(a)(v-1)(C).
 */
final class ForwardPower {
  private final OffsetParameters parameters;
  private final HourlyCalendar delivery;
  private final MonthlyForwardPower monthly;
  private final Consumer<String> warn;
  private final double minDivisor;
  private final Map<HourlyCalendar, int[]> proxyHoursByYear = new HashMap<>();

  ForwardPower(
      OffsetParameters parameters,
      HourlyCalendar delivery,
      MonthlyForwardPower monthly,
      Consumer<String> warn) {
    this.parameters = parameters;
    this.delivery = delivery;
    this.monthly = monthly;
    this.warn = warn;
    minDivisor = parameters.number("least_power_divisor");
  }

  HourlyCalendar delivery() {
    return delivery;
  }

  /** Returns, for each hour of the delivery year, the value of its proxy hour in the shape year. */
  double[] alignToDeliveryYear(HourlySeries series, HourlyCalendar shapeYear) {
    return Arrays.stream(
            proxyHoursByYear.computeIfAbsent(
                shapeYear, unused -> shapeYear.proxyHoursFor(delivery)))
        .mapToDouble(i -> series.at(shapeYear.epochHour(i)))
        .toArray();
  }

  /**
   * Returns the hourly prices of a zone, a hub or the region. By step (C)(5), an hour's price is
   * {@code monthly forward price * historical LMP / mean historical LMP}. The forward price and the
   * mean are those of the hour's monthly on-peak or off-peak period. The mean is taken after the
   * historical hours are aligned to the delivery year, so that the result averages to the forward
   * price.
   *
   * @param market selects the node's day-ahead or real-time series
   * @param shapeYear the historical year that supplies the hourly shape
   */
  double[] hourly(
      String name,
      Function<MarketData.PricingNode, HourlySeries> market,
      HourlyCalendar shapeYear) {
    double[] forward = monthly.monthlyPrices(name);
    double[] historical = alignToDeliveryYear(market.apply(monthly.requireNode(name)), shapeYear);
    double[] means = delivery.periodMeans(historical);
    if (Arrays.stream(means).anyMatch(mean -> mean < minDivisor)) {
      warn.accept(
          name
              + " has a month whose mean price is near zero or below; it is shaped by differences,"
              + " not ratios.");
    }
    return IntStream.range(0, historical.length)
        .mapToDouble(
            i ->
                applyShape(
                    forward[delivery.period(i)],
                    historical[i],
                    means[delivery.period(i)],
                    minDivisor))
        .toArray();
  }

  /**
   * Returns {@code forward * historical / mean}. If the mean is too low to divide by, returns
   * {@code forward + historical - mean} instead; the tariff does not cover that case.
   */
  static double applyShape(double forward, double historical, double mean, double minDivisor) {
    return mean < minDivisor ? forward + historical - mean : forward * historical / mean;
  }

  /**
   * Returns the hourly prices at a generator's bus. By step (C)(6), an hour's price is {@code
   * zone's forward LMP + bus's historical LMP - zone's historical LMP}.
   */
  double[] atBus(
      String bus,
      String zone,
      Function<MarketData.PricingNode, HourlySeries> market,
      HourlyCalendar shapeYear) {
    double[] forward = hourly(zone, market, shapeYear);
    double[] atBus = alignToDeliveryYear(market.apply(monthly.requireNode(bus)), shapeYear);
    double[] inZone = alignToDeliveryYear(market.apply(monthly.requireNode(zone)), shapeYear);
    return IntStream.range(0, forward.length)
        .mapToDouble(i -> forward[i] + atBus[i] - inZone[i])
        .toArray();
  }

  /**
   * Returns the hourly factors of step (D)(4): {@code forward real-time LMP / historical real-time
   * LMP} at {@code reserve_price_node}. A factor is never negative, and is 1 if the historical LMP
   * is missing or too low to divide by.
   */
  double[] reserveScale(HourlyCalendar shapeYear) {
    String name = MarketData.canonicalName(parameters.text("reserve_price_node"));
    double[] forward = hourly(name, MarketData.PricingNode::realTime, shapeYear);
    double[] historical = alignToDeliveryYear(monthly.requireNode(name).realTime(), shapeYear);
    return IntStream.range(0, forward.length)
        .mapToDouble(i -> historical[i] >= minDivisor ? Math.max(0, forward[i] / historical[i]) : 1)
        .toArray();
  }
}
