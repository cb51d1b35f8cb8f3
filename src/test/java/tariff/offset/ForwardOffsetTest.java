package tariff.offset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tariff.offset.data.HourlyCalendar;
import tariff.support.Cli;

/** The steps of 5.10(a)(v-1)(C), (D) and (E), shaped by 2023 for an auction on 2024-07-09. */
class ForwardOffsetTest {
  private static final String HUB = "WESTERN HUB";

  @TempDir Path folder;

  /** Only the 30 trading days up to 11 January, 180 days before the auction, have these prices. */
  private Exports futures(int start, int onPeak, int offPeak) {
    Function<LocalDate, String> prices =
        day ->
            day.isBefore(LocalDate.of(2023, 12, 13)) || day.isAfter(LocalDate.of(2024, 1, 11))
                ? "999,999"
                : (onPeak + (day.toEpochDay() % 2 == 0 ? 1 : -1)) + "," + offPeak;
    return new Exports(folder)
        .rows(
            "futures",
            "trade_date,month,on_peak,off_peak,hub",
            Exports.futures(
                start, "2023-12-01", "2024-01-20", day -> prices.apply(day) + "," + HUB))
        .rows(
            "gas-futures",
            "trade_date,month,price,hub",
            Exports.futures(start, "2023-12-01", "2024-01-20", day -> "4,LIQUID"));
  }

  private static List<Object> command(Exports exports, String year) {
    return List.of(exports.command(year, 1), "--auction-date", "2024-07-09");
  }

  private static Exports flatGas(Exports exports) {
    return exports.rows("gas", "date,price,hub", Stream.of("2022-12-31,3,LIQUID"));
  }

  /** The mean of a column, by place, month and period. */
  private static Map<String, Double> means(List<Map<String, String>> hours, String column) {
    return hours.stream()
        .collect(
            Collectors.groupingBy(
                row ->
                    row.get("name")
                        + " "
                        + row.get("hour_beginning").substring(0, 7)
                        + " "
                        + row.get("period"),
                Collectors.averagingDouble(row -> Double.parseDouble(row.get(column)))));
  }

  @ParameterizedTest
  @CsvSource({"1, 30, 2026", "2, 0, 2027", "3, -20, 2028"})
  void shapedPricesAverageBackToTheirForwards(long seed, int usual, int start) {
    Random random = new Random(seed);
    Exports exports =
        flatGas(futures(start, 60, 40))
            .both(
                HUB, 2023, hour -> Math.round(100 * (usual + 25 * random.nextGaussian())) / 100.0);

    List<Map<String, String>> hours = Exports.dispatch(command(exports, start + "/" + (start + 1)));

    assertThat(hours).hasSize(start == 2027 ? 8784 : 8760);
    for (String market : List.of("day_ahead", "real_time")) {
      assertThat(means(hours, market))
          .hasSize(24)
          .allSatisfy(
              (period, mean) ->
                  assertThat(mean).isCloseTo(period.endsWith("on_peak") ? 60 : 40, within(1e-5)));
    }
  }

