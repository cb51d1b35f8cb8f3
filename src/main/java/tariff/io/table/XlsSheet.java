package tariff.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.file.UserFile;

/** One sheet of a workbook in the binary format of Excel 97 to 2003, which EIA still publishes. */
record XlsSheet(
    String file,
    Sheet sheet,
    CellEvaluator evaluator,
    boolean isHidden,
    boolean countsDatesFrom1904)
    implements SheetGrid {
  /** The limit is low because an .xls workbook is loaded whole into memory. */
  private static final int MAX_MEGABYTES = 30;

  static List<SheetGrid> allIn(UserFile file) {
    UserFile bounded = UserFile.of(file.name(), file.bytes(), MAX_MEGABYTES);
    try (HSSFWorkbook book = new HSSFWorkbook(bounded.stream())) {
      boolean from1904 = book.getInternalWorkbook().isUsing1904DateWindowing();
      CellEvaluator evaluator = new CellEvaluator(book, from1904);
      return IntStream.range(0, book.getNumberOfSheets())
          .<SheetGrid>mapToObj(
              i ->
                  new XlsSheet(
                      file.name(),
                      book.getSheetAt(i),
                      evaluator,
                      book.getSheetVisibility(i) != SheetVisibility.VISIBLE,
                      from1904))
          .toList();
    } catch (IOException | RuntimeException e) {
      throw new InvalidInputException(
          Location.of(file.name()),
          "This Office file is locked, damaged or not a workbook. Save it as .xlsx, with no"
              + " password.");
    }
  }

  @Override
  public void visitRows(Predicate<GridRow> visitor) {
    for (Row row : sheet) {
      List<String> cells = new ArrayList<>();
      Map<Integer, CellValue> details = new HashMap<>();
      for (Cell cell : row) {
        CellValue value = evaluator.storedValue(cell);
        if (cell.getCellType() == CellType.FORMULA) {
          value = evaluator.evaluate(cell, value.text().isEmpty() ? null : value);
        }
        cells.addAll(Collections.nCopies(cell.getColumnIndex() - cells.size(), ""));
        cells.add(value.text());
        if (!value.formula().isEmpty() || !value.error().isEmpty()) {
          details.put(cell.getColumnIndex(), value);
        }
      }
      if (!visitor.test(
          new GridRow(row.getRowNum() + 1, cells, row.getZeroHeight(), false, details))) {
        return;
      }
    }
  }

  @Override
  public String name() {
    return sheet.getSheetName();
  }

  @Override
  public boolean isHiddenColumn(int column) {
    return sheet.isColumnHidden(column);
  }

  @Override
  public List<CellRangeAddress> mergedRegions() {
    return sheet.getMergedRegions();
  }
}
