package tariff.report.format;

import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.Section;

/** A document's tables as CSV. Several share one header, and a first column tells them apart. */
public final class CsvWriter {
  private CsvWriter() {}

  public static void write(Document document, Writer out) throws IOException {
    List<Section.Table> tables =
        document.tables().stream().filter(table -> table.visibility().isExported()).toList();
    Set<String> keys = new LinkedHashSet<>();
    tables.forEach(table -> table.columns().forEach(column -> keys.add(column.key())));
    var csv =
        de.siegmar.fastcsv.writer.CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    int skip = tables.size() == 1 ? 1 : 0;
    csv.writeRecord(Stream.concat(Stream.of("table"), keys.stream()).skip(skip).toList());
    for (Section.Table table : tables) {
      for (JsonObject row : table.rows()) {
        List<String> cells = new ArrayList<>(List.of(table.name()));
        keys.forEach(key -> cells.add(cell(row.get(key))));
        csv.writeRecord(cells.subList(skip, cells.size()));
      }
    }
    csv.flush();
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return number.toPlainString();
    }
    String text = value == null ? "" : value.toString();
    // A spreadsheet would run text that starts like a formula.
    boolean formula = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
    return value instanceof String && formula ? "'" + text : text;
  }
}
