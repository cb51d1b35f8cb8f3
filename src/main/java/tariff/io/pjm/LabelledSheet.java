package tariff.io.pjm;

import java.math.BigDecimal;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.io.table.CellValue;
import tariff.io.table.GridRow;
import tariff.io.table.SheetGrid;
import tariff.model.NumberLiteral;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * A small sheet, held in memory, whose numbers are looked up by their row labels and column
 * headings instead of by address.
 *
 * <p>A label is the first non-empty cell of a row. Patterns are regular expressions that are
 * matched against {@link Cell#key}.
 */
final class LabelledSheet {
  private static final int MAX_ROWS = 1_000;

  private final SheetGrid grid;
  private final NavigableMap<Integer, GridRow> rows;

  /**
   * A cell that is not empty.
   *
   * @param address the cell's address with the sheet's name, such as {@code 'Net CONE'!I40}
   * @param hidden whether its row or its column is hidden
   */
  record Cell(
      CellValue value, int line, int column, String address, Location location, boolean hidden) {
    /**
     * Matches a formula that is empty, refers to no cell, or ends in a constant: {@code J41*1.1}.
     */
    private static final Pattern TYPED_FORMULA = Pattern.compile("[^A-Za-z]*|.*[-+*/] *[\\d.]+%?");

    String text() {
      return Texts.normalize(value.text());
    }

    /** Returns whether the value was typed in, or its formula ends by applying a typed number. */
    boolean isTyped() {
      return TYPED_FORMULA.matcher(value.formula()).matches();
    }

    /** Returns whether the cell holds a number, or an error in place of one. */
    boolean isFigure() {
      return number().isPresent() || !value.error().isEmpty();
    }

    Optional<BigDecimal> number() {
      try {
        return Optional.of(NumberLiteral.parse(text()).amount());
      } catch (InvalidValueException e) {
        return Optional.empty();
      }
    }

    /** Returns the cell's letters and digits in lower case, for matching against patterns. */
    String key() {
      return NameMatcher.normalize(text());
    }
  }

  private LabelledSheet(SheetGrid grid, NavigableMap<Integer, GridRow> rows) {
    this.grid = grid;
    this.rows = rows;
  }

  /** Loads a sheet's rows, up to {@link #MAX_ROWS}. */
  static LabelledSheet read(SheetGrid grid) {
    NavigableMap<Integer, GridRow> rows = new TreeMap<>();
    grid.visitRows(
        row -> {
          rows.put(row.line(), row);
          return row.line() < MAX_ROWS;
        });
    return new LabelledSheet(grid, rows);
  }

  SheetGrid grid() {
    return grid;
  }

  Location location() {
    return Location.of(grid.file() + ":'" + grid.name() + "'");
  }

  Optional<Cell> cell(int line, int column) {
    GridRow row = rows.get(line);
    if (row == null || row.text(column).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Cell(
            row.details().getOrDefault(column, CellValue.of(row.text(column), "")),
            line,
            column,
            grid.address(line, column),
            grid.locationOf(line, column),
            row.hidden() || grid.isHiddenColumn(column)));
  }

  List<Cell> row(int line) {
    return IntStream.range(0, rows.containsKey(line) ? rows.get(line).cells().size() : 0)
        .boxed()
        .flatMap(column -> cell(line, column).stream())
        .toList();
  }

  /** Returns the first non-empty cell of each row, from the top. */
  List<Cell> labels() {
    return rows.keySet().stream().flatMap(line -> row(line).stream().limit(1)).toList();
  }

  /** Returns the first label that matches the pattern. */
  Optional<Cell> findLabel(String pattern) {
    return labels().stream().filter(cell -> cell.key().matches(pattern)).findFirst();
  }

  /** Returns the first number that stands to the right of a matching label. */
  Optional<Cell> figureBeside(String pattern) {
    return allFiguresBeside(pattern).stream().findFirst();
  }

  /** Returns the first number to the right of each matching label. */
  List<Cell> allFiguresBeside(String pattern) {
    return labels().stream()
        .filter(cell -> cell.key().matches(pattern))
        .flatMap(label -> row(label.line).stream().skip(1).filter(Cell::isFigure).limit(1))
        .toList();
  }

  /** Returns the nearest row above the given line that passes the test. */
  Optional<List<Cell>> headingsAbove(int line, Predicate<List<Cell>> test) {
    return rows.headMap(line, false).descendingKeySet().stream()
        .map(this::row)
        .filter(test)
        .findFirst();
  }
}
