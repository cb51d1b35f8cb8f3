package tariff.input;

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
import tariff.model.DeliveryYear;
import tariff.model.Problems;
import tariff.model.Unit;
import tariff.offset.MarketData;

/** Reads daily gas prices, futures and Financial Transmission Right prices. */
public final class PriceTables {
  private static final Unit GAS = Unit.parse("$/MMBtu");
  private static final Unit POWER = Unit.parse("$/MWh");
  private static final List<String> PERIODS = List.of("on_peak", "off_peak");

  private final MarketData data;
  private final Consumer<String> warn;

  public PriceTables(MarketData data, Consumer<String> warn) {
    this.data = data;
    this.warn = warn;
  }

  private void read(
      UserFile file, Columns columns, Function<TableReader, Consumer<TableReader.Row>> reader) {
    Problems problems = new Problems();
    TableReader table = new TableReader(file, columns, problems, warn);
    table.forEach(reader.apply(table));
    problems.throwIfAny();
  }

  /** A day whose price is blank has none. */
  public void gas(UserFile file) {
    read(
        file,
        new Columns(List.of("date", "price"), List.of("hub"), List.of("price")),
        table -> {
          table.requireUnit("price", GAS);
          Timestamps dates = table.timestamps("date");
          return row -> {
            LocalDate day = row.required("date", dates::day);
            BigDecimal price = row.optional("price", table.signed(GAS));
            if (day != null && price != null) {
              putOnce(
                  data.gas()
                      .computeIfAbsent(MarketData.name(row.text("hub")), unused -> new TreeMap<>()),
                  day,
                  price.doubleValue(),
                  row,
                  "date");
            }
          };
        });
  }

  public void futures(UserFile file, boolean gas) {
    List<String> prices = gas ? List.of("price") : PERIODS;
    Map<String, MarketData.Futures> hubs = gas ? data.gasFutures() : data.powerFutures();
    read(
        file,
        new Columns(
            Stream.concat(Stream.of("trade_date", "month"), prices.stream()).toList(),
            List.of("hub"),
            prices),
        table -> {
          Timestamps dates = table.timestamps("trade_date");
          Timestamps months = table.timestamps("month");
          return row -> {
            LocalDate day = row.required("trade_date", dates::day);
            YearMonth month =
                row.required(
                    "month",
                    text ->
                        YearMonth.from(
                            months.day(
                                text.matches("\\d{4}[-/]\\d{1,2}")
                                    ? text + "-1"
                                    : text.matches("\\p{Alpha}+[- ]\\d+") ? "1 " + text : text)));
            MarketData.ByPeriod price = price(table, row, prices, gas ? GAS : POWER);
            if (day != null && month != null && price != null) {
              putOnce(
                  hubs.computeIfAbsent(
                          MarketData.name(row.text("hub")),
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

  public void rights(UserFile file) {
    read(
        file,
        new Columns(List.of("node", "planning_period", "on_peak", "off_peak"), List.of(), PERIODS),
        table ->
            row -> {
              String node = row.required("node", MarketData::name);
              DeliveryYear period = row.required("planning_period", DeliveryYear::parse);
              MarketData.ByPeriod price = price(table, row, PERIODS, POWER);
              if (node != null && period != null && price != null) {
                putOnce(
                    data.rights().computeIfAbsent(period, unused -> new TreeMap<>()),
                    node,
                    price,
                    row,
                    "node");
              }
            });
  }

  private static MarketData.@Nullable ByPeriod price(
      TableReader table, TableReader.Row row, List<String> columns, Unit unit) {
    BigDecimal on = row.required(columns.get(0), table.signed(unit));
    BigDecimal off = row.required(columns.get(columns.size() - 1), table.signed(unit));
    return on == null || off == null
        ? null
        : new MarketData.ByPeriod(on.doubleValue(), off.doubleValue());
  }

  private static <K, V> void putOnce(
      Map<K, V> prices, K key, V price, TableReader.Row row, String column) {
    V earlier = prices.putIfAbsent(key, price);
    if (earlier != null && !earlier.equals(price)) {
      row.fault(column, "An earlier row has another price for " + key + ". Keep one.");
    }
  }
}
