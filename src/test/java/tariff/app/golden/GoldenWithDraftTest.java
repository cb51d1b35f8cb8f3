package tariff.app.golden;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tariff.support.Cli;
import tariff.support.Project;

/** A filing that is added or left out moves only the cases whose rules it changes. */
class GoldenWithDraftTest {
  private static final String DATED_CASE = "2026-2027-as-of-2024";

  @TempDir Path folder;

  private Path draft(String status, String year) {
    return Project.write(
        folder.resolve("draft.tariff"),
        """
        filing ER90-1 "A synthetic draft" %s
        for %s
          cite "DD 5.10(a)(i)"
          area point 3 = 0 at point_mw(109%%)
        """
            .formatted(status, year));
  }

  private static int exit(String goldenCase, String option, Object filing) {
    return Cli.run("golden", goldenCase, option, filing).exit();
  }

  private Path draftOf(String provision) {
    return Project.write(
        folder.resolve("draft.tariff"),
        """
        filing ER90-1 "A synthetic draft" pending
        for 2028/2029 onward
          cite "DD 5.10(a)(i)"
          %s
        """
            .formatted(provision));
  }

  @Test
  void aDraftThatStopsACaseIsNamedAndIsNeitherToBeApprovedNorUnexercised() {
    Path cases = folder.resolve("cases");
    Project.copy(Project.GOLDEN.resolve("2028-2029"), cases.resolve("2028-2029"));
    Path draft = draftOf("area price_cap = 400 $/MW-day ICAP / (elcc - elcc)");

    Cli run = Cli.run("golden", "--dir", cases, "--with", draft);

    assertThat(run.exit()).isOne();
    assertThat(run.out())
        .contains("Filings (with ER90-1)", "divides by zero", "1 case cannot be run. Mend")
        .doesNotContain("--approve", "exercise");
    JsonNode json = Cli.run("golden", "--dir", cases, "--with", draft, "--format", "json").parsed();
    assertThat(json.get("unexercised").isNull()).isTrue();
  }

  @Test
  void theResultsOfADraftAreNotToBeApprovedYet() {
    assertThat(Cli.run("golden", "2030-2031", "--with", draft("pending", "2030/2031")).out())
        .contains("These are the results with ER90-1.")
        .doesNotContain("If the change is meant");
  }

  @Test
  void onlyTheWarningsThatWereAddedOrRemovedAreShown() {
    Path cases = folder.resolve("cases");
    Path copy = Project.copy(Project.GOLDEN.resolve("2030-2031"), cases.resolve("2030-2031"));
    Project.edit(copy.resolve("curve.approved.json"), "SWMAAC is not modelled", "Old, and gone");
    Path draft = draftOf("area spare_cap = 400 $/MW-day ICAP / elcc");

    String text = Cli.run("golden", "--dir", cases, "--with", draft, "--detail").out();
    JsonNode json = Cli.run("golden", "--dir", cases, "--with", draft, "--format", "json").parsed();

    assertThat(text)
        .contains("2030-2031: curve, warnings\n  removed: Old, and gone")
        .contains("\n  added:   SWMAAC is not", "\n  added:   draft.tariff:4: Nothing reads")
        .doesNotContain("EMAAC is not modelled");
    JsonNode warnings = Cli.row(json.get("differences"), "output", "curve");
    assertThat(warnings.get("removed")).hasSize(1);
    assertThat(warnings.get("added")).hasSize(2);
    assertThat(warnings.get("before").asText()).contains("EMAAC is not modelled", "Old, and gone");
  }

  @Test
  void aSimulationIsNotMovedByAFilingForOtherYears() {
    assertThat(exit("2022-2023", "--with", draft("pending", "2040/2041"))).isZero();
    assertThat(exit("2022-2023", "--without", "ER26-1556")).isZero();
  }

  @Test
  void aSimulationIsMovedByADraftForItsYear() {
    Cli run = Cli.run("golden", "--detail", "2022-2023", "--with", draft("pending", "2022/2023"));

    assertThat(run.exit()).isOne();
    assertThat(run.out()).contains("simulate").doesNotContain("baseline");
  }

  @Test
  void aCaseWithItsOwnDateCountsOnlyWhatTookEffectByThen() {
    assertThat(exit(DATED_CASE, "--with", draft("pending", "2026/2027"))).isZero();
    assertThat(exit(DATED_CASE, "--with", "ER25-1357")).isZero();
    assertThat(exit(DATED_CASE, "--with", draft("effective 2024-06-02", "2026/2027"))).isZero();
    assertThat(exit(DATED_CASE, "--with", draft("effective 2024-06-01", "2026/2027"))).isOne();
  }

  @Test
  void aFilingThatIsRedatedPastACaseMovesIt() {
    Path redated =
        Project.write(
            folder.resolve("redated.tariff"),
            Project.read(Project.ruleFile(Project.RULES, "ER24-99"))
                .replace("effective 2023-12-12", "effective 2024-12-12"));

    assertThat(exit(DATED_CASE, "--with", redated)).isOne();
  }

  @Test
  void aTableThatMovesIsNamedOnce() {
    Path draft = Project.HOME.resolve("docs/examples/ER31-100.tariff");
    assertThat(Cli.run("golden", "2032-2033", "--with", draft, "--format", "markdown").out())
        .contains("cone (ER31-100")
        .doesNotContain("and cone (");
  }
}
