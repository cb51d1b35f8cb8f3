package tariff.io.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Diagnostics;
import tariff.io.file.UserFile;
import tariff.io.table.TableReader;
import tariff.io.table.TableSchema;
import tariff.io.table.TimestampParser;
import tariff.model.DeliveryYear;
import tariff.model.Unit;
import tariff.offset.data.MarketData;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.contract.FileFigure;
import tariff.rules.evaluation.ExpectedRange;

/**
 * Reads the tables of power futures, gas futures and long-term Financial Transmission Right (FTR)
 * prices into {@link MarketData}. Only the offset's forward method uses them.
 */
public final class ForwardPricesReader {
  private static final Unit GAS_UNIT = Unit.parse("$/MMBtu");
  private static final Unit POWER_UNIT = Unit.parse("$/MWh");
  private static final List<String> PEAK_COLUMNS = List.of("on_peak", "off_peak");

  private final MarketData data;
  private final ProvisionIndex rules;
  private final Consumer<String> warn;

  public ForwardPricesReader(MarketData data, ProvisionIndex rules, Consumer<String> warn) {
    this.rules = rules;
    this.data = data;
    this.warn = warn;
  }

  private int readTable(
      UserFile file, TableSchema columns, Function<TableReader, Consumer<TableReader.Row>> reader) {
    Diagnostics diagnostics = new Diagnostics();
    TableReader table = TableReader.open(file, columns, diagnostics, warn);
    int rows = table.forEach(reader.apply(table));
    diagnostics.throwIfAny();
    return rows;
  }

  /** Adds a file of power or gas futures, and returns the number of its rows. */
  public int readFutures(UserFile file, boolean gas) {
    List<String> prices = gas ? List.of("price") : PEAK_COLUMNS;
    Map<String, MarketData.Futures> hubs = gas ? data.gasFutures() : data.powerFutures();
    Unit unit = gas ? GAS_UNIT : POWER_UNIT;
    ExpectedRange expected =
        ExpectedRange.of(gas ? FileFigure.GAS_PRICE : FileFigure.POWER_PRICE, rules, unit);
    return readTable(
        file,
        new TableSchema(
            Stream.concat(Stream.of("trade_date", "month"), prices.stream()).toList(),
            List.of("hub"),
            prices),
        table -> {
          prices.forEach(column -> table.requireUnit(column, unit));
          TimestampParser dates = table.timestamps("trade_date");
          TimestampParser months = table.timestamps("month");
          return row -> {
            LocalDate day = row.required("trade_date", dates::parseDate);
            YearMonth month = row.required("month", months::parseMonth);
            MarketData.PeakPrices price = readPrices(table, row, prices, expected);
            if (day != null && month != null && price != null) {
              row.checkNotZero(prices.get(0), price.onPeak());
              row.checkNotZero(prices.get(prices.size() - 1), price.offPeak());
              putOnce(
                  hubs.computeIfAbsent(
                          MarketData.canonicalName(row.text("hub")),
                          unused -> new MarketData.Futures(new TreeMap<>()))
                      .byDay()
                      .computeIfAbsent(day, unused -> new HashMap<>()),
                  month,
                  price,
                  row,
                  "month");
            }
          };
        });
  }

  /** Adds a file of Financial Transmission Right prices, and returns the number of its rows. */
  public int readFtrPrices(UserFile file) {
    ExpectedRange expected = ExpectedRange.of(FileFigure.FTR_PRICE, rules, POWER_UNIT);
    return readTable(
        file,
        new TableSchema(
            List.of("node", "planning_period", "on_peak", "off_peak"), List.of(), PEAK_COLUMNS),
        table -> {
          PEAK_COLUMNS.forEach(column -> table.requireUnit(column, POWER_UNIT));
          return row -> {
            String node = row.required("node", MarketData::canonicalName);
            DeliveryYear period = row.required("planning_period", DeliveryYear::parse);
            MarketData.PeakPrices price = readPrices(table, row, PEAK_COLUMNS, expected);
            if (node != null && period != null && price != null) {
              putOnce(
                  data.ftrPrices().computeIfAbsent(period, unused -> new TreeMap<>()),
                  node,
                  price,
                  row,
                  "node");
            }
          };
        });
  }

  /**
   * Reads the on-peak and off-peak prices of a row; a single column serves as both. Returns null if
   * a cell is invalid.
   */
  private static MarketData.@Nullable PeakPrices readPrices(
      TableReader table, TableReader.Row row, List<String> columns, ExpectedRange expected) {
    String offPeak = columns.get(columns.size() - 1);
    BigDecimal on = row.required(columns.get(0), table.numbers(expected.unit()));
    BigDecimal off = row.required(offPeak, table.numbers(expected.unit()));
    row.checkRange(columns.get(0), on, expected);
    row.checkRange(offPeak, off, expected);
    return on == null || off == null
        ? null
        : new MarketData.PeakPrices(on.doubleValue(), off.doubleValue());
  }

  /** Stores a price, and reports an error if an earlier row gave a different one for the key. */
  static <K, V> void putOnce(Map<K, V> prices, K key, V price, TableReader.Row row, String column) {
    V earlier = prices.putIfAbsent(key, price);
    if (earlier != null && !earlier.equals(price)) {
      row.reportError(column, "An earlier row has another price for " + key + ". Keep one.");
    }
  }
}
