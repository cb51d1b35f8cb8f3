package tariff.offset;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tariff.support.Cli;
import tariff.support.Project;

/** Synthetic market data for one run of {@code eas}, in Data Miner's layout. */
public final class Exports {
  public static final ZoneId EASTERN = ZoneId.of("America/New_York");
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("M/d/yyyy h:mm:ss a", Locale.US);

  private final Path folder;
  private final Map<String, StringBuilder> files = new LinkedHashMap<>();
  private String plant = "capacity_mw: 100\nheat_rate: 10000\n";

  Exports(Path folder) {
    this.folder = folder;
  }

  static Stream<ZonedDateTime> hours(int year) {
    return Stream.iterate(
        LocalDate.of(year, 1, 1).atStartOfDay(EASTERN),
        hour -> hour.getYear() == year,
        hour -> hour.plusHours(1));
  }

  static String utc(ZonedDateTime time) {
    return STAMP.format(time.withZoneSameInstant(ZoneOffset.UTC));
  }

  Exports plant(String yaml) {
    plant = yaml;
    return this;
  }

  Exports rows(String option, String header, Stream<String> rows) {
    StringBuilder text = files.computeIfAbsent(option, unused -> new StringBuilder(header + "\n"));
    rows.forEach(row -> text.append(row).append('\n'));
    return this;
  }

  /** An hour whose price is not a number is left out. The rest holds congestion and losses. */
  Exports prices(
      String market,
      String node,
      int year,
      ToDoubleFunction<ZonedDateTime> price,
      Function<ZonedDateTime, String> rest) {
    return rows(
        market,
        "datetime_beginning_utc,pnode_name,total_lmp_X,congestion_price_X,marginal_loss_price_X,row_is_current"
            .replace("X", market.equals("day-ahead") ? "da" : "rt"),
        hours(year)
            .flatMap(
                hour ->
                    java.util.stream.DoubleStream.of(price.applyAsDouble(hour))
                        .filter(each -> !Double.isNaN(each))
                        .mapToObj(
                            each ->
                                utc(hour)
                                    + ","
                                    + node
                                    + ","
                                    + each
                                    + ","
                                    + rest.apply(hour)
                                    + ",True")));
  }

  Exports prices(String market, String node, int year, ToDoubleFunction<ZonedDateTime> price) {
    return prices(market, node, year, price, hour -> "0,0");
  }

  Exports both(String node, int year, ToDoubleFunction<ZonedDateTime> price) {
    return prices("day-ahead", node, year, price).prices("real-time", node, year, price);
  }

  Exports gas(String... rows) {
    return rows("gas", "date,price", Stream.of(rows));
  }

  /** Each month of a delivery year, traded on each day from the first to before the last. */
  static Stream<String> futures(
      int start, String from, String until, Function<LocalDate, String> prices) {
    return LocalDate.parse(from)
        .datesUntil(LocalDate.parse(until))
        .flatMap(
            day ->
                IntStream.range(0, 12)
                    .mapToObj(
                        month ->
                            day
                                + ","
                                + YearMonth.of(start, 6).plusMonths(month)
                                + ","
                                + prices.apply(day)));
  }

  List<Object> command(String year, int historyYears) {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "eas",
                "--year",
                year,
                "--set",
                "region.history_years=" + historyYears,
                // One gas price serves most tests for a whole year.
                "--set",
                "region.longest_gas_gap=10000",
                "--plant",
                Project.write(folder.resolve("plant.yaml"), plant)));
    files.forEach(
        (option, text) ->
            words.addAll(
                List.of(
                    "--" + option,
                    Project.write(folder.resolve(option + ".csv"), text.toString()))));
    return words;
  }

  /** The hourly dispatch, each row by its column names. */
  static List<Map<String, String>> dispatch(Object... command) {
    Cli run = Cli.run(List.of(command), "--table", "hours", "--format", "csv");
    assertThat(run.exit()).as(run.err()).isZero();
    List<String[]> rows = run.out().lines().map(line -> line.split(",", -1)).toList();
    return rows.stream()
        .skip(1)
        .map(
            row ->
                IntStream.range(0, row.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> rows.get(0)[i], i -> row[i])))
        .toList();
  }
}
