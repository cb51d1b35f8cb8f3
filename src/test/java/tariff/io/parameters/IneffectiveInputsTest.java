package tariff.io.parameters;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.support.Cli;
import tariff.support.Project;

/** An input that has no effect, or is plainly in another unit, is pointed out. */
class IneffectiveInputsTest {
  private static final String PARAMETERS =
      """
      delivery_year: 2016/2017
      region: {irm: 15%, eford: 6%}
      areas:
        RTO: {reliability_requirement: 10000, gross_cone: 400, net_cone: 320, strpt: 0}
      """;

  @TempDir Path folder;

  private Path parameters(String text) {
    return Project.write(folder.resolve("p.yaml"), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"---\n", "...\n---\n# Nothing.\n---\n"})
  void aSecondDocumentIsRefused(String between) {
    assertThat(Cli.refusal("curve", parameters(PARAMETERS + between + "region: {irm: 20%}\n")))
        .contains("A second YAML document");
  }

  @Test
  void emptyDocumentsAndTabsChangeNothing() {
    JsonNode plain = Cli.json("curve", parameters(PARAMETERS));
    String untidy =
        "---\n---\n"
            + PARAMETERS.replace("strpt: 0", "strpt: 0\t").replace(": ", ":\t")
            + "\t# End.\n---\n";

    assertThat(Cli.json("curve", parameters(untidy))).isEqualTo(plain);
    assertThat(plain.get("warnings")).isEmpty();
    assertThat(Cli.refusal("curve", parameters(PARAMETERS.replace("  RTO", "\tRTO"))))
        .contains("indent with spaces");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "eford: 6% | eford: 6%, elcc: 80% | region.elcc",
        "strpt: 0 | strpt: 0, price_cap: 400 | areas.RTO.price_cap",
        "strpt: 0 | strpt: 0, cetl: 400 | areas.RTO.cetl",
        "strpt: 0 | strpt: 0, unbought: 400 | areas.RTO.unbought",
        "areas: | zones: {OVEC: {net_eas: 5000}}~areas: | zones.OVEC"
      })
  void aValueThatNoRuleReadsGivesAWarning(String from, String to, String path) {
    Cli run = Cli.run("curve", parameters(PARAMETERS.replace(from, to.replace('~', '\n'))));

    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains(path + " changes nothing");
  }

  @Test
  void aValueThatOnlyAnotherCommandOrTheOtherSideOfARedlineReadsGivesNone() {
    assertThat(Cli.run("curve", parameters(PARAMETERS + "zones: {BGE: {peak_load: 6000}}\n")).err())
        .isEmpty();
    Path both =
        parameters(
            Project.read(Project.parameters("2025-2026"))
                .replace("  elcc:", "  eford: 5%\n  elcc:"));
    Cli redline = Cli.run("redline", "ER24-99", both);

    assertThat(redline.exit()).as(redline.err()).isZero();
    assertThat(redline.err()).doesNotContain("changes nothing");
  }

  @ParameterizedTest
  @CsvSource({
    "areas.RTO.net_cone=116800, $/MW-year",
    "areas.RTO.gross_cone=12.2, $/kW-month",
    "areas.RTO.reliability_requirement=150, GW",
    "areas.RTO.reliability_requirement=150000000, kW",
    "zones.BGE.net_eas=342.47, $/MW-day"
  })
  void aBareNumberInAnotherUnitGivesAWarningThatNamesIt(String setting, String unit) {
    assertThat(
            Cli.run("curve", parameters(PARAMETERS.replace("320", "10")), "--set", setting).err())
        .containsPattern("It looks like .*" + Pattern.quote(unit));
  }

  @Test
  void aFigureThatStatesItsUnitIsBelieved() {
    assertThat(Cli.run("curve", parameters(PARAMETERS.replace("10000", "150 MW"))).err()).isEmpty();
  }

  @Test
  void offersInAnotherUnitGiveOneWarning() {
    Path offers =
        Project.write(
            folder.resolve("o.csv"),
            "offer_id,area,mw,price\na,RTO,5000,0\nb,RTO,5,73000\nc,RTO,5,80000\n");

    assertThat(Cli.run("clear", parameters(PARAMETERS), offers).err())
        .hasLineCount(1)
        .contains("o.csv:3", "$/MW-year");
  }

  @Test
  void offersInGigawattsGiveAWarning() {
    Path offers =
        Project.write(folder.resolve("o.csv"), "offer_id,area,mw,price\na,RTO,9,0\nb,RTO,2,50\n");

    assertThat(Cli.run("clear", parameters(PARAMETERS), offers).err()).contains("in GW");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "region expect gas_price at most 5 $/MWh",
        "area expect cetl at most 5 $/MW-day UCAP",
        "area expect cetll at most 5"
      })
  void checkHoldsAnExpectedRangeToItsFigure(String range) {
    Path draft =
        Project.write(
            folder.resolve("d.tariff"),
            "filing ER99-1 \"T\"\npending\nfor 2040/2041\ncite \"Ours\"\n" + range);

    Cli run = Cli.run("check", "--with", draft);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("d.tariff:5");
  }

  @Test
  void aGoldenCaseNamesAFileThatItDoesNotRead() {
    Path golden = Project.copy(Project.GOLDEN.resolve("2031-2032"), folder.resolve("case"));
    Project.write(golden.resolve("offer.csv"), "offer_id,area,mw,price\n");

    assertThat(Cli.run("golden", "--dir", golden).err()).contains("case/offer.csv is not read");
  }
}
