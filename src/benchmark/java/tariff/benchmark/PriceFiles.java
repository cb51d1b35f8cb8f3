package tariff.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes three years of seeded synthetic market data for every zone and hub. */
final class PriceFiles {
  private static final List<String> HUBS =
      List.of("WESTERN HUB", "N ILLINOIS HUB", "AEP-DAYTON HUB");
  private static final List<String> ZONES =
      List.of(
          "AECO", "AEP", "APS", "ATSI", "BGE", "COMED", "DAY", "DEOK", "DOM", "DPL", "DUQ", "EKPC",
          "JCPL", "METED", "OVEC", "PECO", "PENELEC", "PEPCO", "PPL", "PSEG", "RECO");
  private static final LocalDateTime START = LocalDateTime.of(2022, 1, 1, 5, 0);
  private static final int DAYS = 1096;

  private final Path folder;
  private final Random random = new Random(1);
  private final List<String> options = new ArrayList<>();

  private PriceFiles(Path folder) {
    this.folder = folder;
  }

  /** Gives the options that name the files: all of them, the three historical ones first. */
  static List<String> write(Path folder) throws IOException {
    PriceFiles files = new PriceFiles(folder);
    List<String> nodes = Stream.concat(ZONES.stream(), HUBS.stream()).toList();
    files.write(
        "day-ahead",
        "datetime_beginning_utc,pnode_name,total_lmp_da,congestion_price_da,marginal_loss_price_da",
        hours()
            .flatMap(
                hour ->
                    nodes.stream()
                        .map(
                            node ->
                                hour
                                    + ","
                                    + node
                                    + ","
                                    + files.price(hour)
                                    + ","
                                    + files.around(2)
                                    + ","
                                    + files.around(1))));
    files.write(
        "real-time",
        "datetime_beginning_utc,pnode_name,total_lmp_rt",
        hours()
            .flatMap(
                hour -> nodes.stream().map(node -> hour + "," + node + "," + files.price(hour))));
    files.write(
        "gas",
        "date,price",
        IntStream.range(0, DAYS)
            .mapToObj(day -> START.toLocalDate().plusDays(day) + "," + files.around(4)));
    files.write(
        "futures",
        "hub,trade_date,month,on_peak,off_peak",
        HUBS.stream()
            .flatMap(
                hub ->
                    settlements()
                        .map(
                            row ->
                                hub
                                    + ","
                                    + row
                                    + ","
                                    + files.around(60)
                                    + ","
                                    + files.around(40))));
    files.write(
        "gas-futures",
        "trade_date,month,price",
        settlements().map(row -> row + "," + files.around(4)));
    files.write(
        "ftr",
        "node,planning_period,on_peak,off_peak",
        nodes.stream().map(node -> node + ",2026/2027," + files.around(3) + "," + files.around(2)));
    files.write(
        "reserves",
        "datetime_beginning_utc,locale,service,mcp",
        hours()
            .flatMap(
                hour ->
                    Stream.of("SR", "PR", "REG")
                        .map(service -> hour + ",PJM_RTO," + service + "," + files.around(5))));
    files.write(
        "load",
        "datetime_beginning_utc,zone,mw",
        hours()
            .flatMap(
                hour -> ZONES.stream().map(zone -> hour + "," + zone + "," + files.around(4000))));
    return files.options;
  }

  private static Stream<LocalDateTime> hours() {
    return IntStream.range(0, 24 * DAYS).mapToObj(START::plusHours);
  }

  private static Stream<String> settlements() {
    return LocalDate.of(2024, 11, 1)
        .datesUntil(LocalDate.of(2025, 1, 1))
        .flatMap(
            day ->
                IntStream.range(0, 12)
                    .mapToObj(month -> day + "," + YearMonth.of(2026, 6).plusMonths(month)));
  }

  private BigDecimal price(LocalDateTime hour) {
    return around(hour.getHour() >= 12 ? 50 : 28);
  }

  private BigDecimal around(double usual) {
    return BigDecimal.valueOf(Math.round(100 * usual * Math.exp(0.3 * random.nextGaussian())), 2);
  }

  private void write(String option, String header, Stream<String> rows) throws IOException {
    Path file = folder.resolve(option + ".csv");
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      out.println(header);
      rows.forEach(out::println);
    }
    options.addAll(List.of("--" + option, file.toString()));
  }
}
