package tariff.offset.data;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import tariff.model.DeliveryYear;
import tariff.util.Texts;

/**
 * The prices and loads that were given. Nodes, hubs and zones go by their names in capitals.
 *
 * @param nodeIds the name of the node that each of PJM's ids stands for
 * @param gas daily prices by gas hub; a file that names none has one hub with an empty name
 * @param reserves hourly real-time prices, by service
 * @param ftrPrices long-term Financial Transmission Right prices, by planning period and node
 */
public record MarketData(
    Map<String, PricingNode> nodes,
    Map<String, String> nodeIds,
    Map<String, NavigableMap<LocalDate, Double>> gas,
    Map<Service, HourlySeries> reserves,
    Map<String, HourlySeries> load,
    Map<String, Futures> powerFutures,
    Map<String, Futures> gasFutures,
    Map<DeliveryYear, Map<String, PeakPrices>> ftrPrices) {
  /** One pricing node; congestion and losses are parts of its day-ahead price. */
  public record PricingNode(
      HourlySeries dayAhead, HourlySeries realTime, HourlySeries congestion, HourlySeries losses) {
    public static PricingNode empty() {
      return new PricingNode(
          new HourlySeries(), new HourlySeries(), new HourlySeries(), new HourlySeries());
    }
  }

  /** The ancillary services that have prices. */
  public enum Service {
    SYNCHRONIZED,
    NON_SYNCHRONIZED,
    REGULATION
  }

  /** A price on peak and off peak. Gas has one price for both. */
  public record PeakPrices(double onPeak, double offPeak) {
    public double in(boolean peak) {
      return peak ? onPeak : offPeak;
    }
  }

  /** One hub's settlement prices, by trading day and month of delivery. */
  public record Futures(NavigableMap<LocalDate, Map<YearMonth, PeakPrices>> byDay) {}

  public static MarketData empty() {
    return new MarketData(
        new TreeMap<>(),
        new TreeMap<>(),
        new TreeMap<>(),
        new EnumMap<>(Service.class),
        new TreeMap<>(),
        new TreeMap<>(),
        new TreeMap<>(),
        new TreeMap<>());
  }

  public static String canonicalName(String written) {
    return Texts.normalize(written).toUpperCase(Locale.ROOT);
  }
}
