package tariff.io.table;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;
import tariff.io.file.UserFile;
import tariff.model.Unit;
import tariff.rules.evaluation.ExpectedRange;
import tariff.util.Texts;

/**
 * Reads a table from a delimited text file or a workbook. It finds the header, which may stand
 * below a title, and then gives access to each row's cells by column name. Errors in rows are
 * collected, so that all can be reported together.
 */
public final class TableReader {
  static final int MAX_ROWS = 2_000_000;
  private static final Set<String> DITTO_MARKS =
      Set.of("\"", "\"\"", "''", "\u201C", "\u201D", "\u2033", "\u3003");
  private static final Pattern PADDED_DASH = Pattern.compile("\\s*-\\s{2,}");

  private final TableHeader header;
  private final TableSchema schema;
  private final Diagnostics diagnostics;
  private final TableWarnings warnings;
  private final RowShape shape;
  private final DecimalParser decimals;
  private final Set<String> columnsOutOfRange = new HashSet<>();
  private int rowCount;
  private boolean isTitledSynthetic;

  private TableReader(
      UserFile file,
      TableHeader header,
      TableSchema schema,
      Diagnostics diagnostics,
      Consumer<String> warn) {
    this.warnings = new TableWarnings(SourceText.fileName(file.name()), header, warn);
    this.header = header;
    this.schema = schema;
    this.diagnostics = diagnostics;
    shape =
        new RowShape(header, schema, diagnostics, (line, text) -> warnings.warnAt(line, 0, text));
    decimals =
        new DecimalParser(header.grid(), header.line(), header.positionsOf(schema.numeric()));
  }

  /**
   * Opens a table and finds its header.
   *
   * @param diagnostics collects the errors that are later found in the rows
   * @throws InvalidInputException if the header is missing or faulty, or the table is too long
   */
  public static TableReader open(
      UserFile file, TableSchema schema, Diagnostics diagnostics, Consumer<String> warn) {
    if (!schema.isExport()
        && !file.isWorkbook()
        && file.lineCount() > MAX_ROWS + TableHeader.MAX_ROWS_ABOVE) {
      throw tooLong(Location.of(file.name()));
    }
    TableHeader header = TableHeader.find(file, schema, warn);
    if (file.mayBeGarbled()) {
      warn.accept(
          SourceText.fileName(file.name())
              + " is read as Windows-1252, and its names may be garbled. Save it as UTF-8.");
    }
    return new TableReader(file, header, schema, diagnostics, warn);
  }

  private static InvalidInputException tooLong(Location at) {
    return new InvalidInputException(
        at, String.format(Locale.US, "The table is over the limit of %,d rows.", MAX_ROWS));
  }

  public boolean has(String column) {
    return header.positions().containsKey(column);
  }

  /** Returns a column's heading as written in the file, or "" if the file lacks the column. */
  public String heading(String column) {
    return header.heading(column);
  }

  /** Reports an error if a heading such as "price ($/kW-month)" states a different unit. */
  public void requireUnit(String column, Unit unit) {
    header.checkUnit(column, unit, schema, diagnostics);
  }

  /** Passes each well-formed data row to the reader, and returns the number of non-blank rows. */
  public int forEach(Consumer<Row> reader) {
    if (!shape.acceptsHeader()) {
      return 0;
    }
    header
        .grid()
        .visitRows(
            row -> {
              if (row.line() < header.line()) {
                shape.checkAboveHeader(row);
                isTitledSynthetic |=
                    String.join(" ", row.cells()).matches("(?is)\\W*synthetic\\b.*");
              } else if (row.line() > header.line() && !row.isBlankFrom(0)) {
                readRow(row, reader);
              }
              return true;
            });
    if (header.grid() instanceof SheetGrid sheet) {
      warnings.warnOfHiddenCells(sheet, schema);
      header.checkMergedCells(sheet, diagnostics);
    }
    return rowCount;
  }

  /** Returns whether a line above the header begins with "Synthetic". Call it after reading. */
  public boolean isTitledSynthetic() {
    return isTitledSynthetic;
  }

  private void readRow(GridRow row, Consumer<Row> reader) {
    if (++rowCount > MAX_ROWS && !schema.isExport()) {
      throw tooLong(header.grid().locationOf(row.line(), 0));
    }
    if (row.hidden()) {
      warnings.recordHiddenRow(row.line());
    }
    if (shape.accepts(row)) {
      reader.accept(new Row(row));
    }
  }

  private int positionOf(String column) {
    return header.positions().getOrDefault(column, 0);
  }

