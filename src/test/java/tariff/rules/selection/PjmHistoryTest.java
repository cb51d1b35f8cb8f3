package tariff.rules.selection;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tariff.diagnostic.Diagnostics;
import tariff.rules.syntax.RuleFileReader;
import tariff.support.Cli;
import tariff.support.Project;

/**
 * The shipped rules on past dates, against the revision history of Manual 18 and sums done by hand.
 */
class PjmHistoryTest {
  @ParameterizedTest
  @CsvSource({
    "2017/2018, 2014-01-20, area limit min_annual, ER11-2288",
    "2017/2018, 2014-01-21, area limit max_limited, ER14-504",
    "2018/2019, 2015-03-31, area limit max_limited, ER14-504",
    "2018/2019, 2015-04-01, area limit max_base, ER15-623",
    "2023/2024, 2020-11-11, region eas_method, ER13-1",
    "2023/2024, 2020-11-12, region eas_method, EL19-58",
    "2023/2024, 2021-12-22, region eas_method, EL19-58-REMAND",
    "2022/2023, 2026-01-01, region eas_method, EL19-58",
    "2026/2027, 2023-02-13, area point 3, ER19-105",
    "2026/2027, 2023-02-14, area point 3, ER22-2984",
    "2026/2027, 2024-06-01, area point 3, ER22-2984",
    "2026/2027, 2024-06-01, region vom, ER22-2984",
    "2025/2026, 2024-01-18, cone_area 3, ER19-105",
    "2025/2026, 2024-01-19, cone_area 5, ER24-462",
    "2029/2030, 2026-01-20, region asset_life_factor, ER25-682"
  })
  void eachProvisionComesFromTheFilingOfItsDay(
      String year, String date, String subject, String docket) {
    JsonNode provisions = Cli.json("rules", "--year", year, "--as-of", date).get("provisions");

    assertThat(Cli.row(provisions, "subject", subject).get("docket").asText()).isEqualTo(docket);
  }

  @Test
  void theReviewOf2022HasItsCurveAndTheAddBack() {
    JsonNode points = curve("2026-2027-as-of-july-2024", "2024-07-17").at("/areas/0/points");

    // CONE averages 200,800, so Net CONE is 146,000 / 365 / 0.8 = 500.
    assertThat(Cli.column(points, "price")).containsExactly(875.0, 375.0, 0.0);
    assertThat(Cli.column(points, "mw")).containsExactly(100_000.0, 102_500.0, 105_500.0);
  }

  @Test
  void figuresThatWeDoNotHoldAreAskedForOrWarnedOf() {
    assertThat(curve("2016-2017-as-of-2013", "2013-01-30").get("warnings").toString())
        .doesNotContain("ER12-513");
    assertThat(curve("2016-2017-as-of-2013", "2013-01-31").get("warnings").toString())
        .contains("ER12-513");
    assertThat(
            Cli.refusal(
                "curve",
                Project.parameters("2026-2027"),
                "--as-of",
                "2024-06-01",
                "--set",
                "region.asset_life_factor=1"))
        .contains("ER22-2984");
  }

  @Test
  void aFormerNameFindsItsFiling() {
    assertThat(Cli.json("redline", "FORWARD-OFFSET").get("title").asText())
        .startsWith("Redline of EL19-58");
    assertThat(
            Cli.json(
                    "rules",
                    "--year",
                    "2022/2023",
                    "--as-of",
                    "2019-06-01",
                    "--with",
                    "FORWARD-OFFSET")
                .get("filings")
                .toString())
        .contains("EL19-58");
  }

  @Test
  void everyFilingSaysWhatItWasWrittenFromAndHowItsDateIsKnown() {
    assertThat(Project.list(Project.RULES))
        .map(
            file ->
                RuleFileReader.read(Project.source(file), new Diagnostics()).orElseThrow().filing())
        .filteredOn(filing -> filing.effective() != null)
        .isNotEmpty()
        .allMatch(filing -> filing.textSource() != null && filing.dateSource() != null);
  }

  private static JsonNode curve(String goldenCase, String asOf) {
    return Cli.json("curve", Project.parameters(goldenCase), "--as-of", asOf);
  }
}
