package tariff.io.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** Writes rows that are held in memory as CSV, so that {@link TableReader} can check them. */
public final class CsvBytes {
  private CsvBytes() {}

  /** Returns the rows in UTF-8. Every cell is quoted, so none can be split or joined in reading. */
  public static byte[] of(Stream<List<String>> rows) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (CsvWriter csv = CsvWriter.builder().quoteStrategy(QuoteStrategies.ALWAYS).build(bytes)) {
      rows.forEachOrdered(csv::writeRecord);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
