package tariff.app.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.support.Cli;
import tariff.support.Project;

class CoverageTest {
  @TempDir Path folder;
  private Path cases;

  @BeforeEach
  void copyOneCase() {
    cases = folder.resolve("cases");
    Project.copy(Project.GOLDEN.resolve("2032-2033"), cases.resolve("2032-2033"));
  }

  private Path draft(String body) {
    return Project.write(
        folder.resolve("draft.tariff"),
        "filing ER90-1 \"A synthetic draft\" pending\nfor 2032/2033\n" + body);
  }

  private Cli cover(Path draft) {
    return Cli.run("check", "--coverage", "--with", draft, "--dir", cases, "--format", "json");
  }

  private static List<String> figures(Cli run) {
    return Cli.rows(run.parsed().get("figures")).stream()
        .map(row -> row.get("figure").asText() + ": " + row.get("status").asText())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"pjm", "nyiso", "gb"})
  void everyShippedFigureIsPinned(String name) {
    Cli run = Cli.run("check", "--coverage", "--rules", Project.RULES.resolveSibling(name));

    assertThat(run.exit()).as(run.out()).isZero();
  }

  @Test
  void theCasesThatPinFormulasOverListsHoldValuesWorkedOutFromTheirInputs() throws IOException {
    JsonNode responsive = approved("2026-2027-responsive/clear");
    // The curve has 10,050 MW at $250, less the 100.5 x 0.9173 MW that have withdrawn.
    assertThat(responsive.at("/areas/0/cleared_mw").asDouble()).isCloseTo(9_957.81, within(0.05));
    // That demand is 100.5 of 10,000 MW of peak load, and the rest of the load funds its credit.
    assertThat(responsive.get("prd_credits").asDouble())
        .isCloseTo(250 * 9_957.8 * 100.5 / (10_000 - 100.5), within(0.05));
    // MAAC has a tenth of the 500 MW left unsold. WEST's requirement rose, so it has none.
    assertThat(Cli.column(approved("2020-2021-credits/third").get("forecast"), "credit"))
        .containsExactly(50.0, 0.0);
  }

  private static JsonNode approved(String result) throws IOException {
    return new ObjectMapper().readTree(Project.GOLDEN.resolve(result + ".approved.json").toFile());
  }

  @Test
  void theSideOfAMaximumThatNeverWinsIsNotPinned() throws IOException {
    Cli run =
        cover(
            draft(
                """
                cite "synthetic" area price_cap = max(1.5 * net_cone, $1,000.00/MW-day UCAP)
                cite "synthetic" area price_floor = 0.25 * net_cone
                cite "synthetic" area spare = net_cone
                example "1.5 x 800"
                  given net_cone = 800
                  expect price_cap = 1,200 $/MW-day UCAP
                """));

    assertThat(run.exit()).isOne();
    assertThat(figures(run))
        .containsExactly("1.5: pinned", "$1,000.00/MW-day UCAP: unpinned", "0.25: unpinned");
    JsonNode result = run.parsed();
    assertThat(result.at("/figures/1/unnoticed").asText())
        .isEqualTo("$1,000.01/MW-day UCAP or $999.99/MW-day UCAP");
    assertThat(result.get("unused").findValuesAsText("subject"))
        .containsExactly("area price_floor", "area spare");
    JsonNode schema =
        new ObjectMapper().readTree(Project.HOME.resolve("schemas/coverage.schema.json").toFile());
    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema)
                .validate(result))
        .isEmpty();
  }

  @Test
  void anErrorOfUnitsOrOfTheWeightsTotalPinsNothing() {
    Cli run =
        cover(
            draft(
                """
                cite "synthetic" area blend = max(0, weighted(net_cone by 40%, 1 * gross_cone by 60.0%))
                example "equal terms hide the weights"
                  given net_cone = 300
                  given gross_cone = 300
                  expect blend = 300 $/MW-day UCAP
                """));

    assertThat(figures(run))
        .containsExactly("0: unpinned", "40%: unpinned", "1: pinned", "60.0%: unpinned");
    assertThat(run.parsed().at("/figures/0/unnoticed").asText()).isEqualTo("1 or -1");
  }

  @Test
  void aThresholdThatIsTestedFromOneSideIsPinnedOneWay() {
    Cli run =
        cover(
            draft(
                """
                cite "synthetic" area tight = if cetl < 1.15 * ceto then yes else no
                cite "synthetic" region due = March 1 before 2030-06-01
                example "at the threshold"
                  given ceto = 1,000
                  given cetl = 1,150
                  expect not tight
                  expect due = 2030-03-01
                """));

    assertThat(figures(run))
        .containsExactly(
            "1.15: one_way",
            "yes: unpinned",
            "no: pinned",
            "March 1: pinned",
            "2030-06-01: unpinned");
  }

  @Test
  void aGoldenResultPinsOnlyOnceItIsApproved() {
    Path draft = draft("cite \"synthetic\" area point 3 = 0 at point_mw(107.5%)\n");
    String text = Project.read(draft);

    Cli before = cover(draft);
    assertThat(figures(before)).containsExactly("0: unpinned", "107.5%: unpinned");
    assertThat(before.parsed().at("/not_approved/0").asText()).isEqualTo("2032-2033");

    Cli.json("golden", "--approve", "--dir", cases, "--with", draft);
    Cli after = cover(draft);
    assertThat(after.exit()).isZero();
    assertThat(after.parsed().at("/figures/1/pinned_by").asText())
        .isEqualTo("golden 2032-2033/curve");
    assertThat(draft).hasContent(text);
  }

  @Test
  void aFailingExampleIsReportedInPlaceOfTheCoverage() {
    Path draft = draft("example \"wrong\"\n  expect vom = 1 $/MWh\n");

    assertThat(Cli.refusal("check", "--coverage", "--with", draft)).contains("\"wrong\" fails");
  }
}
