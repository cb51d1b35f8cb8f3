package tariff.io.pjm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.support.Cli;
import tariff.support.Project;

class WorkbookTest {
  /** Synthetic. A Net CONE of (143,980 - 35,000) / 365 / 0.8 is 373.22, where this posts 380. */
  private static final String PLANNING =
      """
      2026/2027 Planning Parameters
      Installed Reserve Margin (IRM)|0.19
      Reference Resource AUCAP Factor|0.8
      |RTO
      Reliability Requirement|150000
      Reliability Requirement adjusted for FRR|140000
      Net CONE, $/MW-Day (UCAP Price)|380
      """;

  private static final String COSTS =
      """
      Zone/LDA|2026/2027 CONE, $/MW-Year|Net E&AS Revenue Offset, $/MW-Year|Net CONE, $/MW-Day, UCAP
      CONE Area 1|136000
      CONE Area 2|142000
      CONE Area 3|147600
      CONE Area 4|143500
      CONE Area 5|150800
      RTO||35000
      """;

  @TempDir Path folder;

  /** Cells are parted by bars, and moved down and right by the shift. */
  private Path workbook(int shift, String... sheets) throws IOException {
    Path file = folder.resolve("book" + shift + ".xlsx");
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      for (String text : sheets) {
        Sheet sheet = book.createSheet();
        int line = shift;
        for (String cells : text.lines().toList()) {
          Row row = sheet.createRow(line++);
          int column = shift;
          for (String cell : cells.split("\\|", -1)) {
            if (cell.matches("[\\d.]+")) {
              row.createCell(column++).setCellValue(Double.parseDouble(cell));
            } else {
              row.createCell(column++).setCellValue(cell);
            }
          }
        }
      }
      book.write(out);
    }
    return file;
  }

  private static Path posted(String year) {
    return Project.reference("pjm/" + year + "/planning-parameters.xlsx");
  }

  private static List<String> curves(JsonNode result) {
    return Cli.rows(result.get("areas")).stream()
        .map(area -> "" + area.get("name") + area.get("curve") + area.get("clearing_curve"))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void labelsAreFoundWhereverTheyStandAndPostedResultsAreNoInputs(int shift) throws IOException {
    Path book = workbook(shift, PLANNING, COSTS);

    JsonNode values = Cli.json("curve", book).at("/areas/0/values");
    Cli reconciled = Cli.run("reconcile", book, "--format", "json");

    assertThat(values.get("net_cone").asDouble()).isEqualTo(373.22);
    assertThat(values.get("frr_adjustment").asDouble()).isEqualTo(10_000);
    assertThat(reconciled.exit()).isEqualTo(1);
    assertThat(Cli.column(reconciled.parsed().get("differences"), "posted")).containsExactly(380.0);
    assertThat(reconciled.parsed().at("/differences/0/cell").asText())
        .endsWith(shift == 0 ? "B7" : "E10");
  }

  @Test
  void aWorkbookSaysWhatItLacks() throws IOException {
    assertThat(Cli.refusal("curve", workbook(0, PLANNING))).contains("lacks the 'Net CONE' sheet");
    assertThat(
            Cli.refusal(
                "curve", workbook(1, PLANNING.replace("Reference Resource", "Other"), COSTS)))
        .contains("elcc");
  }

  @Test
  void offersMayBeASheet() throws IOException {
    Path sheet = workbook(2, Project.read(Project.offers("2025-2026")).replace(',', '|'));

    assertThat(Cli.json("clear", Project.parameters("2025-2026"), sheet))
        .isEqualTo(Cli.json("clear", Project.parameters("2025-2026"), Project.offers("2025-2026")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2021-2022", "2023-2024", "2025-2026", "2027-2028", "2028-2029"})
  void pjmsWorkbookAndItsImportGiveTheCurvesOfTheYaml(String year) {
    List<String> frr =
        year.equals("2028-2029")
            ? List.of("--set", "areas.RTO.frr_adjustment=10863.81465")
            : List.of();
    Path imported =
        Project.write(folder.resolve("imported.yaml"), Cli.run("import", posted(year)).out());
    List<String> expected = curves(Cli.json("curve", Project.parameters(year)));

    assertThat(curves(Cli.json("curve", posted(year), frr))).isEqualTo(expected);
    assertThat(curves(Cli.json("curve", imported, frr))).isEqualTo(expected);
    assertThat(Cli.run("curve", posted(year)).err().contains("FRR figures for RTO are blank"))
        .isEqualTo(!frr.isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "2021-2022, ''",
    "2023-2024, ''",
    "2025-2026, COMED",
    "2027-2028, ''",
    "2028-2029, MAAC"
  })
  void reconcileFindsWherePjmDiffers(String year, String area) {
    Cli run = Cli.run("reconcile", posted(year), "--format", "json");

    assertThat(run.exit()).isEqualTo(area.isEmpty() ? 0 : 1);
    assertThat(
            Cli.rows(run.parsed().get("differences")).stream()
                .map(row -> row.get("area").asText())
                .distinct()
                .collect(Collectors.joining()))
        .isEqualTo(area);
  }
}
