package tariff.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.Charset;
import java.util.List;
import tariff.model.BadInput;
import tariff.model.Location;

/** A text file whose cells are parted by one character. */
record DelimitedGrid(UserFile file, Charset charset, char separator) implements Grid {
  private static final String SEPARATORS = ",;\t|";

  /** One grid for each separator that the file might use. */
  static List<Grid> candidates(UserFile file) {
    Charset charset = file.charset();
    return SEPARATORS
        .chars()
        .<Grid>mapToObj(c -> new DelimitedGrid(file, charset, (char) c))
        .toList();
  }

  @Override
  public void walk(Visitor visitor) {
    int line = 0;
    try (InputStream bytes = file.stream();
        CsvReader<CsvRecord> reader = open(bytes)) {
      for (CsvRecord row : reader) {
        line = (int) row.getStartingLineNumber();
        if (!visitor.row(line, row.getFields())) {
          return;
        }
      }
    } catch (CsvParseException | IOException e) {
      throw new BadInput(
          at(line + 1, 0),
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
        .ofCsvRecord(text);
  }

  @Override
  public Location at(int line, int column) {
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
