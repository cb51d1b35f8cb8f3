package tariff.review.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tariff.support.Cli;
import tariff.support.Project;

class AuditTest {
  private static final Path TEXT = Project.HOME.resolve("docs/examples/ER31-100.md");
  @TempDir Path folder;
  private Path draft;

  @BeforeEach
  void copyTheDraft() {
    draft =
        Project.write(
            folder.resolve("d.tariff"), Project.read(TEXT.resolveSibling("ER31-100.tariff")));
  }

  @Test
  void eachFigureIsShownWithItsLine() {
    JsonNode figures = Cli.json("audit", draft, TEXT).get("figures");
    assertThat(figures.findValuesAsText("status")).hasSize(8).containsOnly("found");
    assertThat(Cli.row(figures, "figure", "107.5%").get("place").asText()).isEqualTo("line 11");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "244,000 | 244,100 | is not in the text. Nearest: 244,000",
        "107.5% | 106% | is struck from the text, at line 11",
        "2032/2033 onward | 2033/2034 onward | Nearest: 2032/2033"
      })
  void aSlipFails(String right, String slip, String message) {
    Cli run = Cli.run("audit", Project.edit(draft, right, slip), TEXT);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.sentences())
        .contains(message, "Figures that the text lacks or strikes out: ")
        .doesNotContain("%%");
  }

  @ParameterizedTest
  @CsvSource({"windows-1252, false", "x-MacRoman, true"})
  void aTextInAnotherCodePageIsReadWithItsDashes(String charset, boolean warns) {
    String typeset =
        Project.read(TEXT).replace("2032/2033", "2032\u20132033") + "\n\u201CEnd.\u201D\n";
    Path text =
        Project.write(folder.resolve("text.md"), typeset.getBytes(Charset.forName(charset)));

    Cli run = Cli.run("audit", draft, text);

    assertThat(run.exit()).as(run.out()).isZero();
    assertThat(run.err().contains("is read as " + charset)).isEqualTo(warns);
  }

  @Test
  void aCoverLetterDoesNotReviveAStruckFigure() {
    Path text =
        Project.write(
            folder.resolve("t.md"),
            "Today the third point is at 106 percent.\n\n" + Project.read(TEXT));
    assertThat(Cli.run("audit", Project.edit(draft, "107.5%", "106%"), text).sentences())
        .contains("is struck");
  }

  @Test
  void aFigureThatNoRuleUsesIsListed() {
    Path text =
        Project.write(
            folder.resolve("t.md"),
            Project.read(TEXT).replace("rating.", "rating, or below $77.70.")
                + "\nb) Another matter, at $88.80\n");
    assertThat(Cli.json("audit", draft, text).get("unused").findValuesAsText("figure"))
        .containsExactly("$77.70");
  }

  @Test
  void trackedDeletionsInWordAreStruck() throws IOException {
    Path file = folder.resolve("f.docx");
    try (XWPFDocument word = new XWPFDocument();
        OutputStream out = Files.newOutputStream(file)) {
      for (String line : Project.read(TEXT).lines().toList()) {
        XWPFParagraph paragraph = word.createParagraph();
        String[] parts = line.split("~~", -1);
        paragraph.createRun().setText(parts[0]);
        if (parts.length == 3) {
          paragraph.getCTP().addNewDel().addNewR().addNewDelText().setStringValue(parts[1]);
          paragraph.getCTP().addNewIns().addNewR().addNewT().setStringValue(parts[2]);
        }
      }
      word.write(out);
    }
    assertThat(Cli.run("audit", draft, file).exit()).isZero();
    assertThat(Cli.run("audit", Project.edit(draft, "107.5%", "106%"), file).sentences())
        .contains("is struck from the text, at paragraph 11");
  }

  @Test
  void aPdfGivesPagesAndSaysWhatItCannotTell() throws IOException {
    Path file = folder.resolve("f.pdf");
    try (PDDocument pdf = new PDDocument()) {
      for (String line : Project.read(TEXT).lines().toList()) {
        PDPage page = new PDPage();
        pdf.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(pdf, page)) {
          content.beginText();
          content.setFont(new PDType1Font(Standard14Fonts.FontName.HELVETICA), 8);
          content.showText(line);
          content.endText();
        }
      }
      pdf.save(file.toFile());
    }
    JsonNode audit = Cli.json("audit", draft, file);
    assertThat(Cli.row(audit.get("figures"), "figure", "107.5%").get("place").asText())
        .isEqualTo("page 11");
    assertThat(audit.get("warnings").toString()).contains("Struck text cannot be told");
  }

  @Test
  void theShippedFilesAgreeWithTheRealFiling() {
    Path filing = Project.reference("tariff/er26-1556-filing.md");
    assertThat(Cli.json("audit", "ER26-1556", filing).get("warnings")).isEmpty();
    assertThat(Cli.json("audit", "ER26-455", filing).get("warnings")).isEmpty();
    Project.write(
        draft,
        Project.read(Project.ruleFile(Project.RULES, "ER26-1556")).replace("256.75", "265.75"));
    assertThat(Cli.run("audit", draft, filing).sentences())
        .contains("265.75 $/MW-day ICAP is not in the text. Nearest: $256.75");
  }
}
