package tariff.report.format;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.jspecify.annotations.Nullable;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.ReproductionInfo;
import tariff.report.document.Section;

/** A document as a workbook: a sheet for each table, and one that says how to reproduce it. */
public final class XlsxWriter {
  private static final SpreadsheetVersion LIMITS = SpreadsheetVersion.EXCEL2007;
  private static final int ROWS_MEASURED = 200;
  private static final int WIDEST = 70;

  private final SXSSFWorkbook book;
  private final CellStyle heading;
  private final CellStyle text;
  private final Map<Integer, CellStyle> numbers = new HashMap<>();

  private XlsxWriter(SXSSFWorkbook book) {
    this.book = book;
    Font bold = book.createFont();
    bold.setBold(true);
    heading = book.createCellStyle();
    heading.setFont(bold);
    // Text stays text even if someone edits its cell.
    text = book.createCellStyle();
    text.setQuotePrefixed(true);
  }

  public static void write(Document document, ReproductionInfo provenance, OutputStream out)
      throws IOException {
    try (SXSSFWorkbook book = new SXSSFWorkbook()) {
      XlsxWriter writer = new XlsxWriter(book);
      for (Section.Table table :
          Stream.concat(document.tables().stream(), Stream.of(about(document, provenance)))
              .toList()) {
        int from = 0;
        do {
          int to = Math.min(table.rows().size(), from + LIMITS.getMaxRows() - 1);
          writer.sheet(table, table.rows().subList(from, to));
          from = to;
        } while (from < table.rows().size());
      }
      book.write(out);
    }
  }

  private static Section.Table about(Document document, ReproductionInfo provenance) {
    List<JsonObject> rows = new ArrayList<>();
    BiConsumer<String, Object> add =
        (item, value) -> rows.add(new JsonObject().put("item", item).put("value", value));
    add.accept("Result", document.title());
    document.headerLines().forEach(line -> add.accept("Basis", line));
    if (document.data().get("warnings") instanceof List<?> warnings) {
      warnings.forEach(warning -> add.accept("Warning", warning));
    }
    document.tables().forEach(table -> add.accept("Sheet " + table.name(), table.title()));
    add.accept("Engine", "tariff " + provenance.version());
    provenance.settings().forEach(setting -> add.accept("Set", setting));
    provenance.digests().forEach((file, digest) -> add.accept("SHA-256 of " + file, digest));
    return new Section.Table(
        "about",
        "",
        Section.Column.of("item", "Item", "value", "Value"),
        rows,
        Section.Visibility.EXTRA);
  }

  private void sheet(Section.Table table, List<JsonObject> rows) {
    String name = WorkbookUtil.createSafeSheetName(table.name());
    for (int copy = 2; book.getSheet(name) != null; copy++) {
      name = WorkbookUtil.createSafeSheetName(copy + " " + table.name());
    }
    Sheet sheet = book.createSheet(name);
    sheet.createFreezePane(0, 1);
    List<Section.Column> columns = table.columns();
    Row head = sheet.createRow(0);
    for (int i = 0; i < columns.size(); i++) {
      String key = columns.get(i).key();
      head.createCell(i).setCellValue(key);
      head.getCell(i).setCellStyle(heading);
      int width =
          rows.stream()
              .limit(ROWS_MEASURED)
              .mapToInt(row -> NumberFormats.display(row.get(key)).length())
              .reduce(key.length(), Math::max);
      sheet.setColumnWidth(i, 256 * Math.min(WIDEST, width + 3));
    }
    for (int line = 0; line < rows.size(); line++) {
      JsonObject fields = rows.get(line);
      Row row = sheet.createRow(line + 1);
      for (int i = 0; i < columns.size(); i++) {
        fill(row.createCell(i), fields.get(columns.get(i).key()));
      }
    }
  }

  private void fill(Cell cell, @Nullable Object value) {
    if (value instanceof Number number) {
      cell.setCellValue(number.doubleValue());
      if (number instanceof BigDecimal decimal) {
        cell.setCellStyle(numbers.computeIfAbsent(Math.max(0, decimal.scale()), this::numberStyle));
      }
    } else if (value instanceof Boolean truth) {
      cell.setCellValue(truth);
    } else if (value != null) {
      String words = value.toString();
      cell.setCellValue(words.substring(0, Math.min(words.length(), LIMITS.getMaxTextLength())));
      cell.setCellStyle(text);
    }
  }

  private CellStyle numberStyle(int decimals) {
    CellStyle style = book.createCellStyle();
    style.setDataFormat(
        book.createDataFormat()
            .getFormat("#,##0" + (decimals == 0 ? "" : "." + "0".repeat(decimals))));
    return style;
  }
}
