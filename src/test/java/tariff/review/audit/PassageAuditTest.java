package tariff.review.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tariff.support.Cli;
import tariff.support.Project;

/** Audits a synthetic draft against a synthetic filing. */
class PassageAuditTest {
  private static final String TEXT =
      """
      5.10 Synthetic requirements
      a) Curve
      i) Shape
      For the 2039/2040 Delivery Year, at point (1), price equals 1.4 times Net CONE and Unforced
      Capacity equals the Reliability Requirement times 97%.
      For the 2040/2041 and 2041/2042 Delivery Years, at point (1), price equals {the greater of [1.3
      times CONE minus 0.6 times the Net Energy and Ancillary Service Revenue Offset] or [0.1 times
      CONE]} divided by the ELCC Class Rating and Unforced Capacity equals the Reliability Requirement
      times 98%. The price cap is $400/MW-day ICAP divided by the ELCC Class Rating. The price floor
      is $90/MW-day ICAP divided by the ELCC Class Rating.
      iv) Costs
      A) For the 2040/2041 and 2041/2042 Delivery Years, the Cost of New Entry is, in $/MW-year (ICAP):
      CONE Area 1 | 301,000
      CONE Area 2 | 302,000
      CONE Area 3 | 303,000
      B) For the 2040/2041 and 2041/2042 Delivery Years, use Employment and Wages (weighted 70%) with
      Turbine Generator Sets (weighted 30%). Running a plant takes $3.10 per MWh.
      """;
  private static final String DRAFT =
      """
      filing ER39-1 "Synthetic"
        pending
      for 2040/2041 through 2041/2042
        cite "DD 5.10(a)(i)"
        area point 1 = max(1.3 * gross_cone - 0.6 * eas_offset, gross_cone * 0.1) at point_mw(98%)
        cite "DD 5.10(a)(i)"
        area price_cap = to_cent(400 $/MW-day ICAP / elcc)
        cite "DD 5.10(a)(i)" area price_floor = to_cent(90 $/MW-day ICAP / elcc)
        cite "DD 5.10(a)(i)"
        area curve = collared(price_cap, price_floor)
        cite "DD 5.10(a)(iv)(A)"
        cone_area cone = 1: 301,000 $/MW-year ICAP 2: 302,000 $/MW-year ICAP 3: 303,000 $/MW-year ICAP
        cite "DD 5.10(a)(iv)(B)"
        cone_area index_change = weighted(wages_change by 70%, turbines_change by 30%)
        cite "DD 5.10(a)(iv)(B)"
        region vom = 3.10 $/MWh
      """;

  @TempDir Path folder;

