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

/** Forward Hourly Ancillary Services Prices, each by the method that the rules name for it. */
public final class ForwardReserves {
  private static final String HISTORICAL = "historical";

  private final OffsetParameters parameters;
  private final MarketData data;
  private final LookbackPeriod lookback;
  private final ForwardPower power;
  private final ReferenceResource.OperatingLimits limits;
  private final Map<HourlyCalendar, List<DispatchPrices.Reserves>> known = new HashMap<>();

  public ForwardReserves(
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

  /** The day-ahead prices, then the real-time ones. */
  public List<DispatchPrices.Reserves> shapedBy(HourlyCalendar shape) {
    return known.computeIfAbsent(
        shape,
        unused -> {
          double[][] running =
              service(MarketData.Service.SYNCHRONIZED, limits.synchronizedReserve(), shape);
          double[][] offline =
              service(MarketData.Service.NON_SYNCHRONIZED, limits.offlineReserve(), shape);
          double[][] regulation =
              service(MarketData.Service.REGULATION, limits.regulation(), shape);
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

  private double[][] service(MarketData.Service service, double mw, HourlyCalendar shape) {
    String name = service.name().toLowerCase(Locale.ROOT);
    double[] none = new double[power.delivery().size()];
    if (mw == 0 || !parameters.has(name + "_method")) {
      return new double[][] {none, none};
    }
    HourlySeries prices = data.reserves().getOrDefault(service, new HourlySeries());
    lookback.requireEnough(
        "The " + name.replace('_', '-') + " service",
        shape,
        Map.of(MarketInput.RESERVES, shape.valuesOf(prices)));
    double[] historical =
        Arrays.stream(power.alignToDeliveryYear(prices, shape))
            .map(price -> price > 0 ? price : 0)
            .toArray();
    if (parameters.choice(name + "_method", HISTORICAL, "scaled").equals(HISTORICAL)) {
      return new double[][] {historical, historical};
    }
    double[] scale = power.reserveScale(shape);
    return new double[][] {
      none, IntStream.range(0, none.length).mapToDouble(i -> historical[i] * scale[i]).toArray()
    };
  }
}