  @Test
  void aZoneAddsBasisAndScaledLossesABusItsDifferenceAndTheRegionWeighsByLoad() {
    Exports exports =
        flatGas(futures(2026, 60, 40))
            .both(HUB, 2023, hour -> 30)
            .both("PJM-RTO", 2023, hour -> 30)
            .both("UNIT 1", 2023, hour -> 38)
            .prices("day-ahead", "PEPCO", 2023, hour -> 36, hour -> "4,1.5")
            .prices("real-time", "PEPCO", 2023, hour -> 36)
            .prices(
                "day-ahead",
                "BGE",
                2023,
                hour -> 36,
                hour -> hour.getMonthValue() == 7 ? "12,0" : "0,0")
            .prices("real-time", "BGE", 2023, hour -> 36)
            .rows(
                "ftr",
                "node,planning_period,on_peak,off_peak",
                Stream.of(
                    HUB + ",2026/2027,1,1",
                    "PEPCO,2026/2027,5,3",
                    "BGE,2026/2027,1,1",
                    "PEPCO,2024/2025,99,99"))
            .rows(
                "load",
                "datetime_beginning_utc,zone,mw",
                Exports.hours(2023)
                    .map(Exports::utc)
                    .flatMap(time -> Stream.of(time + ",BGE,1000", time + ",PEPCO,3000")));

    Map<String, Double> means =
        means(
            Exports.dispatch(
                command(exports, "2026/2027"),
                "--node",
                "PEPCO",
                "--node",
                "BGE",
                "--node",
                "RTO",
                "--bus",
                "UNIT 1=PEPCO"),
            "day_ahead");

    // 2023 had 254 days on peak, 20 of them in July.
    double july = 60 + 12 - 12.0 * 20 / 254;
    assertThat(means.get("PEPCO 2026-07 on_peak"))
        .isCloseTo(60 + (5 - 1) + 1.5 * 60 / 30, within(1e-5));
    assertThat(means.get("PEPCO 2026-07 off_peak"))
        .isCloseTo(40 + (3 - 1) + 1.5 * 40 / 30, within(1e-5));
    assertThat(means.get("BGE 2026-07 on_peak")).isCloseTo(july, within(1e-5));
    assertThat(means.get("UNIT 1 2026-07 on_peak")).isCloseTo(67 + 2, within(1e-5));
    assertThat(means.get("RTO 2026-07 on_peak")).isCloseTo(0.75 * 67 + 0.25 * july, within(1e-5));
  }

  @Test
  void anIlliquidGasHubFollowsTheOneThatItMovesWith() {
    ToDoubleFunction<LocalDate> price = day -> 2 + day.getMonthValue() % 3;
    Exports exports =
        futures(2026, 60, 40)
            .rows(
                "gas-futures",
                "",
                Exports.futures(2026, "2023-12-01", "2024-01-20", day -> "50,OTHER"))
            .both(HUB, 2023, hour -> 30)
            .plant("capacity_mw: 100\nheat_rate: 10000\ngas_hub: THIN\nfuel_adder: 0.25\n")
            .rows(
                "gas",
                "date,price,hub",
                LocalDate.of(2022, 12, 31)
                    .datesUntil(LocalDate.of(2024, 1, 1))
                    .flatMap(
                        day ->
                            Stream.of(
                                day + "," + price.applyAsDouble(day) + ",LIQUID",
                                day + "," + 1.5 * price.applyAsDouble(day) + ",THIN",
                                day + "," + (9 - price.applyAsDouble(day)) + ",OTHER")));

    assertThat(means(Exports.dispatch(command(exports, "2026/2027")), "fuel").values())
        .allSatisfy(mean -> assertThat(mean).isCloseTo(4 * 1.5 + 0.25, within(1e-5)));
  }

  /** The plant never runs. Reserve was 2 on average, and energy has gone from 30 to 60. */
  @ParameterizedTest
  @CsvSource({"2022, 2", "2026, 4"})
  void reservePricesStayAsTheyWereOrFollowEnergy(int start, int price) {
    Exports exports =
        flatGas(futures(start, 60, 60))
            .both(HUB, 2023, hour -> 30)
            .plant("capacity_mw: 100\nheat_rate: 90000\nnon_synchronized_reserve_mw: 100\n")
            .rows(
                "reserves",
                "datetime_beginning_utc,locale,service,mcp",
                Exports.hours(2023)
                    .flatMap(
                        hour ->
                            Stream.of(
                                Exports.utc(hour) + ",PJM_RTO,PR,1",
                                Exports.utc(hour.plusMinutes(5)) + ",PJM_RTO,PR,3",
                                Exports.utc(hour) + ",MAD,PR,77")));

    assertThat(
            Cli.json(command(exports, start + "/" + (start + 1)))
                .at("/offsets/0/years/0/net_energy_revenue")
                .asDouble())
        .isEqualTo(price * 8760);
  }

  @ParameterizedTest
  @CsvSource({
    "2028-02-29, 2023-02-28",
    "2027-07-05, 2023-07-02",
    "2027-07-06, 2023-07-11",
    "2027-06-01, 2023-06-06"
  })
  void aDayTakesTheNearestLikeDayOfItsMonth(LocalDate day, LocalDate standIn) {
    assertThat(new HourlyCalendar(LocalDate.of(2023, 1, 1), Exports.EASTERN, 8, 23).proxyDay(day))
        .isEqualTo(standIn);
  }
}
