package tariff.io.market;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.support.Cli;
import tariff.support.Project;
import tariff.support.Workbooks;

/** Market data in its publishers' layouts gives the offset that our own layout gives. */
class MarketDownloadsTest {
  private static final String EIA_HEADER =
      "Day,Henry Hub Natural Gas Spot Price Dollars per Million Btu";
  private static final Path EAS = Project.GOLDEN.resolve("eas");
  private static final List<String[]> GAS = Project.table(EAS.resolve("gas.csv"));
  private static final String HISTORICAL = "2023/2024";
  private static final String FORWARD = "2028/2029";

  @TempDir Path folder;

  /** The command of the golden case, with some of its files replaced. */
  private static List<Object> eas(String year, Map<String, Path> replaced) {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "eas",
                "--year",
                year,
                "--plant",
                EAS.resolve("plant.yaml"),
                "--auction-date=2025-07-09",
                "--set=region.missing_hours_allowed=95%"));
    Stream.of("day-ahead", "real-time", "gas", "futures", "gas-futures", "ftr", "reserves", "load")
        .forEach(
            kind ->
                words.add(
                    "--" + kind + "=" + replaced.getOrDefault(kind, EAS.resolve(kind + ".csv"))));
    return words;
  }

  private static void assertSameOffsets(String year, Map<String, Path> replaced) {
    assertThat(Cli.json(eas(year, replaced)).get("offsets"))
        .isEqualTo(Cli.json(eas(year, Map.of())).get("offsets"));
  }

  private Path gas(String header, Function<LocalDate, String> date, String footer) {
    return Project.write(
        folder.resolve("gas.csv"),
        GAS.stream()
            .sorted(Comparator.comparing((String[] row) -> row[0]).reversed())
            .map(row -> date.apply(LocalDate.parse(row[0])) + "," + row[1])
            .collect(joining("\n", header + "\n", "\n" + footer)));
  }

  private Path edited(String kind, UnaryOperator<String> edit) {
    return Project.write(
        folder.resolve(kind + ".csv"), edit.apply(Project.read(EAS.resolve(kind + ".csv"))));
  }

  @Test
  void gasIsReadAsEiaAndFredWriteItAndWithSerialDates() {
    DateTimeFormatter american = DateTimeFormatter.ofPattern("MM/d/yyyy", Locale.US);

    assertSameOffsets(
        HISTORICAL,
        Map.of("gas", gas("A title\nSource: synthetic\n" + EIA_HEADER, american::format, "")));
    assertSameOffsets(
        HISTORICAL, Map.of("gas", gas("DATE,DHHNGSP", LocalDate::toString, "2024-07-04,.\n")));
    assertSameOffsets(
        HISTORICAL,
        Map.of("gas", gas("observation_date,DHHNGSP", LocalDate::toString, "2024-07-04,\n")));
    // A spreadsheet's serial number for 1970-01-01 is 25569.
    assertSameOffsets(
        HISTORICAL, Map.of("gas", gas("date,price", day -> "" + (day.toEpochDay() + 25_569), "")));
  }

  @ParameterizedTest
  @CsvSource({"xls, false, true", "xlsx, true, true", "xlsx, true, false"})
  void aWorkbooksDateSystemIsHonoured(String ending, boolean from1904, boolean formatted) {
    Workbook book = ending.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook();
    if (book instanceof XSSFWorkbook modern) {
      modern.getCTWorkbook().getWorkbookPr().setDate1904(from1904);
    }
    Workbooks.addSheet(book, "Contents", "Workbook Contents\nName|Description");
    Sheet sheet =
        Workbooks.addSheet(
            book,
            "Data 1",
            GAS.stream()
                .map(
                    row ->
                        LocalDate.parse(row[0]).toEpochDay()
                            + (from1904 ? 24_107 : 25_569)
                            + "|"
                            + row[1])
                .collect(
                    joining(
                        "\n",
                        "Date|Henry Hub Natural Gas Spot Price (Dollars per Million Btu)\n",
                        "")));
    CellStyle date = book.createCellStyle();
    date.setDataFormat((short) (formatted ? 14 : 0));
    sheet.forEach(row -> row.getCell(0).setCellStyle(date));

    assertSameOffsets(
        HISTORICAL, Map.of("gas", Workbooks.save(book, folder.resolve("gas." + ending))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Month,Henry Hub Natural Gas Spot Price Dollars per Million Btu/Feb 2024,2 | are monthly",
        "observation_date,MHHNGSP/2024-01-01,2/2024-02-01,2/2024-03-01,2 | are monthly",
        "date,price/2023-12-29,2/2024-01-05,2 | stop on 2024-01-05, but are needed through"
            + " 2024-12-31",
        "date,price/2023-12-29,2/2024-03-05,2 | no gas price between 2023-12-29 and 2024-03-05"
      })
  void gasThatIsNotDailyThroughoutIsRefused(String rows, String cause) {
    Path gas = Project.write(folder.resolve("gas.csv"), rows.replace('/', '\n'));

    assertThat(Cli.refusal(eas(HISTORICAL, Map.of("gas", gas)))).contains(cause);
    assertThat(
            Cli.refusal(
                eas(HISTORICAL, Map.of("gas", gas)),
                "--rules",
                Project.RELEASE_1.resolve("tariff-rules/pjm")))
        .contains(cause);
  }

  @Test
  void futuresThatStopEarlyAreRefusedUnlessTheRulesAllowIt() {
    List<Object> command =
        eas(
            FORWARD,
            Map.of("futures", edited("futures", text -> text.replace("2024-12-02", "2024-06-03"))));

    assertThat(Cli.refusal(command)).contains("no trading day between 2024-06-03 and 2025-01-10");
    assertThat(Cli.run(command, "--set", "region.longest_futures_gap=365").exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gas | 2024-01-12,.* | 2024-01-12,\\$ - | gas.csv:4: price is 0",
        "futures | (2029-01),.* | $1,6200,3600 | on_peak is 6200",
        "gas-futures | (2029-01),.* | $1,0 | price is 0",
        "ftr | (BGE,[^,]*),.* | $1,22500,14000 | on_peak is 22500",
        "ftr | 20../20.. | 2012/2013 | FTR prices of 2012/2013",
        "reserves | (SR),.* | $1,2000 | synchronized service's prices is 2000",
        "day-ahead | (2024-0.*,BGE),[^,]* | $1,0 | BGE's day-ahead prices are exactly 0"
      })
  void aPriceThatCannotBeMeantGivesAWarning(String kind, String from, String to, String warning) {
    Cli run = Cli.run(eas(FORWARD, Map.of(kind, edited(kind, text -> text.replaceAll(from, to)))));

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.err()).contains(warning);
  }

  @Test
  void gasInCentsGivesAWarning() {
    assertThat(
            Cli.run(eas(HISTORICAL, Map.of("gas", edited("gas", text -> text.replace(".", "")))))
                .err())
        .contains("cents/MMBtu");
  }

  /** Gives a Data Miner export the gridstatus library's headings, and Eastern time with offsets. */
  private Path asGridstatus(String kind) {
    return edited(
        kind,
        text ->
            Pattern.compile("(?m)^\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d")
                .matcher(text)
                .replaceAll(
                    time ->
                        DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ssxxx", Locale.US)
                            .format(
                                Instant.parse(time.group() + ":00Z")
                                    .atZone(ZoneId.of("America/New_York"))))
                .replace("datetime_beginning_utc", "Interval Start")
                .replace("pnode_name", "Location Name")
                .replaceAll("total_lmp_..", "LMP")
                .replaceAll("congestion_price_..", "Congestion")
                .replaceAll("marginal_loss_price_..", "Loss")
                .replace(",service,mcp", ",Service Type,Market Clearing Price")
                .replace("PJM_RTO,REG,", "PJM RTO Reserve Zone,Regulation,"));
  }

  @Test
  void gridstatusColumnsAreRead() {
    assertSameOffsets(
        FORWARD,
        Stream.of("day-ahead", "real-time", "reserves", "load")
            .collect(Collectors.toMap(kind -> kind, this::asGridstatus)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Interval Start,Location,LMP/2024-01-01 00:00,BGE,30 | no offset from UTC",
        "Interval Start,Market,Location,LMP/2024-01-01 00:00-05:00,REAL_TIME_HOURLY,BGE,30 | given"
            + " for day-ahead prices",
        "datetime_beginning_utc,pnode_name,total_lmp_da,row_is_current/2024-01-01T05:00,BGE,30,True/2024-01-01T06:00,BGE,3"
            + " | cut short"
      })
  void hourlyPricesThatCouldBeMisreadAreRefused(String rows, String cause) {
    assertThat(
            Cli.refusal(
                eas(
                    HISTORICAL,
                    Map.of("day-ahead", edited("day-ahead", text -> rows.replace('/', '\n'))))))
        .contains(cause);
  }

  @Test
  void aNodeIsPickedByItsIdWhereTwoShareAName() {
    UnaryOperator<String> rename =
        text ->
            text.replace("pnode_name", "pnode_id,pnode_name")
                .replace(",BGE,", ",101,RIVERSIDE,")
                .replace(",WESTERN HUB,", ",102,RIVERSIDE,")
                .replace(",PJM-RTO,", ",1,PJM-RTO,");
    List<Object> command =
        eas(
            HISTORICAL,
            Map.of(
                "day-ahead",
                edited("day-ahead", rename),
                "real-time",
                edited("real-time", rename)));
    JsonNode byName = Cli.json(eas(HISTORICAL, Map.of())).get("offsets");

    assertThat(
            Cli.column(
                Cli.json(command, "--node", "102", "--node", "101").get("offsets"), "net_eas"))
        .containsExactly(
            Cli.row(byName, "name", "WESTERN HUB").get("net_eas").asDouble(),
            Cli.row(byName, "name", "BGE").get("net_eas").asDouble());
    assertThat(Cli.refusal(command, "--node", "Riverside")).contains("by its id: 10");
  }

  @ParameterizedTest
  @ValueSource(strings = {"eia_henry_hub_daily.xls", "fred_dhhngsp.csv"})
  void realDownloadsGiveOneOffset(String file) {
    assertThat(
            Cli.json(eas(HISTORICAL, Map.of("gas", Project.reference("market-data/" + file))))
                .get("offsets"))
        .isEqualTo(
            Cli.json(
                    eas(
                        HISTORICAL,
                        Map.of("gas", Project.reference("market-data/henry_hub_daily.csv"))))
                .get("offsets"));
  }
}
