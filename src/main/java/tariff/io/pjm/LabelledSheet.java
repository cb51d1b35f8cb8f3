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

/** A small sheet whose figures are found by the words beside and above them. */
final class LabelledSheet {
  private static final int MAX_ROWS = 1_000;

  private final SheetGrid grid;
  private final NavigableMap<Integer, GridRow> rows = new TreeMap<>();

  /**
   * A cell that is not empty.
   *
   * @param name its address, with the sheet's name
   * @param hidden whether its row or its column is hidden
   */
  record Cell(CellValue value, int line, int column, String name, Location at, boolean hidden) {
    /** A formula that names no cell, or that ends by applying a number, as in {@code J41*1.1}. */
    private static final Pattern HAND_MADE = Pattern.compile("[^A-Za-z]*|.*[-+*/] *[\\d.]+%?");

    String text() {
      return Texts.plain(value.text());
    }

    /** Whether someone typed the figure, or a number that changes it. */
    boolean isTyped() {
      return HAND_MADE.matcher(value.formula()).matches();
    }

    /** Whether the cell is meant to hold a number, even if it shows an error. */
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

    /** Its letters and digits, in lower case. */
    String key() {
      return NameMatcher.normalize(text());
    }
  }

  LabelledSheet(SheetGrid grid) {
    this.grid = grid;
    grid.visitRows(
        row -> {
          rows.put(row.line(), row);
          return row.line() < MAX_ROWS;
        });
  }

  SheetGrid grid() {
    return grid;
  }

  Location at() {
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

  /** The first cell of each row, from the top. */
  List<Cell> labels() {
    return rows.keySet().stream().flatMap(line -> row(line).stream().limit(1)).toList();
  }

  /** The first label whose key matches. */
  Optional<Cell> label(String pattern) {
    return labels().stream().filter(cell -> cell.key().matches(pattern)).findFirst();
  }

  /** The first number to the right of such a label. */
  Optional<Cell> beside(String pattern) {
    return allBeside(pattern).stream().findFirst();
  }

  /** The first number to the right of each such label. */
  List<Cell> allBeside(String pattern) {
    return labels().stream()
        .filter(cell -> cell.key().matches(pattern))
        .flatMap(label -> row(label.line).stream().skip(1).filter(Cell::isFigure).limit(1))
        .toList();
  }

  /** The nearest row above a line that passes the test. */
  Optional<List<Cell>> headingsAbove(int line, Predicate<List<Cell>> test) {
    return rows.headMap(line, false).descendingKeySet().stream()
        .map(this::row)
        .filter(test)
        .findFirst();
  }
}