  /** One row of data. A cell that cannot be read is reported as an error, and gives null or "". */
  public final class Row {
    private final GridRow row;

    private Row(GridRow row) {
      this.row = row;
    }

    public int line() {
      return row.line();
    }

    /** Returns the cell's trimmed text without checks, or "" if the table lacks the column. */
    public String rawText(String column) {
      Integer position = header.positions().get(column);
      return position == null ? "" : row.text(position);
    }

    /** Returns the cell's text, or "" if the table lacks the column or the cell has an error. */
    public String text(String column) {
      String text = rawText(column);
      CellValue detail =
          row.details().isEmpty() || !has(column) ? null : row.details().get(positionOf(column));
      if (detail != null && !detail.error().isEmpty()) {
        reportError(column, detail.error());
        return "";
      }
      if (detail != null && !detail.warning().isEmpty()) {
        warn(column, detail.warning());
      }
      if (text.length() <= 2 && DITTO_MARKS.contains(text)) {
        reportError(column, "This quote looks like a ditto mark. Write the value out.");
        return "";
      }
      // A spreadsheet's accounting format writes zero as a dash with spaces after it.
      return text.equals("-")
              && schema.numeric().contains(column)
              && PADDED_DASH.matcher(row.cells().get(positionOf(column))).matches()
          ? "0"
          : text;
    }

    /** Parses a cell that must not be empty. Returns null after reporting an error. */
    public <T> @Nullable T required(String column, Function<String, T> reader) {
      if (rawText(column).isEmpty()) {
        reportError(column, "The cell is empty. Fill it in, or delete the row.");
      }
      return optional(column, reader);
    }

    /** Parses a cell that may be empty. Returns null if it is, or after reporting an error. */
    public <T> @Nullable T optional(String column, Function<String, T> reader) {
      String text = text(column);
      if (schema.numeric().contains(column) && decimals.isPointPresumed(text)) {
        warn(
            column,
            Texts.quote(text)
                + " is text, and its point is read as a decimal point. If it separates thousands,"
                + " store the cell as a number.");
      }
      try {
        return text.isEmpty() ? null : reader.apply(text);
      } catch (InvalidValueException e) {
        reportError(column, e.message());
        return null;
      }
    }

    /** Warns of the first number in a column that is outside its expected range. */
    public void checkRange(String column, @Nullable BigDecimal amount, ExpectedRange range) {
      if (amount != null && !range.admits(amount) && columnsOutOfRange.add(column)) {
        range.check(column, amount, warning -> warn(column, warning));
      }
    }

    /** Warns of a price of zero, which in a table of market quotes usually means "no quote". */
    public void checkNotZero(String column, double price) {
      if (price == 0) {
        warn(
            column,
            column + " is 0, and counts as a price. If there was no quote, delete the row.");
      }
    }

    void warn(String column, String warning) {
      warnings.warnAt(line(), positionOf(column), warning);
    }

    public void reportError(String column, String advice) {
      diagnostics.add(
          header.grid().locationOf(line(), positionOf(column)),
          column
              + ": "
              + advice
              + (schema.numeric().contains(column) ? shape.likelyCause(row) : ""));
    }
  }

  /** Returns a parser for the dates and times in a column. */
  public TimestampParser timestamps(String column) {
    return new TimestampParser(
        visitor ->
            header
                .grid()
                .visitRows(
                    row ->
                        row.line() <= header.line() || visitor.test(new Row(row).rawText(column))),
        header.grid().countsDatesFrom1904());
  }

  /** Returns a parser for numbers in the given unit. */
  public Function<String, BigDecimal> numbers(Unit unit) {
    return text -> decimals.parse(text, unit);
  }

  /** Returns a parser for numbers in the given unit that rejects negative ones. */
  public Function<String, BigDecimal> nonNegativeNumbers(Unit unit) {
    return text -> {
      BigDecimal amount = decimals.parse(text, unit);
      if (amount.signum() < 0) {
        throw new InvalidValueException(Texts.quote(text) + " is below zero. Give zero or more.");
      }
      return amount;
    };
  }

  /** Returns a parser like {@link #nonNegativeNumbers} that also reads a lone dash as zero. */
  public Function<String, BigDecimal> nonNegativeNumbersOrDash(Unit unit) {
    Function<String, BigDecimal> amounts = nonNegativeNumbers(unit);
    return text ->
        text.length() == 1 && Texts.normalize(text).equals("-")
            ? BigDecimal.ZERO
            : amounts.apply(text);
  }
}
