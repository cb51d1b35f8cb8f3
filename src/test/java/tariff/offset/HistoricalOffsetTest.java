package tariff.offset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tariff.support.Cli;
import tariff.support.Project;

/** Unless a test says otherwise, running costs 10 x 3 + 6.93 = 36.93 a MWh. */
class HistoricalOffsetTest {
  private static final String YEAR = "2023/2024";

  @TempDir Path folder;

  private Exports exports() {
    return new Exports(folder).gas("2020-12-31,3");
  }

  private static JsonNode first(Exports exports, int years) {
    return Cli.json(exports.command(YEAR, years)).at("/offsets/0");
  }

  @Test
  void sixteenHoursADayAreRunWhateverTheClockChanges() {
    JsonNode offset =
        first(
            exports()
                .both(
                    "BGE", 2023, hour -> hour.getHour() >= 7 && hour.getHour() < 23 ? 46.93 : 500),
            1);

    assertThat(offset.at("/years/0/run_hours").asInt()).isEqualTo(16 * 365);
    assertThat(offset.at("/years/0/missing_hours").asInt()).isZero();
    assertThat(offset.get("net_eas").asDouble()).isEqualTo(10 * 16 * 365 + 2199);
  }

  @Test
  void aBlockRunsOnTwoGoodHoursAndRealTimeTakesWhatIsLeft() {
    // Block 1 runs day-ahead at a loss. Block 2 has one good hour, so real time decides.
    double[] ahead = {36.93, 46.93, 16.93, 16.93, 99};
    Exports exports =
        exports()
            .prices(
                "day-ahead",
                "BGE",
                2023,
                hour -> hour.getHour() >= 7 && hour.getHour() < 12 ? ahead[hour.getHour() - 7] : 0)
            .prices("real-time", "BGE", 2023, hour -> hour.getHour() < 15 ? 56.93 : 0);

    assertThat(first(exports, 1).at("/years/0/net_energy_revenue").asDouble())
        .isEqualTo(365 * ((0 + 10 - 20 - 20) + 4 * 20));
  }

  @Test
  void aGasPriceHoldsFromTenOnItsDayAndOverBlanks() {
    List<Map<String, String>> hours =
        Exports.dispatch(
            exports()
                .gas("2023-01-02,5", "2023-01-03,")
                .both("BGE", 2023, hour -> 1)
                .command(YEAR, 1));

    assertThat(
            Stream.of(24 + 9, 24 + 10, 48 + 12).map(i -> Double.valueOf(hours.get(i).get("fuel"))))
        .containsExactly(3.0, 5.0, 5.0);
  }

  @Test
  void supersededRowsAreDroppedAndDoubledOnesRefused() {
    Exports exports =
        exports()
            .both("BGE", 2023, hour -> 0)
            .rows(
                "day-ahead",
                "",
                Exports.hours(2023).map(hour -> Exports.utc(hour) + ",BGE,900,0,0,False"));

    assertThat(first(exports, 1).at("/years/0/run_hours").asInt()).isZero();
    assertThat(
            Cli.refusal(
                exports
                    .rows("day-ahead", "", Stream.of("7/1/2023 5:00:00 PM,BGE,9,0,0,True"))
                    .command(YEAR, 1)))
        .contains("An earlier row has");
  }

  @Test
  void onePercentOfAYearMayBeMissing() {
    Function<Integer, Exports> lacking =
        count ->
            exports()
                .both(
                    "BGE",
                    2023,
                    hour -> hour.getHour() == 3 && hour.getDayOfYear() <= count ? Double.NaN : 40);

    assertThat(Cli.run(lacking.apply(87).command(YEAR, 1)).err())
        .contains("warning: BGE lacks 87 of the 8760 hours");
    assertThat(Cli.refusal(lacking.apply(88).command(YEAR, 1))).contains("lacks 88", "At most 1%");
  }

