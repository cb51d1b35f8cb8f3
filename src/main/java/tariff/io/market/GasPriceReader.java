package tariff.io.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;
import tariff.io.file.UserFile;
import tariff.io.table.TableReader;
import tariff.io.table.TableSchema;
import tariff.io.table.TimestampParser;
import tariff.model.Unit;
import tariff.offset.data.MarketData;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.contract.FileFigure;
import tariff.rules.evaluation.ExpectedRange;
import tariff.util.NameMatcher;

/**
 * Reads daily gas prices, in $/MMBtu, into {@link MarketData}. A file has the columns {@code date},
 * {@code price} and optionally {@code hub}, or is a download from the US Energy Information
 * Administration (EIA) or Federal Reserve Economic Data (FRED).
 */
public final class GasPriceReader {
  private static final Unit PRICE_UNIT = Unit.parse("$/MMBtu");
  private static final TableSchema COLUMNS =
      new TableSchema(
          List.of("date", "price"),
          List.of("hub"),
          List.of("price"),
          false,
          Map.of(
              "date", List.of("day|observationdate|weekof", "month|year"),
              "price",
                  List.of("[dwma]hhngsp(\\d{8})?", ".*spotprice.*dollarspermillionbtu", "value")));

  /** What EIA, FRED and pandas write for a day without trade. */
  private static final Set<String> NO_PRICE =
      Set.of(".", "-", "--", "NA", "N/A", "#N/A", "ND", "W", "NAN");

  /** A series is taken as monthly if all its gaps are this many days, or up to six more. */
  private static final int DAYS_BETWEEN_MONTHS = 28;

  private final MarketData data;
  private final ExpectedRange expected;
  private final Consumer<String> warn;

  public GasPriceReader(MarketData data, ProvisionIndex rules, Consumer<String> warn) {
    this.data = data;
    this.expected = ExpectedRange.of(FileFigure.GAS_PRICE, rules, PRICE_UNIT);
    this.warn = warn;
  }

  /**
   * Adds the prices of one file, and returns the number of its rows. A day with a blank price is
   * skipped.
   *
   * @throws InvalidInputException listing every invalid cell, or if the prices are not daily
   */
  public int read(UserFile file) {
    Diagnostics diagnostics = new Diagnostics();
    TableReader table = TableReader.open(file, COLUMNS, diagnostics, warn);
    if (NameMatcher.normalize(table.heading("date")).matches("month|year")) {
      throw notDailyError(file, NameMatcher.normalize(table.heading("date")) + "ly");
    }
    table.requireUnit("price", PRICE_UNIT);
    TimestampParser dates = table.timestamps("date");
    NavigableSet<LocalDate> days = new TreeSet<>();
    DoubleStream.Builder prices = DoubleStream.builder();
    int rows =
        table.forEach(
            row -> {
              if (TimestampParser.isMonth(row.rawText("date"))) {
                throw notDailyError(file, "monthly");
              }
              LocalDate day = row.required("date", dates::parseDate);
              BigDecimal price =
                  NO_PRICE.contains(row.rawText("price").toUpperCase(Locale.ROOT))
                      ? null
                      : row.optional("price", table.numbers(PRICE_UNIT));
              if (day != null && price != null) {
                row.checkNotZero("price", price.doubleValue());
                days.add(day);
                prices.add(price.doubleValue());
                String hub = MarketData.canonicalName(row.text("hub"));
                ForwardPricesReader.putOnce(
                    data.gas().computeIfAbsent(hub, unused -> new TreeMap<>()),
                    day,
                    price.doubleValue(),
                    row,
                    "date");
              }
            });
    diagnostics.throwIfAny();
    if (areMonthly(List.copyOf(days))) {
      throw notDailyError(file, "monthly");
    }
    expected.checkMedian("the prices in " + SourceText.fileName(file.name()), prices.build(), warn);
    return rows;
  }

  private static boolean areMonthly(List<LocalDate> days) {
    return days.size() > 2
        && IntStream.range(1, days.size())
            .mapToLong(i -> ChronoUnit.DAYS.between(days.get(i - 1), days.get(i)))
            .allMatch(gap -> gap >= DAYS_BETWEEN_MONTHS && gap <= DAYS_BETWEEN_MONTHS + 6);
  }

  private static InvalidInputException notDailyError(UserFile file, String frequency) {
    return new InvalidInputException(
        Location.of(file.name()),
        "These gas prices are %s, but the dispatch needs daily ones. Download the daily series, such as EIA's RNGWHHD or FRED's DHHNGSP."
            .formatted(frequency));
  }
}
