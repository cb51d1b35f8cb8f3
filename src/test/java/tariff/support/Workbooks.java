package tariff.support;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Synthetic workbooks, written with POI, which stores no result for a formula. */
public final class Workbooks {
  /** A Net CONE of (143,980 - 35,000) / 365 / 0.8 is 373.22. */
  public static final String PLANNING =
      """
      2026/2027 Planning Parameters
      Installed Reserve Margin (IRM)|0.19
      Reference Resource AUCAP Factor|0.8
      |RTO
      Reliability Requirement|150000
      Preliminary FRR Obligation|10000
      Reliability Requirement adjusted for FRR|140000
      Net CONE, $/MW-Day (UCAP Price)|373.22
      """;

  public static final String COSTS =
      """
      Reference Resource Accredited UCAP Factor|0.8
      Zone/LDA|2026/2027 CONE, $/MW-Year|Net E&AS Revenue Offset, $/MW-Year|Net CONE, $/MW-Day, UCAP
      CONE Area 1|136000
      CONE Area 2|142000
      CONE Area 3|147600
      CONE Area 4|143500
      CONE Area 5|150800
      RTO||35000
      """;

  private Workbooks() {}

  /** Adds a sheet from lines whose cells are parted by bars. A cell may begin with "=". */
  public static Sheet addSheet(Workbook book, String name, String text) {
    Sheet sheet = book.createSheet(name);
    List<String> lines = text.lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      Row row = sheet.createRow(line);
      String[] cells = lines.get(line).split("\\|", -1);
      for (int column = 0; column < cells.length; column++) {
        set(row.createCell(column), cells[column]);
      }
    }
    return sheet;
  }

  /** Types over the cell at an address such as {@code 'Net CONE'!H4}, as an analyst would. */
  public static void type(Workbook book, String address, String text) {
    CellReference at = new CellReference(address);
    Cell cell =
        book.getSheet(at.getSheetName())
            .getRow(at.getRow())
            .getCell(at.getCol(), Row.MissingCellPolicy.CREATE_NULL_AS_BLANK);
    cell.setBlank();
    set(cell, text);
  }

  private static void set(Cell cell, String text) {
    if (text.startsWith("=")) {
      cell.setCellFormula(text.substring(1));
    } else if (text.matches("[\\d.]+")) {
      cell.setCellValue(Double.parseDouble(text));
    } else if (!text.isEmpty()) {
      cell.setCellValue(text);
    }
  }

  /** Writes the workbook, and closes it. */
  public static Path save(Workbook book, Path file) {
    try (book;
        OutputStream out = Files.newOutputStream(file)) {
      book.write(out);
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path planning(Path file, Consumer<Workbook> edit) {
    Workbook book = new XSSFWorkbook();
    addSheet(book, "Plan", PLANNING);
    addSheet(book, "Costs", COSTS);
    edit.accept(book);
    return save(book, file);
  }
}
