package tariff.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tariff.diagnostic.InvalidInputException;
import tariff.io.file.AtomicFileWriter;
import tariff.support.Cli;
import tariff.support.Project;

class OutputTest {
  @TempDir Path folder;

  private List<Object> clear() {
    return List.of(
        "clear",
        Project.parameters("2028-2029"),
        Project.write(
            folder.resolve("offers.csv"),
            "offer_id,area,mw,price\n=1+1,RTO,10,0\n<b>x</b>,RTO,900000,200.5\n"));
  }

  @Test
  void usersTextStaysTextInCsvAndHtml() {
    assertThat(Cli.run(clear(), "--format", "csv").out()).contains("'=1+1");
    assertThat(Cli.run(clear(), "--format", "html").out())
        .contains("&lt;b&gt;x")
        .doesNotContain("<b>x");
  }

  @Test
  void aWorkbookHasASheetATableWithRealNumbers() throws IOException {
    Path file = folder.resolve("result.xlsx");

    assertThat(Cli.run(clear(), "--output", file).exit()).isZero();

    try (InputStream in = Files.newInputStream(file);
        XSSFWorkbook book = new XSSFWorkbook(in)) {
      List<Cell> cells = new ArrayList<>();
      book.getSheet("offers").forEach(row -> row.forEach(cells::add));
      assertThat(book.getSheet("areas")).isNotNull();
      assertThat(cells)
          .noneMatch(cell -> cell.getCellType() == CellType.FORMULA)
          .anyMatch(cell -> cell.toString().equals("=1+1"))
          .anyMatch(
              cell ->
                  cell.getCellType() == CellType.NUMERIC
                      && cell.getNumericCellValue() == 200.5
                      && cell.getCellStyle().getDataFormatString().equals("#,##0.00"));
    }
  }

  @Test
  void aWriteThatBreaksOffLeavesTheOldFileAndNothingElse() {
    Path file = Project.write(folder.resolve("result.txt"), "old");

    assertThatThrownBy(
            () ->
                AtomicFileWriter.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("full");
                    }))
        .isInstanceOf(InvalidInputException.class);

    assertThat(file).hasContent("old");
    assertThat(Project.list(folder)).containsExactly(file);
  }
}