  @Test
  void whatCannotBePlacedIsNotChecked() {
    JsonNode audit = json(DRAFT);
    assertThat(audit.get("provisions").findValuesAsText("verdict"))
        .containsExactly(
            "matched", "matched", "matched", "not checked", "matched", "matched", "not checked");
    assertThat(audit.get("verdict").asText()).isEqualTo("not checked");
    assertThat(Cli.row(audit.get("provisions"), "name", "area point 1").get("place").asText())
        .isEqualTo("line 6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "max( | min( | The price is not the passage's",
        "gross_cone * 0.1 | net_cone * 0.1 | The price is not the passage's",
        "98% | 97% | reads as: reliability_requirement * 98%",
        "400 $/MW-day ICAP / | 400 $/MW-day ICAP * | reads as: 400 / elcc",
        "(400 | (90 | reads as: 400 / elcc",
        "400 $/MW-day ICAP | 400 $/MW-day UCAP | 400 is in $/MW-day ICAP in the passage",
        "through 2041/2042 | onward | The passage is for 2040/2041 through 2041/2042",
        "through 2041/2042 | '' | The passage is for 2040/2041 through 2041/2042",
        "(price_cap, price_floor) | (price_floor, price_cap) | price_floor stands in the place of"
            + " the cap",
        "1: 301,000 | 1: 302,000 | Row 1 is 301,000 in the passage",
        "3: 303,000 $/MW-year ICAP | '' | a row for 3, with 303,000",
        "302,000 $/MW-year | 302,000 $/MW-day | 302000 is in $/MW-year ICAP in the passage",
        "70%, turbines_change by 30% | 30%, turbines_change by 70% | weights wages_change by 70%",
        "cone_area cone = | cone_area prior_cone = | The table's heading names cone",
        "area price_floor = | area other_floor = | The passage states this value, and no provision"
            + " does"
      })
  void aSlipDiffers(String right, String slip, String message) {
    Cli run = run(DRAFT.replace(right, slip));
    assertThat(run.exit()).as(run.err()).isEqualTo(1);
    assertThat(run.out()).contains("Verdict: differs", message);
  }

  @Test
  void anAnchorPlacesAProvision() {
    String anchored = DRAFT + "  region vom is at \"a plant takes ...\"\n";
    assertThat(
            Cli.row(json(anchored).get("provisions"), "name", "region vom").get("verdict").asText())
        .isEqualTo("matched");
    assertThat(run(anchored.replace("takes", "needs")).out())
        .contains("anchor are not in the cited section");
    assertThat(run(anchored.replace(" ...", "")).err()).contains("three dots");
  }

  @Test
  void anAcceptedDifferencePassesAndShowsItsReason() {
    Cli run = run(DRAFT.replace("(400", "(405") + "  area price_cap is accepted \"An erratum.\"\n");
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("differs: area price_cap", "Accepted: An erratum.");
  }

  @Test
  void aCitedParagraphThatTheTextLacksIsPointedOut() {
    assertThat(run(DRAFT).out()).doesNotContain("Check the citation");
    assertThat(run(DRAFT.replace("(iv)(A)", "(iv)(F)")).out())
        .contains("The text has no paragraph marked as cited.");
    assertThat(run(DRAFT.replace("(iv)(A)", "(iv)(B)")).out())
        .contains("The passage stands outside the cited paragraph.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "area import_constrained = is_known(ceto) and cetl < 1.2 * ceto | matched",
        "area import_constrained = cetl / ceto < 1.2 | matched",
        "area import_constrained = cetl > 1.2 * ceto | differs",
        "area import_constrained = ceto < 1.2 * cetl | differs",
        "area cone = RTO: mean(cone over cone_areas) otherwise: mean(cone over zones) | matched",
        "area cone = RTO: mean(cone over zones) otherwise: mean(cone over cone_areas) | differs",
        "area cone = RTO: mean(cone over cone_areas) otherwise: min(cone over zones) | differs",
        "area cone = mean(cone over zones) | differs",
        "area cone = RTO: mean(cone over cone_areas) DOM: max(cone over zones) otherwise: mean(cone"
            + " over zones) | not checked"
      })
  void comparisonsAveragesAndRowsAreRead(String provision, String verdict) {
    String text =
        """
        5.10 Synthetic requirements
        From the 2040/2041 Delivery Year, draw a curve in each LDA for which the Capacity Emergency
        Transfer Limit is less than 1.2 times the Capacity Emergency Transfer Objective. The cost
        for the PJM Region shall be the average of CONE for each CONE Area. Use those areas for RTO
        and the average of CONE for all zones elsewhere.
        """;

    assertThat(verdictOn(provision, text)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "members of cone_area 2: BC, PEPCO | matched",
        "members of cone_area 2: BGE | differs",
        "members of cone_area 2: BGE, PEPCO, DOM | not checked",
        "area cone = min(cone over cone_areas) | not checked",
        "area cone = max(cone over cone_areas) | differs",
        "cone_area index_change = 1, 2: north_atlantic_change 3: south_atlantic_change | not"
            + " checked",
        "cone_area index_change = 1: north_atlantic_change 2, 3: south_atlantic_change | differs"
      })
  void membersAndTheWordsThatChooseAmongThemAreCompared(String provision, String verdict) {
    String text =
        """
        5.10 Synthetic requirements
        From the 2040/2041 Delivery Year the zones are grouped so:
        PS, AE ("CONE Area 1")
        BGE, PEPCO ("CONE Area 2")
        Where the CONE values vary, the lowest holds. Use the North Atlantic Region for CONE Areas 1
        and 2, and the South Atlantic Region for CONE Area 3.
        """;

    assertThat(verdictOn(provision, text)).isEqualTo(verdict);
  }

  @Test
  void aDivisionThatTheTextLacksDiffers() {
    String text =
        "5.10 Synthetic\n"
            + "At point (2), price equals 0.6 times CONE and Unforced Capacity equals the"
            + " Reliability Requirement.";

    assertThat(verdictOn("area point 2 = 0.6 * gross_cone at point_mw(100%)", text))
        .isEqualTo("differs");
  }

  @Test
  void aRemarkAtTheEndOfOneItemLendsNoYearToTheNext() {
    String text =
        """
        5.10 Synthetic requirements
        - From the 2040/2041 Delivery Year, draw the curve. For the 2040/2041 Delivery Year, post it early.
        - The price floor is $90/MW-day ICAP divided by the ELCC Class Rating.
        """;

    assertThat(verdictOn("area price_floor = 90 $/MW-day ICAP / elcc", text)).isEqualTo("matched");
  }

  @Test
  void movedZonesAndLaterWeightsThatTheFileLeavesOutAreFound() {
    String text =
        """
        5.10 Synthetic requirements
        From the 2040/2041 Delivery Year, the price floor is $90/MW-day ICAP divided by the ELCC rating.
        BGE, DPL, PEPCO ("CONE Area 2")
        From the 2041/2042 Delivery Year, use Employment and Wages (weighted 70%) with Turbine Generator
        Sets (weighted 30%).
        """;

    JsonNode provisions =
        auditOf("area price_floor = 90 $/MW-day ICAP / elcc", text).get("provisions");

    assertThat(provisions.findValuesAsText("name"))
        .containsExactly("area price_floor", "cone_area 2", "cone_area index_change");
    assertThat(provisions.findValuesAsText("verdict"))
        .containsExactly("matched", "differs", "differs");
  }

  private String verdictOn(String provision, String text) {
    return auditOf(provision, text).at("/provisions/0/verdict").asText();
  }

  private JsonNode auditOf(String provision, String text) {
    String header = "filing ER39-3 \"Synthetic\" pending\nfor 2040/2041 onward\ncite \"DD 5.10\"\n";
    Path draft = Project.write(folder.resolve("one.tariff"), header + provision);
    Cli run =
        Cli.run("audit", draft, Project.write(folder.resolve("one.txt"), text), "--format", "json");
    return run.parsed();
  }

  private Cli run(String draft) {
    return Cli.run(
        "audit",
        Project.write(folder.resolve("d.tariff"), draft),
        Project.write(folder.resolve("t.txt"), TEXT));
  }

  private JsonNode json(String draft) {
    return Cli.json(
        "audit",
        Project.write(folder.resolve("d.tariff"), draft),
        Project.write(folder.resolve("t.txt"), TEXT));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Effective with the 2040/2041 Delivery Year and ending with the 2041/2042 Delivery Year | ."
            + " | matched",
        "For the 2040/2041 and 2042/2043 Delivery Years | . | differs",
        "For the 2038/2039, 2040/2041 and 2041/2042 Delivery Years | . | matched",
        "From the 2040/2041 Delivery Year through 2041/2042 (except 2040/2041) | . | differs",
        "For the 2040/2041 and 2041/2042 Delivery Years | ' (or 109% for an LDA).' | not checked",
        "For the 2040/2041 and 2041/2042 Delivery Years | ; provided that prices fall. | not"
            + " checked",
        "For the 2040/2041 and 2041/2042 Delivery Years | . Point 3 shall not apply in May. | not"
            + " checked",
        "Prior to the 2041/2042 Delivery Year | . | differs",
        "For Delivery Years after the 2040/2041 Delivery Year | . | differs",
        "For the 2040/2041 and 2041/2042 Delivery Years | , less 500 MW. | not checked",
        "For the 2040/2041 and 2041/2042 Delivery Years | , except in one LDA. | not checked"
      })
  void theWordsAroundAFormulaCount(String years, String ending, String verdict) {
    Path draft =
        Project.write(
            folder.resolve("one.tariff"),
"""
filing ER39-2 "Synthetic"
  pending
for 2040/2041 through 2041/2042
  cite "DD 5.10(a)(i)"
  area point 3 = 0 at point_mw(107.5%)
""");
    Path text =
        Project.write(
            folder.resolve("one.txt"),
"""
5.10 Synthetic requirements
a) Curve
i) Shape
%s, at point (3), price equals zero and Unforced Capacity equals the Reliability Requirement times 107.5%%%s
"""
                .formatted(years, ending));

    assertThat(Cli.run("audit", draft, text, "--format", "json").parsed().get("verdict").asText())
        .isEqualTo(verdict);
  }
}
