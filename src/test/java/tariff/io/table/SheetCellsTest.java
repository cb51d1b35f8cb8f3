package tariff.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.support.Cli;
import tariff.support.Project;
import tariff.support.Workbooks;

/** A sheet is read as its user sees it, or the difference is pointed out. */
class SheetCellsTest {
  private static final Path PARAMETERS = Project.parameters("2028-2029");
  private static final String OFFERS =
      "offer_id|area|mw|price|resource\na|RTO|9000|0|r\nb|RTO|2000|200\n";

  @TempDir Path folder;

  private Path offers(String ending, Consumer<Sheet> edit) {
    Workbook book = ending.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook();
    edit.accept(Workbooks.addSheet(book, "Offers", OFFERS));
    return Workbooks.save(book, folder.resolve("offers." + ending));
  }

  private Path withFormula(String ending, String formula, Double stored, boolean recalculate) {
    return offers(
        ending,
        sheet -> {
          Workbooks.type(sheet.getWorkbook(), "Offers!C3", formula);
          if (stored != null) {
            sheet.getRow(2).getCell(2).setCellValue(stored);
          }
          sheet.getWorkbook().setForceFormulaRecalculation(recalculate);
        });
  }

  @ParameterizedTest
  @CsvSource({"xlsx, , false", "xlsx, 0, true", "xlsx, 77, false", "xls, 0, false"})
  void aFormulaIsEvaluatedWhateverIsStored(String ending, Double stored, boolean recalculate) {
    JsonNode result =
        Cli.json("clear", PARAMETERS, withFormula(ending, "=C2/3", stored, recalculate));

    assertThat(Cli.column(result.get("offers"), "mw")).containsExactly(9000.0, 3000.0);
    assertThat(result.get("warnings").toString().contains("its formula gives '3000'"))
        .isEqualTo(stored != null && !recalculate);
  }

  @Test
  void aTextCellThatCouldHoldThousandsIsPointedOut() {
    Path offers = offers("xlsx", sheet -> sheet.getRow(2).getCell(2).setCellValue("2.000"));

    assertThat(Cli.json("clear", PARAMETERS, offers).get("warnings").toString())
        .contains("Offers!C3: '2.000' is text, and its point is read as a decimal point.");
  }

  @Test
  void aFormulaThatCannotBeEvaluatedNeedsARealStoredResult() {
    String formula = "=BESSELK(C2,1)";

    assertThat(
            Cli.json("clear", PARAMETERS, withFormula("xlsx", formula, 77.0, false))
                .at("/offers/1/mw")
                .asInt())
        .isEqualTo(77);
    assertThat(Cli.refusal("clear", PARAMETERS, withFormula("xlsx", formula, 0.0, true)))
        .contains("Offers!C3", "no stored result");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void whatIsHiddenCountsWithAWarning(String ending) {
    Cli run =
        Cli.run(
            "clear",
            PARAMETERS,
            offers(
                ending,
                sheet -> {
                  sheet.getRow(2).setZeroHeight(true);
                  sheet.setColumnHidden(4, true);
                }));

    assertThat(run.out()).contains("2 rows of 11,000.000 MW");
    assertThat(run.err()).contains("hidden or filtered rows", "row 3.", "'resource' is hidden");
  }

  @Test
  void anErrorOrAMergedCellIsRefused() {
    assertThat(
            Cli.refusal(
                "clear",
                PARAMETERS,
                offers("xlsx", sheet -> Workbooks.type(sheet.getWorkbook(), "Offers!E3", "=1/0"))))
        .contains("Offers!E3", "#DIV/0!");
    assertThat(
            Cli.refusal(
                "clear",
                PARAMETERS,
                offers("xlsx", sheet -> sheet.addMergedRegion(CellRangeAddress.valueOf("E2:E3")))))
        .contains("E2:E3 are merged");
  }

  @Test
  void theVisibleCopyOfASheetIsReadAndTwoVisibleOnesAreRefused() {
    Consumer<Sheet> copy =
        sheet -> Workbooks.addSheet(sheet.getWorkbook(), "What if", OFFERS.replace("9000", "1000"));

    Cli run =
        Cli.run(
            "clear",
            PARAMETERS,
            offers("xlsx", copy.andThen(sheet -> sheet.getWorkbook().setSheetHidden(0, true))));

    assertThat(run.out()).contains("2 rows of 3,000.000 MW");
    assertThat(run.err())
        .contains("the sheet 'What if' is read, and not the hidden sheet 'Offers'");
    assertThat(Cli.refusal("clear", PARAMETERS, offers("xlsx", copy))).contains("A second sheet");
  }

  @Test
  void strictOpenXmlIsRefusedByName() throws IOException {
    Path strict = folder.resolve("strict.xlsx");
    try (ZipFile usual = new ZipFile(offers("xlsx", sheet -> {}).toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(strict))) {
      for (ZipEntry entry : Collections.list(usual.entries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            new String(usual.getInputStream(entry).readAllBytes(), UTF_8)
                .replace(
                    "schemas.openxmlformats.org/officeDocument/2006",
                    "purl.oclc.org/ooxml/officeDocument")
                .getBytes(UTF_8));
      }
    }

    assertThat(Cli.refusal("clear", PARAMETERS, strict)).contains("Strict Open XML");
  }
}
