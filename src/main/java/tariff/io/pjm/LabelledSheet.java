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

  /** The cells that are not empty, by line and from the left. */
  private final NavigableMap<Integer, List<Cell>> rows;

  /**
   * A cell that is not empty.
   *
   * @param key the cell's letters and digits in lower case, for matching against patterns
   * @param address the cell's address with the sheet's name, such as {@code 'Net CONE'!I40}
   * @param hidden whether its row or its column is hidden
   */
  record Cell(
      CellValue value,
      String key,
      int line,
      int column,
      String address,
      Location location,
      boolean hidden) {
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
  }

  private LabelledSheet(SheetGrid grid, NavigableMap<Integer, List<Cell>> rows) {
    this.grid = grid;
    this.rows = rows;
  }

  /** Loads a sheet's rows, up to {@link #MAX_ROWS}. */
  static LabelledSheet read(SheetGrid grid) {
    NavigableMap<Integer, List<Cell>> rows = new TreeMap<>();
    grid.visitRows(
        row -> {
          rows.put(row.line(), cellsOf(grid, row));
          return row.line() < MAX_ROWS;
        });
    return new LabelledSheet(grid, rows);
  }

  private static List<Cell> cellsOf(SheetGrid grid, GridRow row) {
    return IntStream.range(0, row.cells().size())
        .filter(column -> !row.text(column).isEmpty())
        .mapToObj(column -> cellOf(grid, row, column))
        .toList();
  }

  private static Cell cellOf(SheetGrid grid, GridRow row, int column) {
    CellValue value = row.details().getOrDefault(column, CellValue.of(row.text(column), ""));
    return new Cell(
        value,
        NameMatcher.normalize(Texts.normalize(value.text())),
        row.line(),
        column,
        grid.address(row.line(), column),
        grid.locationOf(row.line(), column),
        row.hidden() || grid.isHiddenColumn(column));
  }

  SheetGrid grid() {
    return grid;
  }

  Location location() {
    return Location.of(grid.file() + ":'" + grid.name() + "'");
  }

  Optional<Cell> cell(int line, int column) {
    return row(line).stream().filter(cell -> cell.column() == column).findFirst();
  }

  List<Cell> row(int line) {
    return rows.getOrDefault(line, List.of());
  }

  /** Returns the first non-empty cell of each row, from the top. */
  List<Cell> labels() {
    return rows.values().stream().flatMap(row -> row.stream().limit(1)).toList();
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
    return rows.headMap(line, false).descendingMap().values().stream().filter(test).findFirst();
  }
}
