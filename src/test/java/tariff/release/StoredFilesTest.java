package tariff.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.support.Cli;
import tariff.support.Project;

/** What users stored with the release opens whole, and gives the results that it gave. */
class StoredFilesTest {
  private static final Path RULE_SETS = Project.RELEASE_1.resolve("tariff-rules");
  private static final Path GOLDEN = Project.RELEASE_1.resolve("golden");

  private static void assertPasses(Object... command) {
    Cli run = Cli.run(command);
    assertThat(run.exit()).as(run.err() + run.out()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"pjm", "nyiso", "gb"})
  void releasedRuleFilesPassTheCheckAndKeepTheirLayout(String ruleSet) {
    assertPasses("check", "--rules", RULE_SETS.resolve(ruleSet));
    assertPasses("fmt", "--check", "--rules", RULE_SETS.resolve(ruleSet));
  }

  @Test
  void releasedGoldenCasesAreAsApproved() {
    JsonNode result = Cli.json("golden", "--rules", RULE_SETS.resolve("pjm"), "--dir", GOLDEN);

    assertThat(result.get("cases").findValuesAsText("status")).hasSize(7).containsOnly("same");
  }

  @Test
  void aReleasedCaseStillShowsAChangedFigureAndARulesNewWarning(@TempDir Path folder) {
    Path rules = Project.copy(RULE_SETS.resolve("pjm"), folder);
    Project.edit(
        Project.ruleFile(rules, "ER26-1556"),
        "to_cent(138.25 $/MW-day ICAP / elcc)",
        "warn(\"Doubtful.\", to_cent(140 $/MW-day ICAP / elcc))");

    Cli run = Cli.run("golden", "2028-2029", "--rules", rules, "--dir", GOLDEN, "--format", "json");

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.parsed().get("differences").findValuesAsText("name"))
        .contains("price_floor", "warnings")
        .doesNotContain("format_version", "read offers rows");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSavedResultCarriesOverIntoTheNextAuction(boolean releasedRules) {
    Path files = GOLDEN.resolve("2016-2017");
    JsonNode approved = new Cli(0, Project.read(files.resolve("first.approved.json")), "").parsed();

    JsonNode result =
        Cli.json(
            "incremental",
            List.of(files.resolve("first.yaml"), files.resolve("first-offers.csv")),
            List.of("--bids", files.resolve("first-bids.csv")),
            List.of("--after", Project.RELEASE_1.resolve("saved/base-auction.json")),
            List.of("--rules", releasedRules ? RULE_SETS.resolve("pjm") : Project.RULES));

    for (String key : List.of("price", "cleared_mw", "operator_mw")) {
      assertThat(Cli.column(result.get("areas"), key))
          .isEqualTo(Cli.column(approved.get("areas"), key));
    }
  }
}
