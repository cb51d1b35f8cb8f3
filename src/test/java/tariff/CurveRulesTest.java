package tariff;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.support.Cli;
import tariff.support.Project;

/** Curves that PJM has not posted, worked from the text. */
class CurveRulesTest {
  @TempDir Path folder;

  private static JsonNode rto(String goldenCase, Object... options) {
    return Cli.area(Cli.json("curve", Project.parameters(goldenCase), List.of(options)), "RTO");
  }

  @Test
  void givenCostsMakeAWholeCaseWithAVerticalEnd() {
    Path file =
        Project.write(
            folder.resolve("p.yaml"),
            """
            delivery_year: 2016/2017
            region: {irm: 25%, eford: 6%}
            areas:
              RTO: {reliability_requirement: 160000, gross_cone: 400, net_cone: 320, strpt: 4000}
            """);
    JsonNode rto = Cli.area(Cli.json("curve", file), "RTO");
    // 160,000 x 122/125, 126/125 and 130/125, each less 4,000.
    assertThat(Cli.column(rto.get("curve"), "mw"))
        .containsExactly(0.0, 152_160.0, 157_280.0, 162_400.0, 162_400.0);
    assertThat(Cli.column(rto.get("curve"), "price"))
        .containsExactly(480.0, 480.0, 320.0, 64.0, 0.0);
    assertThat(rto.get("given").toString()).contains("gross_cone", "net_cone");
  }

  @Test
  void point2CanBeReadWordForWord() {
    JsonNode result =
        Cli.json("curve", Project.parameters("2028-2029"), "--reading", "point_2_elcc=twice");
    assertThat(Cli.area(result, "RTO").at("/points/1/price").asDouble()).isEqualTo(351.09);
    assertThat(result.get("readings").toString()).isEqualTo("{\"point_2_elcc\":\"twice\"}");
  }

  @ParameterizedTest
  @CsvSource({
    // 108,000 x (1 + 20% x 3.3% + 55% x 4.6% + 25% x 2.5%) x 1.022 x 1.022.
    "2023-2024-twice, bonus_depreciation=twice, cone_areas.1.cone, 117107.755",
    // 136,000 and 218,000 x (1 + 15% x 3.3% + 10% x 4.6% + 46% x 2.5% + 29% x 2.6%).
    "2029-2030, benchmark_table=c, cone_areas.1.cone, 139888.24",
    "2029-2030, benchmark_table=d, cone_areas.1.cone, 224232.62",
    // 255,000 x 1.028 x 1.054, and that over 1.025.
    "2030-2031, asset_life=compound, cone_areas.5.cone, 276295.56",
    "2030-2031, asset_life=replace, cone_areas.5.cone, 269556.64",
    "2026-2027, cap_above_point_1=lesser, areas.DOM.price_cap, 300"
  })
  void readingsGiveWhatTheTextWould(
      String goldenCase, String reading, String name, double expected) {
    assertThat(
            Cli.json("explain", Project.parameters(goldenCase), name, "--reading", reading)
                .get("value")
                .asDouble())
        .isCloseTo(expected, within(0.005));
  }

  @Test
  void aCapAbovePoint1CanBeRefused() {
    assertThat(
            Cli.refusal(
                "curve", Project.parameters("2026-2027"), "--reading", "cap_above_point_1=refuse"))
        .contains("never meets the curve", "DOM");
  }

  @Test
  void aFloorAbovePoint1WarnsOrGivesWay() {
    JsonNode floor = Cli.json("curve", Project.parameters("2029-2030"));
    assertThat(Cli.column(Cli.area(floor, "DOM").get("curve"), "price")).containsOnly(177.24);
    assertThat(floor.get("warnings").toString()).contains("DOM", "under the floor");
    JsonNode dom =
        Cli.area(
            Cli.json(
                "curve",
                Project.parameters("2029-2030"),
                "--reading",
                "floor_above_point_1=point_1"),
            "DOM");
    assertThat(Cli.column(dom.get("curve"), "price"))
        .containsOnly(dom.at("/points/0/price").asDouble());
  }

  @Test
  void aSettingOverridesTheFile() {
    assertThat(
            rto("2030-2031", "--set", "areas.RTO.reliability_requirement=100000")
                .at("/points/0/mw")
                .asDouble())
        .isEqualTo(99_000);
  }

