package tariff.rules.selection;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tariff.support.Cli;
import tariff.support.Project;

/**
 * Vacaturs, corrections and sections with their own dates, as a user meets them. All are synthetic.
 */
class FilingEventsTest {
  @TempDir Path folder;
  private Path rules;

  @BeforeEach
  void copyRules() {
    rules = Project.copy(Project.RULES, folder.resolve("rules"));
  }

  private void file(String docket, String header, String section, int percent) {
    Project.write(
        rules.resolve(docket + ".tariff"),
        "filing %s \"Synthetic\"\n%s\nfor 2030/2031 %s\ncite \"DD 5.10(a)(i)\"\narea point 3 = 0 at point_mw(%d%%)\n"
            .formatted(docket, header, section, percent));
  }

  private double pointThree(String asOf) {
    JsonNode curve =
        Cli.json(
            "curve",
            Project.parameters("2030-2031"),
            "--rules",
            rules,
            "--as-of",
            asOf,
            "--set",
            "areas.RTO.reliability_requirement=100000",
            "--set",
            "areas.RTO.frr_adjustment=0");
    return curve.at("/areas/0/points/2/mw").asDouble();
  }

  private String shown(Object... words) {
    Cli run = Cli.run(Stream.concat(Stream.of(words), Stream.of("--rules", rules)).toArray());
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    return run.out();
  }

  @Test
  void aVacatedFilingCountsUntilThenAndTakesItsCorrectionWithIt() {
    file("ER27-1", "effective 2027-01-15\nvacated 2028-03-01", "", 110);
    file("ER27-1-001", "accepted 2027-09-01\ncorrects ER27-1", "", 107);

    assertThat(
            Stream.of("2027-01-14", "2027-08-31", "2027-09-01", "2028-02-29", "2028-03-01")
                .map(this::pointThree))
        .containsExactly(106_000.0, 110_000.0, 107_000.0, 107_000.0, 106_000.0);
    assertThat(shown("rules", "--year", "2030/2031"))
        .contains("vacated on 2028-03-01", "corrects ER27-1, which does not count");
    assertThat(
            shown("explain", Project.parameters("2030-2031"), "point_3", "--as-of", "2027-10-01"))
        .contains("effective 2027-01-15, corrects ER27-1 from 2027-09-01", "corrected: ER27-1");
    assertThat(shown("redline", "--from", "2027-02-01", "--to", "2028-03-01"))
        .contains("ER27-1 is vacated from 2028-03-01.", "[-110%-]");
    assertThat(shown("redline", "ER27-1-001")).contains("[-110%-]", "{+107%+}");
    assertThat(shown("check", "--strict")).isNotEmpty();
  }

  @Test
  void aCorrectionDoesNotOutrankAFilingThatTookEffectInBetween() {
    file("ER27-1", "effective 2027-01-15", "", 110);
    file("ER27-2", "effective 2027-05-01", "", 108);
    file("ER27-1-001", "accepted 2027-09-01\ncorrects ER27-1", "", 107);

    assertThat(pointThree("2027-10-01")).isEqualTo(108_000);
  }

  @Test
  void aSectionCountsAndRanksByItsOwnDate() {
    file("ER27-1", "effective 2027-01-15", "effective 2027-08-01", 110);
    file("ER27-2", "effective 2027-05-01", "", 108);

    assertThat(Stream.of("2027-02-01", "2027-07-31", "2027-08-01").map(this::pointThree))
        .containsExactly(106_000.0, 108_000.0, 110_000.0);
    assertThat(shown("rules", "--year", "2030/2031", "--as-of", "2027-06-01"))
        .contains("its section takes effect on 2027-08-01");
    assertThat(shown("redline", "ER27-1")).contains("section effective 2027-08-01", "[-108%-]");
  }

  @Test
  void aSectionThatIsVacatedBeforeItsDateIsReported() {
    file("ER27-1", "effective 2027-01-15\nvacated 2027-06-01", "effective 2027-08-01", 110);

    assertThat(Cli.run("check", "--strict", "--rules", rules).out())
        .contains("ER27-1 is vacated first");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "corrects ER26-455 | counts from the day it is accepted",
        "accepted 2027-01-01 corrects ER26-456 | Did you mean",
        "accepted 2027-01-01 corrects ER27-1 | would correct itself",
        "accepted 2027-01-01 effective 2027-01-01 corrects ER26-455 | which is 2026-01-21",
        "accepted 2026-01-01 corrects ER26-455 | must be accepted later",
        "effective 2027-01-01 vacated 2026-01-01 | vacated before it ever counts",
        "pending vacated 2028-01-01 | Only an accepted filing",
        "effective 2027-01-01 vacate 2028-01-01 | Did you mean 'vacated'",
        "effective 2027-01-01 date rumoured | known, second_hand, assumed",
        "effective 2027-01-01 formerly ER26-455 | Two files have this docket"
      })
  void aHeaderThatCannotBeRightIsRefused(String header, String message) {
    file("ER27-1", header, "", 110);

    assertThat(Cli.refusal("rules", "--year", "2030/2031", "--rules", rules)).contains(message);
  }

  @Test
  void theNewFieldsAreStillFreeAsNames() {
    Project.write(
        rules.resolve("names.tariff"),
        """
        practice NAMES "Synthetic"
        for 2030/2031
        cite "Ours" region vacated = 1
        cite "Ours" region corrects = vacated
        """);

    assertThat(shown("rules", "--year", "2030/2031")).contains("region corrects");
  }
}
