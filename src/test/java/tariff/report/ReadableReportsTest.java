package tariff.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import tariff.Result;
import tariff.Tariff;
import tariff.io.file.UserFile;
import tariff.support.Cli;
import tariff.support.Project;

/** What a reader of a report sees, as against what a script reads. */
class ReadableReportsTest {
  private static final List<Object> REDLINE =
      List.of("redline", "ER26-1556", Project.parameters("2028-2029"), Project.offers("2028-2029"));
  private static final List<Object> GOLDEN =
      List.of("golden", "2028-2029", "2027-2028", "--without", "ER26-1556");

  @TempDir Path folder;

  @Test
  void aRedlineOpensWithItsVerdictAndEndsWithWhatItRestsOn() {
    double change =
        Cli.rows(Cli.json(REDLINE).get("impact")).stream()
            .filter(
                row ->
                    row.get("area").asText().equals("RTO")
                        && row.get("name").asText().equals("annual_revenue"))
            .mapToDouble(row -> row.get("after").asDouble() - row.get("before").asDouble())
            .sum();

    assertThat(change).isBetween(-5.935e9, -5.925e9);
    assertThat(Cli.run(REDLINE).sentences())
        .containsSubsequence(
            "This changes price_cap",
            "2028/2029 through 2029/2030",
            "fall by $5.93 billion",
            "rests on synthetic offers",
            "each area with those nested in it",
            "{+",
            "Filings");
  }

  /** The slope from 277.36 at 147,326.3 MW to 0 at 153,858.0 MW is at 175 after 2,410.5 MW. */
  @Test
  void aCurveReachesItsFloorWhereItsSlopeEnds() {
    assertThat(Cli.run("curve", Project.parameters("2028-2029")).sentences())
        .contains("to 175.00 $/MW-day UCAP, which it reaches at 149,736.8 MW");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"''|no|false", "''|yes|true", "Synthetic offers|no|true", "Not synthetic|no|false"})
  void onlyOffersThatSaySoAreCalledSynthetic(String title, String cell, boolean isSynthetic) {
    Path offers =
        Project.write(
            folder.resolve("offers.csv"),
            String.join(
                "\n", title, "offer_id,area,mw,price,synthetic", "a,RTO,200000,50," + cell));

    assertThat(
            Cli.run("clear", Project.parameters("2028-2029"), offers)
                .out()
                .contains("rests on synthetic offers"))
        .isEqualTo(isSynthetic);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rules --year 2026/2027",
        "redline INCREMENTAL-PROPOSAL",
        "golden 2028-2029 --without ER26-1556 --detail",
        "history curve"
      })
  void textFitsAHundredColumns(String command) {
    assertThat(Cli.run((Object[]) command.split(" ", -1)).out().lines())
        .hasSizeGreaterThan(10)
        .allMatch(line -> line.length() <= 100);
  }

  @Test
  void aTerminalGetsItsOwnWidthAndColourChangesNoWord() throws IOException {
    Result result =
        Tariff.using(Project.RULES)
            .redline(
                "ER26-1556", Project.parameters("2028-2029"), Project.offers("2028-2029"), null);
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    ByteArrayOutputStream coloured = new ByteArrayOutputStream();
    result.writeToTerminal(plain, 60, false);
    result.writeToTerminal(coloured, 60, true);

    String text = plain.toString(StandardCharsets.UTF_8);
    assertThat(text.lines()).allMatch(line -> line.length() <= 60);
    assertThat(coloured.toString(StandardCharsets.UTF_8)).isNotEqualTo(text);
    assertThat(coloured.toString(StandardCharsets.UTF_8).replaceAll("\\e\\[\\d+m", ""))
        .isEqualTo(text);
  }

  @Test
  void theGoldenDiffIsShortUnlessItsDetailIsAskedFor() {
    assertThat(Cli.run(GOLDEN).out())
        .contains("by the provision", "--detail")
        .doesNotContain("price_floor");
    assertThat(Cli.run(GOLDEN, "--detail").out()).contains("price_floor");
    assertThat(Cli.run(GOLDEN, "--format", "markdown").out())
        .containsSubsequence("Not as approved", "| Moved first |", "| curve (ER13-1");
  }

  @Test
  void twoProvisionsThatMoveOneCurveAreBothNamed() {
    Path rules = Project.copy(Project.RULES, folder.resolve("pjm"));
    Project.edit(
        Project.edit(Project.ruleFile(rules, "ER26-1556"), "256.75", "280"), "138.25", "150");

    JsonNode differences =
        Cli.run("golden", "2029-2030", "--rules", rules, "--format", "json")
            .parsed()
            .get("differences");
    assertThat(Cli.row(differences, "name", "price").get("provision").asText())
        .contains("price_cap", "price_floor");
    assertThat(Cli.row(differences, "name", "price_floor").get("provision").asText())
        .doesNotContain("price_cap");
  }

  @Test
  void aCiServerGetsATestForEachCase() throws Exception {
    Path report = folder.resolve("golden.xml");
    assertThat(Cli.run(GOLDEN, "--output", report).exit()).isEqualTo(1);

    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(report.toFile())
            .getDocumentElement();
    assertThat(suite.getElementsByTagName("testcase").getLength()).isEqualTo(2);
    assertThat(suite.getElementsByTagName("failure").getLength()).isEqualTo(1);
    assertThat(suite.getElementsByTagName("failure").item(0).getTextContent())
        .contains("228.51 to 157.93");
    assertThat(Cli.refusal(REDLINE, "--format", "junit")).contains("Only the whole golden diff");
  }

  @Test
  void aWordFileHasTrackedChangesTheAuditAndEveryDigest() throws Exception {
    Path draft = Project.HOME.resolve("docs/examples/ER31-100.tariff");
    Path word = folder.resolve("redline.docx");
    Cli.run("redline", draft, "--audit", draft.resolveSibling("ER31-100.md"), "--output", word);

    try (ZipFile zip = new ZipFile(word.toFile())) {
      Element body =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(zip.getInputStream(zip.getEntry("word/document.xml")))
              .getDocumentElement();
      assertThat(body.getElementsByTagName("w:del").getLength()).isPositive();
      assertThat(body.getElementsByTagName("w:ins").getLength()).isPositive();
      assertThat(body.getTextContent())
          .contains(
              "matches only 1 of 4 provisions",
              "for 2032/2033 onward.",
              "Audit of ER31-100",
              "ER31-100.md" + UserFile.read(draft.resolveSibling("ER31-100.md"), 1).sha256());
    }
  }

  @Test
  void usersTextStaysTextInMarkdown() {
    Path offers =
        Project.write(
            folder.resolve("offers.csv"), "offer_id,area,mw,price\n<b>[a](x)|*,RTO,200000,200");

    assertThat(
            Cli.run("clear", Project.parameters("2028-2029"), offers, "--format", "markdown").out())
        .contains("offer ")
        .doesNotContain("offer <b>", "[a](x)", ")|*");
  }
}
