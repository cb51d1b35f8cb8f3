package tariff.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tariff.support.Cli;
import tariff.support.Project;

/** PJM's results workbooks: their reconciliation, and the synthetic offers that reproduce them. */
class ResultsWorkbookTest {
  @TempDir Path folder;

  private static Path planning(String year) {
    return Project.reference("pjm/" + year + "/planning-parameters.xlsx");
  }

  private static Path results(String year) {
    return Project.reference("pjm/" + year + "/results.xlsx");
  }

  private static List<JsonNode> differences(String year, Path results, Object... options)
      throws IOException {
    String json =
        Cli.run(
                "reconcile",
                planning(year),
                "--results",
                results,
                "--format",
                "json",
                List.of(options))
            .out();
    return Cli.rows(new ObjectMapper().readTree(json).get("differences")).stream()
        .filter(row -> row.get("cell").asText().startsWith("'BRA"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2021-2022", "2023-2024", "2025-2026"})
  void onlyThePricesThatPjmTypedInDiffer(String year) throws IOException {
    assertThat(differences(year, results(year)))
        .isNotEmpty()
        .allMatch(
            row ->
                row.get("name").asText().equals("zonal_price_with_prd")
                    && row.get("typed_in").asBoolean());
  }

  @Test
  void theLatestYearHasNoDifference() {
    assertThat(
            Cli.json("reconcile", planning("2027-2028"), "--results", results("2027-2028"))
                .get("compared")
                .asInt())
        .isGreaterThan(400);
  }

  @Test
  void rightsThatPjmTookOffAreOneDifference() throws IOException {
    assertThat(
            differences(
                    "2021-2022",
                    results("2021-2022"),
                    "--rules",
                    Project.RELEASE_1.resolve("tariff-rules/pjm"))
                .stream()
                .filter(row -> !row.get("name").asText().endsWith("with_prd"))
                .map(row -> row.get("cell").asText()))
        .containsExactly("'BRA CTRs'!D6", "'BRA CTRs'!D8", "'BRA CTRs'!D11");
  }

  @Test
  void aWrongPriceIsFoundAndAWrongWorkbookIsRefused() throws IOException {
    Path edited = folder.resolve("results.xlsx");
    try (Workbook book = WorkbookFactory.create(Files.newInputStream(results("2027-2028")));
        OutputStream out = Files.newOutputStream(edited)) {
      Sheet sheet = book.getSheet("BRA Resource Clearing Results");
      Cell price = sheet.getRow(19).getCell(3);
      price.removeFormula();
      price.setCellValue(340);
      book.setSheetOrder(sheet.getSheetName(), 0);
      book.write(out);
    }
    assertThat(differences("2027-2028", edited).get(0).toString())
        .contains("DOM", "price", "!D20", "333.44");
    assertThat(Cli.refusal("reconcile", planning("2025-2026"), "--results", edited))
        .contains("These results are for 2027/2028");
    assertThat(Cli.refusal("reconcile", planning("2025-2026"), "--results", planning("2025-2026")))
        .contains("lacks the table");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2021-2022", "2027-2028"})
  void syntheticOffersGiveThePostedPricesAndTheImportedPeakLoadsAreCharged(String year) {
    Path offers = folder.resolve("offers.csv");
    Cli.run(
        "synthesize",
        planning(year),
        "--results",
        results(year),
        "--seed",
        7,
        "--slope",
        25,
        "--output",
        offers);
    JsonNode result = Cli.json("clear", planning(year), offers);

    for (String[] posted :
        Project.table(Project.RESOURCES.resolve("posted/" + year + "/posted-results.csv"))) {
      assertThat(Cli.area(result, posted[0]).get("price").asDouble())
          .isEqualTo(Double.parseDouble(posted[1]));
      assertThat(Cli.area(result, posted[0]).get("cleared_mw").asDouble())
          .isCloseTo(Double.parseDouble(posted[3]), within(0.5));
    }
    assertThat(Cli.row(result.get("zones"), "name", "AE").get("obligation_mw").asDouble())
        .isCloseTo(year.startsWith("2021") ? 2687.143 : 2080.135, within(0.02));
    assertThat(Project.read(offers).lines()).allMatch(line -> line.contains("synthetic"));
  }
}
