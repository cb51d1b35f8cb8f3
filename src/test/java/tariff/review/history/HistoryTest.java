package tariff.review.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tariff.support.Cli;
import tariff.support.Project;

/** The {@code history} command, on the shipped rules and on synthetic filings. */
class HistoryTest {
  @TempDir Path folder;

  private static List<String> steps(JsonNode history) {
    return Cli.rows(history.get("steps")).stream()
        .map(
            step ->
                Stream.of("docket", "change", "from", "until", "years")
                    .map(key -> step.get(key).asText())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  @Test
  void eachFilingHoldsUntilTheNextAndOnlyForItsYears() {
    assertThat(steps(Cli.json("history", "eas_method", "--year", "2023/2024")))
        .containsExactly(
            "ER13-1 set 2012-10-01 2020-11-12 2023/2024",
            "EL19-58 changed 2020-11-12 2021-12-22 2023/2024",
            "EL19-58-REMAND changed 2021-12-22 null 2023/2024");
    assertThat(steps(Cli.json("history", "strpt")))
        .containsExactly(
            "ER13-1 set 2012-10-01 null 2012/2013 through 2017/2018",
            "ER13-1 set 2012-10-01 2014-12-01 2018/2019 onward",
            "ER14-2940 repealed 2014-12-01 null 2018/2019 onward");
  }

  @Test
  void parametersAddTheValueOrSayWhatIsMissing() {
    JsonNode steps =
        Cli.json(
                "history",
                "point_3",
                Project.parameters("2026-2027-as-of-july-2024"),
                "--set",
                "region.irm=20%")
            .get("steps");

    // 100,000 x (120% + 7.8%) / 120% and 100,000 x 104.5%, each with an add-back of 1,000 MW.
    assertThat(Cli.row(steps, "docket", "ER19-105").get("value_text").asText()).contains("107500");
    assertThat(Cli.row(steps, "docket", "ER22-2984").get("value_text").asText()).contains("105500");
    assertThat(Cli.row(steps, "docket", "ER13-1").get("remark").asText()).isNotEmpty();
  }

  @Test
  void anAreaChoosesItsRow() {
    JsonNode steps =
        Cli.json("history", "cone_area cone", "--year", "2028/2029", "--area", "ComEd")
            .get("steps");

    assertThat(Cli.row(steps, "docket", "ER26-455").get("row").asText()).contains("248,000");
  }

  @Test
  void whatAVacatedFilingReplacedReturnsAndADraftComesLast() {
    Path rules = Project.copy(Project.RULES, folder.resolve("rules"));
    String section = "\nfor 2030/2031\ncite \"Ours\" region vom = %d $/MWh\n";
    Project.write(
        rules.resolve("a.tariff"),
        "filing \"<b>\" \"Synthetic\" effective 2027-01-15 vacated 2028-03-01"
            + section.formatted(3));
    Path draft =
        Project.write(
            folder.resolve("b.tariff"),
            "filing ER29-1 \"Synthetic\" pending" + section.formatted(4));

    assertThat(
            steps(
                Cli.json(
                    "history", "vom", "--year", "2030/2031", "--rules", rules, "--with", draft)))
        .endsWith(
            "ER26-455 changed 2026-01-21 2027-01-15 2030/2031",
            "<b> changed 2027-01-15 2028-03-01 2030/2031",
            "ER26-455 returned 2028-03-01 null 2030/2031",
            "ER29-1 changed null null 2030/2031");
    assertThat(Cli.run("history", "vom", "--rules", rules, "--format", "html").out())
        .contains("<svg", "&lt;b&gt;", "<del>2.65</del>")
        .doesNotContain("<b>");
  }

  @Test
  void badInputIsRefused() {
    assertThat(Cli.refusal("history", "price_capp")).contains("price_cap");
    assertThat(Cli.refusal("history", "cone", "--area", "BGEE")).contains("BGE");
    assertThat(
            Cli.refusal("history", "cone", Project.parameters("2028-2029"), "--year", "2027/2028"))
        .contains("are for 2028/2029");
    assertThat(
            Cli.refusal(
                "history", "point_1", Project.parameters("2028-2029"), "--set", "region.elc=1"))
        .contains("elcc");
  }
}
