package tariff.app.golden;

import static org.assertj.core.api.Assertions.assertThat;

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

  @Test
  void aSimulationIsNotMovedByAFilingForOtherYears() {
    assertThat(exit("2022-2023", "--with", draft("pending", "2040/2041"))).isZero();
    assertThat(exit("2022-2023", "--without", "ER26-1556")).isZero();
  }

  @Test
  void aSimulationIsMovedByADraftForItsYear() {
    Cli run = Cli.run("golden", "2022-2023", "--with", draft("pending", "2022/2023"));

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
}
