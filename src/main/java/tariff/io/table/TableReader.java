package tariff.io.table;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;
import tariff.io.file.UserFile;
import tariff.model.NumberLiteral;
import tariff.model.Unit;
import tariff.rules.evaluation.ExpectedRange;
import tariff.util.Texts;

/** Reads a table as people save it: finds its header, then hands over its rows by column name. */
public final class TableReader {
  static final int MAX_ROWS = 2_000_000;
  private static final int MAX_WARNINGS = 5;
  private static final Set<String> DITTO_MARKS =
      Set.of("\"", "\"\"", "''", "\u201C", "\u201D", "\u2033", "\u3003");
  private static final Pattern PADDED_DASH = Pattern.compile("\\s*-\\s{2,}");

  private final String fileName;
  private final TableHeader header;
  private final TableSchema columns;
  private final Diagnostics diagnostics;
  private final Consumer<String> warn;
  private final RowShape shape;
  private final DecimalParser decimals;
  private final List<Integer> hiddenLines = new ArrayList<>();
  private final Set<String> columnsOutOfRange = new HashSet<>();
  private int rows;
  private int warnings;

  private TableReader(
      UserFile file,
      TableHeader header,
      TableSchema columns,
      Diagnostics diagnostics,
      Consumer<String> warn) {
    this.fileName = SourceText.fileName(file.name());
    this.header = header;
    this.columns = columns;
    this.diagnostics = diagnostics;
    this.warn = warn;
    shape = new RowShape(header, columns, diagnostics, (line, text) -> warnAt(line, 0, text));
    decimals =
        new DecimalParser(header.grid(), header.line(), header.positionsOf(columns.numeric()));
  }

  /**
   * Finds the header.
   *
   * @param diagnostics takes the faults of the rows
   * @throws InvalidInputException if the header is missing or faulty, or the table is too long
   */
  public static TableReader open(
      UserFile file, TableSchema columns, Diagnostics diagnostics, Consumer<String> warn) {
    if (!columns.export()
        && !file.isWorkbook()
        && file.lineCount() > MAX_ROWS + TableHeader.MAX_ROWS_ABOVE) {
      throw tooLong(Location.of(file.name()));
    }
    TableHeader header = TableHeader.find(file, columns, warn);
    if (file.mayBeGarbled()) {
      warn.accept(
          SourceText.fileName(file.name())
              + " is read as Windows-1252, and its names may be garbled. Save it as UTF-8.");
    }
    return new TableReader(file, header, columns, diagnostics, warn);
  }

  private static InvalidInputException tooLong(Location at) {
    return new InvalidInputException(
        at, String.format(Locale.US, "The table is over the limit of %,d rows.", MAX_ROWS));
  }

  public boolean has(String column) {
    return header.positions().containsKey(column);
  }

  /** A column's heading as the file writes it, or empty text if the file lacks the column. */
  public String heading(String column) {
    return header.heading(column);
  }

  /** Refuses a heading such as "price ($/kW-month)" whose unit is not the column's. */
  public void requireUnit(String column, Unit unit) {
    String written = TableSchema.unitIn(heading(column)).strip();
    // An alias, such as EIA's heading, is matched together with its unit.
    if (!written.isEmpty() && columns.named(heading(column)).isPresent()) {
      try {
        NumberLiteral.parse("1 " + (written.matches("[IU]CAP") ? "MW " : "") + written)
            .amountIn(unit);
      } catch (InvalidValueException e) {
        diagnostics.add(
            header.at(positionOf(column)),
            "The heading says %s, but '%s' is in %s. Convert the figures, and correct the heading."
                .formatted(Texts.quote(written), column, unit));
      }
    }
  }

