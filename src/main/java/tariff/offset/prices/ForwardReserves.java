package tariff.offset.prices;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import tariff.offset.data.DispatchPrices;
import tariff.offset.data.HourlyCalendar;
import tariff.offset.data.HourlySeries;
import tariff.offset.data.MarketData;
import tariff.offset.data.MarketInput;
import tariff.offset.data.OffsetParameters;
import tariff.offset.data.ReferenceResource;

/**
 * Calculates the Forward Hourly Ancillary Services Prices of the delivery year, in $/MWh
 * (Attachment DD, section 5.10(a)(v-1)(D)). The rules name one of two methods for each service.
 *
 * <p>With {@code historical}, both markets take the historical real-time price of the corresponding
 * hour. Steps (D)(1) and (D)(2) price synchronized and non-synchronized reserve this way.
 *
 * <p>With {@code scaled}, the real-time price is {@code historical price * forward LMP / historical
 * LMP}, and the day-ahead price is zero. Step (D)(4) prices regulation this way.
 *
 * <p>A plant that is off earns the higher of the non-synchronized price and the fixed price of
 * secondary reserve, which step (D)(3) sets.
 */
final class ForwardReserves {
  private static final String HISTORICAL = "historical";

  private final OffsetParameters parameters;
  private final MarketData data;
  private final LookbackPeriod lookback;
  private final ForwardPower power;
  private final ReferenceResource.OperatingLimits limits;
  private final Map<HourlyCalendar, List<DispatchPrices.Reserves>> pricesByYear = new HashMap<>();

  ForwardReserves(
      OffsetParameters parameters,
      MarketData data,
      LookbackPeriod lookback,
      ForwardPower power,
      ReferenceResource.OperatingLimits limits) {
    this.parameters = parameters;
    this.data = data;
    this.lookback = lookback;
    this.power = power;
    this.limits = limits;
  }

  /** Returns two sets of prices, day-ahead and then real-time, based on one historical year. */
  List<DispatchPrices.Reserves> shapedBy(HourlyCalendar shapeYear) {
    return pricesByYear.computeIfAbsent(
        shapeYear,
        unused -> {
          double[][] running =
              servicePrices(
                  MarketData.Service.SYNCHRONIZED, limits.synchronizedReserve(), shapeYear);
          double[][] offline =
              servicePrices(
                  MarketData.Service.NON_SYNCHRONIZED, limits.offlineReserve(), shapeYear);
          double[][] regulation =
              servicePrices(MarketData.Service.REGULATION, limits.regulation(), shapeYear);
          double secondary = parameters.number("secondary_reserve_price");
          return IntStream.of(0, 1)
              .mapToObj(
                  market ->
                      new DispatchPrices.Reserves(
                          running[market],
                          Arrays.stream(offline[market])
                              .map(price -> Math.max(price, secondary))
                              .toArray(),
                          regulation[market]))
              .toList();
        });
  }

  /**
   * Returns one service's hourly prices, day-ahead and then real-time. They are zero if the plant
   * does not offer the service or the rules give it no method. A missing or negative historical
   * price counts as zero.
   */
  private double[][] servicePrices(
      MarketData.Service service, double mw, HourlyCalendar shapeYear) {
    String name = service.name().toLowerCase(Locale.ROOT);
    double[] zeros = new double[power.delivery().size()];
    if (mw == 0 || !parameters.has(name + "_method")) {
      return new double[][] {zeros, zeros};
    }
    HourlySeries prices = data.reserves().getOrDefault(service, new HourlySeries());
    lookback.requireEnough(
        "The " + name.replace('_', '-') + " service",
        shapeYear,
        Map.of(MarketInput.RESERVES, shapeYear.valuesOf(prices)));
    double[] historical =
        Arrays.stream(power.alignToDeliveryYear(prices, shapeYear))
            .map(price -> price > 0 ? price : 0)
            .toArray();
    if (parameters.choice(name + "_method").equals(HISTORICAL)) {
      return new double[][] {historical, historical};
    }
    double[] scale = power.reserveScale(shapeYear);
    return new double[][] {
      zeros, IntStream.range(0, zeros.length).mapToDouble(i -> historical[i] * scale[i]).toArray()
    };
  }
}
