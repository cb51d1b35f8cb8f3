package tariff.rules.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.support.Cli;
import tariff.support.Project;

/** Slips in synthetic drafts that are well formed, and that no example or golden case guards. */
class DraftSlipsTest {
  private static final String TWO_AREAS =
      """
      delivery_year: 2016/2017
      region: {irm: 15%, eford: 6%}
      areas:
        RTO: {reliability_requirement: 160000, gross_cone: 400, net_cone: 320}
        MAAC: {reliability_requirement: 70000, gross_cone: 400, net_cone: 300, cetl: 6000}
      """;

  @TempDir Path folder;

  /** Writes a draft whose provisions, parted by semicolons, begin on line 5. */
  private Path draft(String name, String header, String years, String provisions) {
    String body =
        Arrays.stream(provisions.split(";", -1))
            .map(each -> "cite \"Ours: a test\"\n" + each.strip().replace(" / ", "\n") + "\n")
            .collect(joining());
    return Project.write(
        folder.resolve(name),
        "filing ER90-1 \"Synthetic\"\n%s\nfor %s\n%s".formatted(header, years, body));
  }

  private Path draft(String years, String provisions) {
    return draft("draft.tariff", "pending", years, provisions);
  }

  private static String strictCheckOf(Path draft) {
    Cli run = Cli.run("check", "--strict", "--with", draft);
    assertThat(run.exit()).as(run.out()).isEqualTo(1);
    return run.out();
  }