  @Test
  void eachLdaSaysWhyItHasACurve() {
    JsonNode result = Cli.json("curve", Project.parameters("2013-2014"));
    assertThat(
            Cli.rows(result.get("areas")).stream()
                .map(area -> area.get("own_curve_reason").asText("")))
        .containsExactly(
            "",
            "",
            "CETL under 1.15 x CETO",
            "an adder is likely",
            "a reliability finding",
            "an adder in the last three auctions");
    assertThat(Cli.json("curve", Project.parameters("2030-2031")).get("warnings").toString())
        .contains("SWMAAC is not modelled", "mandatory");
  }

  @Test
  void aYearWithoutRulesAndAMissingInputAreErrors() {
    assertThat(Cli.refusal("rules", "--year", "2011/2012"))
        .contains("No rule in force gives a curve for 2011/2012");
    assertThat(Cli.refusal("rules", "--year", "2012/2013", "--as-of", "2012-09-30"))
        .contains("ER13-1 is not yet effective");
    assertThat(
            Cli.refusal(
                "curve", Project.parameters("2013-2014"), "--set", "delivery_year=2018/2019"))
        .contains("cone_areas.1.cone ($/MW-year ICAP) is missing");
  }

  @Test
  void aCurveThatRisesIsRefusedWithItsProvision() {
    assertThat(
            Cli.refusal(
                "curve",
                Project.parameters("2025-2026-low-offset"),
                "--set",
                "areas.RTO.net_cone=-10"))
        .contains("The curve rises", "base_curve", "DD 5.10(a)(i)");
  }

  @ParameterizedTest
  @CsvSource({
    "2018/2019, 2012-12-01, 2014-07-15 2014-10-31 2014-12-01 2015-02-01 2015-03-31",
    "2022/2023, 2026-01-01, 2014-05-15 2014-08-31 2014-10-01 2015-02-01 2015-03-31"
  })
  void theCalendarCountsBackFromTheAuction(String year, String asOf, String dates) {
    JsonNode calendar =
        Cli.json("calendar", "--year", year, "--as-of", asOf, "--auction-date", "2015-05-11")
            .get("calendar");
    assertThat(
            Cli.rows(calendar).stream().map(row -> row.get("value").asText()).collect(joining(" ")))
        .isEqualTo("true " + year.substring(0, 4) + " " + dates);
  }

  @Test
  void explainNamesTheProvisionAndThoseThatItBeat() {
    JsonNode point = Cli.json("explain", Project.parameters("2028-2029"), "point_1");
    assertThat(point.get("price").asDouble()).isEqualTo(554.72);
    assertThat(point.get("docket").asText()).isEqualTo("ER26-455");
    assertThat(point.get("why").asText())
        .contains("superseded: ER12-513, ER14-2940, ER19-105, ER22-2984");
    assertThat(Cli.run("explain", Project.parameters("2028-2029"), "point_1").out())
        .contains(
            "218000.00 $/MW-year ICAP", "2026-01-21-ER26-455.tariff:", "given in parameters.yaml:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2012/2013",
        "2016/2017",
        "2019/2020",
        "2024/2025",
        "2027/2028",
        "2028/2029",
        "2031/2032"
      })
  void aFilledTemplateGivesACurve(String year) {
    String filled =
        Cli.run("rules", "--year", year, "--template")
            .out()
            .replaceAll("(?m)^( +elcc:)", "$1 80%")
            .replaceAll("(?m)^( +(irm|eford|\\w+_change):)", "$1 5%")
            .replaceAll("(?m)^( +\\w*cone:)", "$1 150000")
            .replaceAll("(?m)^( +\\w+:) +#", "$1 50000 #");
    assertThat(Cli.json("curve", Project.write(folder.resolve("p.yaml"), filled)).get("areas"))
        .hasSize(1);
  }

  @Test
  void otherMarketsClearInTheirOwnUnits() {
    JsonNode newYork =
        Cli.json(
            "clear",
            Project.parameters("nyiso"),
            Project.offers("nyiso"),
            "--rules",
            Project.RULES.resolveSibling("nyiso"));
    assertThat(newYork.get("price_unit").asText()).isEqualTo("$/kW-month");
    // 17.37 x (9,794 - 8,600) / (9,794 - 8,300).
    assertThat(Cli.area(newYork, "NYC").get("price").asDouble()).isEqualTo(13.88);
    JsonNode britain =
        Cli.json(
            "clear",
            Project.parameters("gb"),
            Project.offers("gb"),
            "--rules",
            Project.RULES.resolveSibling("gb"));
    assertThat(Cli.area(britain, "GB").get("price").asDouble()).isEqualTo(65);
    assertThat(Cli.area(britain, "GB").get("cleared_mw").asDouble())
        .isCloseTo(42_500 + 1_500 * 10 / 26.0, within(0.001));
  }
}
