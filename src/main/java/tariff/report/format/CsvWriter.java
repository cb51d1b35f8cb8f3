package tariff.report.format;

import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.Section;

/**
 * Writes a document's tables as CSV. Several tables share one header, which is the union of their
 * visible columns, preceded by a {@code table} column that says which table each row belongs to.
 */
public final class CsvWriter {
  private CsvWriter() {}

  public static void write(Document document, Writer out) throws IOException {
    List<Section.Table<?>> tables =
        document.tables().stream().filter(table -> table.visibility().isExported()).toList();
    Set<String> keys = new LinkedHashSet<>();
    tables.forEach(table -> table.visibleColumns().forEach(column -> keys.add(column.key())));
    var csv =
        de.siegmar.fastcsv.writer.CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    boolean withTableName = tables.size() != 1;
    csv.writeRecord(
        Stream.concat(withTableName ? Stream.of("table") : Stream.empty(), keys.stream()).toList());
    for (Section.Table<?> table : tables) {
      writeRows(table, keys, withTableName, csv);
    }
    csv.flush();
  }

  /** Writes the rows, filling each key for which the table has a column, even a hidden one. */
  private static <R> void writeRows(
      Section.Table<R> table,
      Set<String> keys,
      boolean withTableName,
      de.siegmar.fastcsv.writer.CsvWriter csv) {
    Map<String, Column<R>> columnsByKey = new HashMap<>();
    table.columns().forEach(column -> columnsByKey.put(column.key(), column));
    for (R row : table.rows()) {
      List<String> cells = new ArrayList<>(keys.size() + 1);
      if (withTableName) {
        cells.add(table.name());
      }
      for (String key : keys) {
        Column<R> column = columnsByKey.get(key);
        cells.add(column == null ? "" : formatCell(column.valueOf(row)));
      }
      csv.writeRecord(cells);
    }
  }

  private static String formatCell(@Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return number.toPlainString();
    }
    String text = value == null ? "" : value.toString();
    // A leading apostrophe stops a spreadsheet from evaluating text as a formula.
    boolean formula = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
    return value instanceof String && formula ? "'" + text : text;
  }
}