  @Test
  void aLateZoneUsesItsWholeYearsAndTheBlockFeedsCurve() {
    Exports exports =
        exports()
            .both("BGE", 2022, hour -> 46.93)
            .both("BGE", 2023, hour -> 56.93)
            .both("PEPCO", 2022, hour -> hour.getMonthValue() < 6 ? Double.NaN : 900)
            .both("PEPCO", 2023, hour -> 37.93);
    String block = Cli.run(exports.command(YEAR, 2), "--zones-block").out();
    Path parameters =
        Project.write(
            folder.resolve("parameters.yaml"),
            "delivery_year: 2023/2024\n"
                + "region: {irm: 15%, eford: 5%}\n"
                + "areas:\n"
                + "  RTO: {reliability_requirement: 1000, gross_cone: 400, net_cone: 300}\n"
                + block);

    assertThat(block).contains("BGE: {net_eas: " + (15 * 16 * 365 + 2199) + ".00}");
    assertThat(Cli.json("explain", parameters, "zones.PEPCO.net_eas").get("value").asDouble())
        .isEqualTo(16 * 365 + 2199);
  }

  @Test
  void aLoneDateThatCouldBeReadTwoWaysIsRefused() {
    assertThat(
            Cli.refusal(
                new Exports(folder)
                    .gas("1/2/2020,3")
                    .both("BGE", 2023, hour -> 1)
                    .command(YEAR, 1)))
        .contains("day or the month first");
  }

  /** Worked from the files' Eastern column and the text's steps, with none of the engine's code. */
  @Test
  void aRealWeekAgreesWithASeparateWorking() {
    Path data = Project.reference("market-data");
    List<Object> command =
        new ArrayList<>(
            List.of(
                "eas",
                "--year",
                "2025/2026",
                "--gas",
                data.resolve("henry_hub_daily.csv"),
                "--plant",
                Project.write(
                    folder.resolve("plant.yaml"),
                    "capacity_mw: 100\nheat_rate: 9134\nstart_cost: 2000\n")));
    for (int year = 2022; year <= 2024; year++) {
      command.addAll(
          List.of(
              "--day-ahead",
              data.resolve("da_hrl_lmps_" + year + ".csv"),
              "--real-time",
              data.resolve("rt_hrl_lmps_" + year + ".csv")));
    }
    List<Map<String, Double>> markets =
        Stream.of("da", "rt")
            .map(
                market ->
                    Project.table(data.resolve(market + "_hrl_lmps_2023.csv")).stream()
                        .filter(row -> row[1].startsWith("7/") && row[12].equalsIgnoreCase("true"))
                        .collect(Collectors.toMap(row -> row[1], row -> Double.valueOf(row[9]))))
            .toList();
    // Henry Hub from Sunday 23 July, which has Friday's price, to Sunday 30 July.
    double[] gas = {2.61, 2.68, 2.66, 2.60, 2.47, 2.53, 2.53, 2.53};
    double expected = 0;
    for (int day = 24; day <= 30; day++) {
      for (int start = 7; start < 23; start += 4) {
        for (Map<String, Double> market : markets) {
          int good = 0;
          double earned = 0;
          for (int hour = start; hour < start + 4; hour++) {
            double price =
                market.get(
                    "7/%d/2023 %d:00:00 %s"
                        .formatted(day, (hour + 11) % 12 + 1, hour < 12 ? "AM" : "PM"));
            double margin = price - 9.134 * gas[day - (hour < 10 ? 24 : 23)] - 6.93 - 2000.0 / 400;
            good += margin >= 0 ? 1 : 0;
            earned += 100 * margin;
          }
          if (good >= 2) {
            expected += earned;
            break;
          }
        }
      }
    }

    double found =
        Exports.dispatch(command).stream()
            .filter(row -> row.get("hour_beginning").matches("2023-07-(2[4-9]|30).*"))
            .mapToDouble(row -> Double.parseDouble(row.get("net_revenue")))
            .sum();

    assertThat(expected).isGreaterThan(100_000);
    assertThat(found).isCloseTo(expected, within(112 * 0.005));
  }
}