  private Path file(String name, String text) {
    return Project.write(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pjm", "gb", "nyiso"})
  void theShippedRulesGiveNoWarning(String rules) {
    JsonNode result = Cli.json("check", "--strict", "--rules", Project.RULES.resolveSibling(rules));

    assertThat(result.get("rule_warnings")).isEmpty();
    assertThat(result.get("rule_notes")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2029/2030 through 2030/2031 | area price_floor = 100 $/MW-day UCAP | 'area price_floor' in 2030/2031
          2030/2031 | area share = 2; area twice = share * net_cone | Nothing reads 'area share'
          2030/2031 | area input shortfall as MW UCAP | Nothing reads 'area shortfall'
          2030/2031 | area point 3 = 0 at point_mw(100.5%) | the curves cannot be built
          2028/2029 | cone_area cone = 244 $/MW-year ICAP | The rules expect at least 20,000
          2030/2031 | area point 4 = 0 at point_mw(110%) | No curve passes through it
          2030/2031 | area import_limt = cetl | Did you mean 'import_limit'?
          2030/2031 | area next_comitted = net_cleared | Did you mean 'next_committed'?
          2030/2031 | area point 3 = 0 at point_mw(10.6) | 1060.0% of its requirement
          2030/2031 | area curve = base_curve floored at 200 $/MW-day UCAP capped at 150 $/MW-day UCAP | the floor is above the cap
          2028/2029 | area curve = collared(price_floor, price_cap) | the floor is above the cap
          """)
  void aSlipIsAWarningThatFailsOnlyAStrictCheck(String years, String provisions, String warning) {
    Path draft = draft(years, provisions);

    assertThat(strictCheckOf(draft)).contains("warning: ", warning);
    assertThat(Cli.run("check", "--with", draft).exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2030/2031 | area price_cap = 400 $/MW-day UCAP; area curve = base_curve capped at price_cap
          2030/2031 | area spread = gross_cone - net_cone; area show spread as "Spread"
          """)
  void aFormulaThatIsReadGivesNoWarning(String years, String provisions) {
    assertThat(
            Cli.json("check", "--strict", "--with", draft(years, provisions)).get("rule_warnings"))
        .isEmpty();
  }

  @Test
  void aResultWarnsOfADraftThatDoesNothing() {
    Path draft = draft("2016/2017", "area price_cap = 100 $/MW-day UCAP");

    assertThat(Cli.run("curve", file("p.yaml", TWO_AREAS), "--with", draft).err())
        .contains("draft.tariff:5: Nothing reads 'area price_cap' in 2016/2017");
  }

  @Test
  void datesThatDisagreeAndAProvisionThatCannotWinArePointedOut() {
    Path draft =
        draft(
            "2027-07-01-ER90-1.tariff",
            "filed 2027-05-01 effective 2017-07-01",
            "2030/2031",
            "area point 3 = 0 at point_mw(110%)");

    assertThat(strictCheckOf(draft))
        .contains(
            "before it is filed",
            "The file's name has the date 2027-07-01",
            "never in force, because ER26-455");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          region regulation_method = if start_year > 2030 then "guessed" else "scaled" | cannot act on 'guessed'
          zone input vom as $/MWh | would ignore 'zone vom'
          region history_years = 2.5 | a whole number from 1 to 30
          cone_area start_cost = 100 $/start | would ignore 'cone_area start_cost'
          area new_entry_years = 5 | would ignore 'area new_entry_years'
          region region_node = 5 | The engine needs 'region_node' to be
          """)
  void whatTheEngineCannotHonourIsAnError(String provision, String error) {
    Cli run = Cli.run("check", "--with", draft("2028/2029", provision));

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("draft.tariff:5", "error: ", error);
  }

  @Test
  void aValueThatWouldBeIgnoredStopsOnlyTheCommandThatReadsIt() {
    Path draft = draft("2016/2017", "zone takes_blocks = no");
    Path parameters = file("p.yaml", TWO_AREAS);

    assertThat(
            Cli.refusal(
                "clear",
                parameters,
                file("o.csv", "offer_id,area,mw,price\na,RTO,1,0\n"),
                "--with",
                draft))
        .contains("would ignore 'zone takes_blocks'");
    assertThat(Cli.run("curve", parameters, "--with", draft).exit()).isZero();
  }

  @Test
  void blocksAreBarredOnlyWhereTheRuleSaysSo() {
    Path draft = draft("2016/2017", "area takes_blocks = / PEPCO: no / otherwise: yes");
    Path offers = file("o.csv", "offer_id,area,mw,price,min_mw\na,MAAC,9,0,5\nb,PEPCO,9,0,5\n");

    assertThat(Cli.refusal("clear", file("p.yaml", TWO_AREAS), offers, "--with", draft))
        .contains("o.csv:3", "no such offer in PEPCO")
        .doesNotContain("o.csv:2");
  }

  @Test
  void aCapThatTheAreaAroundOverridesIsPointedOut() {
    Path draft =
        draft(
            "2016/2017",
            "area curve = / MAAC: base_curve capped at 100 $/MW-day UCAP / otherwise: base_curve");
    Path offers = file("o.csv", "offer_id,area,mw,price\na,MAAC,9000,0\n");

    // The RTO is short, so it clears at the top of its curve: 1.5 x 320.
    assertThat(Cli.run("clear", file("p.yaml", TWO_AREAS), offers, "--with", draft).err())
        .contains("MAAC's price of 480.00 is above the top of its own curve, 100.00");
  }

  @Test
  void anErrorThatADraftCausesPointsAtTheDraftFirst() {
    Path draft = draft("2030/2031", "area point 3 = 1 $/MWh at point_mw(106%)");

    assertThat(Cli.run("check", "--with", draft).out())
        .startsWith(draft + ":5:")
        .contains("ER14-2940.tariff");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          area point 3 = 0 at point_mw(90%) | 5 | doubles back
          area point 1 = 900 $/MW-day UCAP at point_mw(95%); area point 3 = 0 at point_mw(90%) | 7 | doubles back
          area point 2 = 900 $/MW-day UCAP at point_mw(103%) | 5 | The curve rises
          area point 3 = 10 $/MW-day UCAP at point_mw(110%) | 5 | stops at a price of 10
          """)
  void aCurveThatADraftBreaksPointsAtTheDraftFirst(String provisions, int line, String error) {
    Path draft = draft("2018/2019", provisions);
    Path parameters = file("p.yaml", TWO_AREAS.replace("2016/2017", "2018/2019"));

    assertThat(Cli.refusal("curve", parameters, "--with", draft))
        .startsWith(draft + ":" + line + ":")
        .contains(error, "note: That formula is here.");
  }

  @Test
  void aDraftIsNotBlamedForOtherPointsThatAreOutOfOrder() {
    Path draft = draft("2018/2019", "area point 1 = 900 $/MW-day UCAP at point_mw(95%)");
    Path parameters =
        file("p.yaml", TWO_AREAS.replace("2016/2017", "2018/2019").replace("320", "-320"));

    // The negative Net CONE puts point 2 below point 3, whatever point 1 is.
    assertThat(Cli.refusal("curve", parameters, "--with", draft))
        .contains("The curve rises")
        .doesNotContain("draft.tariff");
  }

  @Test
  void aDraftThatNoCaseFitsGivesANoteAndPassesAStrictCheck() {
    Path draft =
        draft("2030/2031", "region input reach as ratio; area point 3 = 0 at point_mw(reach)");

    JsonNode result = Cli.json("check", "--strict", "--with", draft);

    assertThat(result.get("rule_warnings")).isEmpty();
    assertThat(result.get("rule_notes")).hasSize(1);
    assertThat(Cli.run("check", "--with", draft).out())
        .contains("note: ER90-1 was not tried for 2030/2031", "case 2030-2031", "region.reach");
  }

  private Path practice(String provision) {
    return file(
        "ours.tariff",
        "practice OURS \"Synthetic\"\nfor 2016/2017 through 2017/2018\ncite \"Ours\"\n"
            + provision
            + "\n");
  }

  @Test
  void aPracticeThatNothingReadsIsPointedOut() {
    Path practice = practice("area import_limt = cetl");
    String warning = "Nothing reads 'area import_limt' in any year";

    assertThat(strictCheckOf(practice)).contains(warning, "Did you mean 'import_limit'?");
    assertThat(Cli.run("curve", file("p.yaml", TWO_AREAS), "--with", practice).err())
        .contains(warning);
  }

  @Test
  void aPracticeThatFilingsAlwaysOutrankIsPointedOut() {
    assertThat(strictCheckOf(practice("area point 3 = 0 at point_mw(110%)")))
        .contains("'area point 3' is never in force");
  }

  @Test
  void joinMakesAListOfAuctions() {
    Path draft = draft("2016/2017", "region scheduled_auctions = join(\"early\", \"late\")");

    assertThat(
            Cli.refusal("curve", file("p.yaml", TWO_AREAS + "auction: zzzzzz\n"), "--with", draft))
        .contains("early, late");
  }

  @Test
  void anUndatedDraftDoesNotMakeTheFilingThatItReplacesLookIdle(@TempDir Path elsewhere) {
    Path draft =
        Project.write(
            elsewhere.resolve("draft.tariff"),
            """
            filing ER99-1 "Synthetic"
              pending
            for 2028/2029 through 2029/2030
              cite "Synthetic"
              area price_floor = to_cent(150 $/MW-day ICAP / elcc)
            """);

    assertThat(Cli.json("check", "--with", draft).get("rule_warnings")).isEmpty();
  }

  @Test
  void aNewFilingThatKeepsAnOldDocketIsWarnedOf() {
    Path draft =
        Project.edit(
            draft("2030/2031", "area point 3 = 0 at point_mw(107%)"), "ER90-1", "ER26-1556");
    String warning = "has the docket of 2026-04-29-ER26-1556.tariff";
    assertThat(strictCheckOf(draft)).containsOnlyOnce(warning);
    assertThat(Cli.run("curve", Project.parameters("2028-2029"), "--with", draft).err())
        .contains(warning, "'area price_cap' for 2028/2029");

    Path copy = file("copy.tariff", Project.read(Project.ruleFile(Project.RULES, "ER26-1556")));
    assertThat(Cli.run("check", "--strict", "--with", copy).exit()).isZero();
  }
}
