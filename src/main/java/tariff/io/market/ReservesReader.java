package tariff.io.market;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import tariff.io.file.UserFile;
import tariff.io.table.TableReader;
import tariff.io.table.TableSchema;
import tariff.model.Unit;
import tariff.offset.data.HourlySeries;
import tariff.offset.data.MarketData;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.contract.FileFigure;
import tariff.rules.evaluation.ExpectedRange;
import tariff.util.NameMatcher;

/**
 * Reads the clearing prices of reserves and regulation, in $/MWh, into {@link MarketData}. Prices
 * for shorter intervals, such as five minutes, are averaged to hours.
 */
public final class ReservesReader {
  private static final Unit PRICE_UNIT = Unit.parse("$/MWh");
  private static final TableSchema COLUMNS =
      new TableSchema(
          List.of("locale", "service", "mcp"),
          List.of(),
          List.of("mcp"),
          true,
          Map.of("service", List.of("servicetype"), "mcp", List.of("marketclearingprice")));

  /** Maps Data Miner's code for each service, and its full name, to the service. */
  private static final Map<String, MarketData.Service> SERVICES =
      Map.of(
          "sr", MarketData.Service.SYNCHRONIZED,
          "synchronizedreserve", MarketData.Service.SYNCHRONIZED,
          "pr", MarketData.Service.NON_SYNCHRONIZED,
          "primaryreserve", MarketData.Service.NON_SYNCHRONIZED,
          "nsr", MarketData.Service.NON_SYNCHRONIZED,
          "nonsynchronizedreserve", MarketData.Service.NON_SYNCHRONIZED,
          "reg", MarketData.Service.REGULATION,
          "regulation", MarketData.Service.REGULATION);

  private final MarketData data;
  private final ExpectedRange expected;
  private final Consumer<String> warn;
  private final Map<MarketData.Service, Map<Long, Double>> intervals =
      new EnumMap<>(MarketData.Service.class);

  public ReservesReader(MarketData data, ProvisionIndex rules, Consumer<String> warn) {
    this.data = data;
    this.expected = ExpectedRange.of(FileFigure.RESERVE_PRICE, rules, PRICE_UNIT);
    this.warn = warn;
  }

  /** Adds the prices of one reserve zone from a file, and returns the number of its rows. */
  public int read(UserFile file, String reserveZone) {
    HourlyExport export = HourlyExport.open(file, COLUMNS, warn);
    export.table().requireUnit("mcp", PRICE_UNIT);
    Function<String, BigDecimal> reader = export.table().numbers(PRICE_UNIT);
    Set<String> spellings =
        Set.of(
            NameMatcher.normalize(reserveZone),
            NameMatcher.normalize(reserveZone + " Reserve Zone"));
    int rows =
        export.forEach(
            (row, epochSecond) -> {
              MarketData.Service service = SERVICES.get(NameMatcher.normalize(row.text("service")));
              if (service != null
                  && spellings.contains(NameMatcher.normalize(row.text("locale")))) {
                Optional.ofNullable(row.optional("mcp", reader))
                    .ifPresent(
                        price -> putInterval(service, epochSecond, price.doubleValue(), row));
              }
            });
    intervals.forEach(this::averageToHours);
    return rows;
  }

  private void putInterval(
      MarketData.Service service, long epochSecond, double price, TableReader.Row row) {
    Double earlier =
        intervals.computeIfAbsent(service, unused -> new TreeMap<>()).put(epochSecond, price);
    if (earlier != null && Double.compare(earlier, price) != 0) {
      row.reportError("mcp", "An earlier row has " + earlier + " for this interval. Keep one.");
    }
  }

  private void averageToHours(MarketData.Service service, Map<Long, Double> prices) {
    Map<Integer, DoubleSummaryStatistics> hours = new HashMap<>();
    prices.forEach(
        (epochSecond, price) ->
            hours
                .computeIfAbsent(
                    HourlyExport.hourOf(epochSecond), unused -> new DoubleSummaryStatistics())
                .accept(price));
    HourlySeries series = data.reserves().computeIfAbsent(service, unused -> new HourlySeries());
    hours.forEach((hour, statistics) -> series.put(hour, statistics.getAverage()));
    expected.checkMedian(
        "the " + service.name().toLowerCase(Locale.ROOT).replace('_', '-') + " service's prices",
        series.values(),
        warn);
  }
}
