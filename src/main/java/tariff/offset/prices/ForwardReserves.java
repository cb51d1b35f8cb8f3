package tariff.offset.prices;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import tariff.offset.data.Hourly;
import tariff.offset.data.MarketData;
import tariff.offset.data.Plant;
import tariff.offset.data.Prices;
import tariff.offset.data.Span;
import tariff.offset.data.Terms;

/** Forward Hourly Ancillary Services Prices, each by the method that the rules name for it. */
public final class ForwardReserves {
  private static final String HISTORICAL = "historical";

  private final Terms terms;
  private final MarketData data;
  private final History history;
  private final ForwardPower power;
  private final Plant.Limits limits;
  private final Map<Span, List<Prices.Reserves>> known = new HashMap<>();

  public ForwardReserves(
      Terms terms, MarketData data, History history, ForwardPower power, Plant.Limits limits) {
    this.terms = terms;
    this.data = data;
    this.history = history;
    this.power = power;
    this.limits = limits;
  }

  /** The day-ahead prices, then the real-time ones. */
  public List<Prices.Reserves> shapedBy(Span shape) {
    return known.computeIfAbsent(
        shape,
        unused -> {
          double[][] running =
              service(MarketData.Service.SYNCHRONIZED, limits.synchronizedReserve(), shape);
          double[][] offline =
              service(MarketData.Service.NON_SYNCHRONIZED, limits.offlineReserve(), shape);
          double[][] regulation =
              service(MarketData.Service.REGULATION, limits.regulation(), shape);
          double secondary = terms.number("secondary_reserve_price");
          return IntStream.of(0, 1)
              .mapToObj(
                  market ->
                      new Prices.Reserves(
                          running[market],
                          Arrays.stream(offline[market])
                              .map(price -> Math.max(price, secondary))
                              .toArray(),
                          regulation[market]))
              .toList();
        });
  }

  private double[][] service(MarketData.Service service, double mw, Span shape) {
    String name = service.name().toLowerCase(Locale.ROOT);
    double[] none = new double[power.delivery().size()];
    if (mw == 0 || !terms.has(name + "_method")) {
      return new double[][] {none, none};
    }
    Hourly prices = data.reserves().getOrDefault(service, new Hourly());
    history.requireEnough(
        "The " + name.replace('_', '-') + " service",
        shape,
        Map.of("--reserves", shape.of(prices)));
    double[] historical =
        Arrays.stream(power.laid(prices, shape)).map(price -> price > 0 ? price : 0).toArray();
    if (terms.choice(name + "_method", HISTORICAL, "scaled").equals(HISTORICAL)) {
      return new double[][] {historical, historical};
    }
    double[] scale = power.reserveScale(shape);
    return new double[][] {
      none, IntStream.range(0, none.length).mapToDouble(i -> historical[i] * scale[i]).toArray()
    };
  }
}
