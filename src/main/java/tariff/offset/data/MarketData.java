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
 * The market prices and loads that the offset is calculated from. The readers fill its maps. Nodes,
 * hubs and zones are keyed by their {@link #canonicalName}. Power prices are in $/MWh, and gas
 * prices in $/MMBtu.
 *
 * @param nodeIds maps each of PJM's node ids to its key in {@code nodes}
 * @param gas daily prices by gas hub; a file that names no hub has one hub with an empty name
 * @param reserves hourly real-time clearing prices, by service
 * @param load hourly metered load in MW, by zone
 * @param powerFutures power futures, by hub
 * @param gasFutures gas futures, by hub
 * @param ftrPrices long-term Financial Transmission Right (FTR) prices, by planning period and node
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
  /**
   * The hourly locational marginal prices (LMPs) of one pricing node.
   *
   * @param congestion the congestion component of the day-ahead LMP
   * @param losses the marginal loss component of the day-ahead LMP
   */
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

  /** An on-peak and an off-peak price. For gas the two are equal. */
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

  /** Returns a name in the form that keys the maps: normalized and in upper case. */
  public static String canonicalName(String written) {
    return Texts.normalize(written).toUpperCase(Locale.ROOT);
  }
}