  /** Hands over each row that is not blank, and returns how many there are. */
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
              } else if (row.line() > header.line() && !row.isBlankFrom(0)) {
                read(row, reader);
              }
              return true;
            });
    if (header.grid() instanceof SheetGrid sheet) {
      warnOfHiddenCells(sheet);
      refuseMergedCells(sheet);
    }
    return rows;
  }

  private void read(GridRow row, Consumer<Row> reader) {
    if (++rows > MAX_ROWS && !columns.export()) {
      throw tooLong(header.grid().locationOf(row.line(), 0));
    }
    if (row.hidden()) {
      hiddenLines.add(row.line());
    }
    if (shape.accepts(row)) {
      reader.accept(new Row(row));
    }
  }

  private void warnOfHiddenCells(SheetGrid sheet) {
    if (!hiddenLines.isEmpty()) {
      String listed =
          hiddenLines.stream().limit(MAX_WARNINGS).map(String::valueOf).collect(joining(", "));
      int more = hiddenLines.size() - MAX_WARNINGS;
      warn.accept(
          "%s: hidden or filtered rows count like any other: row %s%s. Delete a row that should not count."
              .formatted(fileName, listed, more > 0 ? " and " + more + " more" : ""));
    }
    for (String column : columns.all()) {
      if (has(column) && sheet.isHiddenColumn(positionOf(column))) {
        warn.accept(
            "%s: the column '%s' is hidden, and counts like any other."
                .formatted(fileName, column));
      }
    }
  }

  /** A merged cell shows its value in every row, but the file holds it in the first one only. */
  private void refuseMergedCells(SheetGrid sheet) {
    for (CellRangeAddress merged : sheet.mergedRegions()) {
      if (merged.getFirstRow() >= header.line()
          && merged.getLastRow() > merged.getFirstRow()
          && header.positions().values().stream().anyMatch(merged::containsColumn)) {
        diagnostics.add(
            sheet.locationOf(merged.getFirstRow() + 1, merged.getFirstColumn()),
            "The cells %s are merged, so only the first row has the value. Unmerge them, and fill in each."
                .formatted(merged.formatAsString()));
      }
    }
  }

  private void warnAt(int line, int position, String message) {
    if (++warnings <= MAX_WARNINGS) {
      warn.accept(header.grid().locationOf(line, position).shortForm() + ": " + message);
    } else if (warnings == MAX_WARNINGS + 1) {
      warn.accept(fileName + ": further warnings about single rows are not listed.");
    }
  }

  private int positionOf(String column) {
    return header.positions().getOrDefault(column, 0);
  }

  /** One row of data. A cell that cannot be read is reported, and gives null. */
  public final class Row {
    private final GridRow row;

    private Row(GridRow row) {
      this.row = row;
    }

    public int line() {
      return row.line();
    }

    /** The cell's text as it stands. It is empty if the table lacks the column. */
    public String rawText(String column) {
      Integer position = header.positions().get(column);
      return position == null ? "" : row.text(position);
    }

    /** The cell's text. It is empty if the table lacks the column, or the cell is faulty. */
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
              && columns.numeric().contains(column)
              && PADDED_DASH.matcher(row.cells().get(positionOf(column))).matches()
          ? "0"
          : text;
    }

    public <T> @Nullable T required(String column, Function<String, T> reader) {
      if (rawText(column).isEmpty()) {
        reportError(column, "The cell is empty. Fill it in, or delete the row.");
      }
      return optional(column, reader);
    }

    public <T> @Nullable T optional(String column, Function<String, T> reader) {
      String text = text(column);
      if (columns.numeric().contains(column) && decimals.isPointPresumed(text)) {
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

    /** Warns if a figure is outside its range. Only the first such figure of a column is named. */
    public void checkRange(String column, @Nullable BigDecimal amount, ExpectedRange range) {
      if (amount != null && !range.admits(amount) && columnsOutOfRange.add(column)) {
        range.check(column, amount, warning -> warn(column, warning));
      }
    }

    /** Warns of a price of zero, which in a table of quotes most often stands for no quote. */
    public void checkNotZero(String column, double price) {
      if (price == 0) {
        warn(
            column,
            column + " is 0, and counts as a price. If there was no quote, delete the row.");
      }
    }

    void warn(String column, String warning) {
      warnAt(line(), positionOf(column), warning);
    }

    public void reportError(String column, String advice) {
      diagnostics.add(
          header.grid().locationOf(line(), positionOf(column)),
          column
              + ": "
              + advice
              + (columns.numeric().contains(column) ? shape.likelyCause(row) : ""));
    }
  }

  /** A reader of the dates and times in a column. */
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

  /** A reader of numbers in this unit. */
  public Function<String, BigDecimal> numbers(Unit unit) {
    return text -> decimals.read(text, unit);
  }

  /** A reader of numbers in this unit that are not below zero. */
  public Function<String, BigDecimal> nonNegativeNumbers(Unit unit) {
    return text -> {
      BigDecimal amount = decimals.read(text, unit);
      if (amount.signum() < 0) {
        throw new InvalidValueException(Texts.quote(text) + " is below zero. Give zero or more.");
      }
      return amount;
    };
  }

  /** As {@link #amounts}, for a column in which a dash can mean nothing but zero. */
  public Function<String, BigDecimal> nonNegativeNumbersOrDash(Unit unit) {
    Function<String, BigDecimal> amounts = nonNegativeNumbers(unit);
    return text ->
        text.length() == 1 && Texts.plain(text).equals("-") ? BigDecimal.ZERO : amounts.apply(text);
  }
}
