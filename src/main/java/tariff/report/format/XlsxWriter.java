package tariff.report.format;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.jspecify.annotations.Nullable;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.NumberFormats;
import tariff.report.document.ReproductionInfo;
import tariff.report.document.Section;

/**
 * Writes a document as an Excel workbook, with one sheet for each table and an "about" sheet that
 * says how to reproduce the result. A table with more rows than Excel allows continues on further
 * sheets.
 */
public final class XlsxWriter {
  private static final SpreadsheetVersion LIMITS = SpreadsheetVersion.EXCEL2007;
  private static final int ROWS_SAMPLED_FOR_WIDTH = 200;
  private static final int MAX_COLUMN_WIDTH = 70;

  private final SXSSFWorkbook book;
  private final CellStyle headerStyle;
  private final CellStyle textStyle;
  private final Map<Integer, CellStyle> numberStylesByDecimals = new HashMap<>();

  private XlsxWriter(SXSSFWorkbook book) {
    this.book = book;
    Font bold = book.createFont();
    bold.setBold(true);
    headerStyle = book.createCellStyle();
    headerStyle.setFont(bold);
    // The quote prefix keeps text from becoming a formula when someone edits the cell.
    textStyle = book.createCellStyle();
    textStyle.setQuotePrefixed(true);
  }

  public static void write(Document document, ReproductionInfo reproduction, OutputStream out)
      throws IOException {
    try (SXSSFWorkbook book = new SXSSFWorkbook()) {
      XlsxWriter writer = new XlsxWriter(book);
      document.tables().forEach(writer::writeTable);
      writer.writeTable(aboutTable(document, reproduction));
      book.write(out);
    }
  }

  private <R> void writeTable(Section.Table<R> table) {
    int from = 0;
    do {
      int to = Math.min(table.rows().size(), from + LIMITS.getMaxRows() - 1);
      writeSheet(table, table.rows().subList(from, to));
      from = to;
    } while (from < table.rows().size());
  }

  private record AboutRow(String item, String value) {}

  private static Section.Table<AboutRow> aboutTable(
      Document document, ReproductionInfo reproduction) {
    List<AboutRow> rows = new ArrayList<>();
    BiConsumer<String, String> add = (item, value) -> rows.add(new AboutRow(item, value));
    add.accept("Result", document.title());
    document.headerLines().forEach(line -> add.accept("Basis", line));
    document.warnings().forEach(warning -> add.accept("Warning", warning));
    document.tables().forEach(table -> add.accept("Sheet " + table.name(), table.title()));
    add.accept("Engine", "tariff " + reproduction.version());
    reproduction.settings().forEach(setting -> add.accept("Set", setting));
    reproduction.digests().forEach((file, digest) -> add.accept("SHA-256 of " + file, digest));
    return new Section.Table<>(
        "about",
        "",
        List.of(
            Column.of("item", "Item", AboutRow::item),
            Column.of("value", "Value", AboutRow::value)),
        rows,
        Section.Visibility.EXTRA);
  }

  private <R> void writeSheet(Section.Table<R> table, List<R> rows) {
    String name = WorkbookUtil.createSafeSheetName(table.name());
    for (int copy = 2; book.getSheet(name) != null; copy++) {
      name = WorkbookUtil.createSafeSheetName(copy + " " + table.name());
    }
    Sheet sheet = book.createSheet(name);
    sheet.createFreezePane(0, 1);
    List<Column<R>> columns = table.visibleColumns();
    Row header = sheet.createRow(0);
    for (int i = 0; i < columns.size(); i++) {
      Column<R> column = columns.get(i);
      String key = column.key();
      header.createCell(i).setCellValue(key);
      header.getCell(i).setCellStyle(headerStyle);
      int width =
          rows.stream()
              .limit(ROWS_SAMPLED_FOR_WIDTH)
              .mapToInt(row -> NumberFormats.display(column.valueOf(row)).length())
              .reduce(key.length(), Math::max);
      sheet.setColumnWidth(i, 256 * Math.min(MAX_COLUMN_WIDTH, width + 3));
    }
    for (int line = 0; line < rows.size(); line++) {
      R source = rows.get(line);
      Row row = sheet.createRow(line + 1);
      for (int i = 0; i < columns.size(); i++) {
        setCell(row.createCell(i), columns.get(i).valueOf(source));
      }
    }
  }

  private void setCell(Cell cell, @Nullable Object value) {
    if (value instanceof Number number) {
      cell.setCellValue(number.doubleValue());
      if (number instanceof BigDecimal decimal) {
        cell.setCellStyle(
            numberStylesByDecimals.computeIfAbsent(
                Math.max(0, decimal.scale()), this::createNumberStyle));
      }
    } else if (value instanceof Boolean flag) {
      cell.setCellValue(flag);
    } else if (value != null) {
      String text = value.toString();
      cell.setCellValue(text.substring(0, Math.min(text.length(), LIMITS.getMaxTextLength())));
      cell.setCellStyle(textStyle);
    }
  }

  private CellStyle createNumberStyle(int decimals) {
    CellStyle style = book.createCellStyle();
    style.setDataFormat(
        book.createDataFormat()
            .getFormat("#,##0" + (decimals == 0 ? "" : "." + "0".repeat(decimals))));
    return style;
  }
}
