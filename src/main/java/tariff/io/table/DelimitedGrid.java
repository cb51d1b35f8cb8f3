package tariff.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.io.input.SequenceReader;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.file.UserFile;

/** A delimited text file, such as a CSV file, read with one particular separator. */
record DelimitedGrid(UserFile file, Charset charset, char separator) implements Grid {
  private static final String SEPARATORS = ",;\t|";

  /**
   * A sentinel line that is appended to the file. FastCSV does not report a quote that is never
   * closed, but such a quote can be detected because the sentinel ends up inside its cell.
   */
  private static final String SENTINEL_LINE = "\n\uFFFF";

  /** Returns one grid for each separator that the file might use. */
  static List<Grid> candidates(UserFile file) {
    Charset charset = file.charset();
    return SEPARATORS
        .chars()
        .<Grid>mapToObj(c -> new DelimitedGrid(file, charset, (char) c))
        .toList();
  }

  @Override
  public void visitRows(Predicate<GridRow> visitor) {
    int line = 0;
    try (InputStream bytes = file.stream();
        CsvReader<CsvRecord> reader = open(bytes)) {
      for (CsvRecord row : reader) {
        line = (int) row.getStartingLineNumber();
        List<String> cells = row.getFields();
        String last = cells.get(cells.size() - 1);
        boolean unclosed = last.endsWith(SENTINEL_LINE);
        if (unclosed) {
          cells = new ArrayList<>(cells);
          cells.set(cells.size() - 1, last.substring(0, last.length() - SENTINEL_LINE.length()));
        } else if (last.equals(SENTINEL_LINE.substring(1))) {
          return;
        }
        if (!visitor.test(new GridRow(line, cells, false, unclosed, Map.of()))) {
          return;
        }
      }
    } catch (CsvParseException | IOException e) {
      throw new InvalidInputException(
          locationOf(line + 1, 0),
          "A row from here on cannot be read. Check for a quote that is not closed.");
    }
  }

  private CsvReader<CsvRecord> open(InputStream bytes) throws IOException {
    PushbackReader text = new PushbackReader(new InputStreamReader(bytes, charset));
    int first = text.read();
    if (first >= 0 && first != '\uFEFF') {
      text.unread(first);
    }
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .allowExtraCharsAfterClosingQuote(true)
        .ofCsvRecord(new SequenceReader(text, new StringReader(SENTINEL_LINE)));
  }

  @Override
  public Location locationOf(int line, int column) {
    return Location.of(file.name(), line);
  }

  @Override
  public boolean presumesDecimalPoint() {
    return separator == ',';
  }

  @Override
  public boolean mayHoldCommas() {
    return file.count(separator == ',' ? '"' : ',') > 0;
  }
}
