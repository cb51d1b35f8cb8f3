package tariff.input;

import java.math.BigDecimal;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tariff.model.Figure;
import tariff.model.Location;
import tariff.model.Misread;
import tariff.model.Names;

/** A small sheet whose figures are found by the words beside and above them. */
final class LabelledSheet {
  private static final int MOST_ROWS = 1_000;

  private final SheetGrid grid;
  private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();

  /** A cell that is not empty. */
  record Cell(String text, int line, int column, String name, Location at) {
    Optional<BigDecimal> number() {
      try {
        return Optional.of(Figure.parse(text).amount());
      } catch (Misread e) {
        return Optional.empty();
      }
    }

    /** Its letters and digits, in lower case. */
    String key() {
      return Names.key(text);
    }
  }

  LabelledSheet(SheetGrid grid) {
    this.grid = grid;
    grid.walk(
        (line, cells) -> {
          rows.put(line, cells);
          return line < MOST_ROWS;
        });
  }

  Location at() {
    return Location.of(grid.file() + ":'" + grid.name() + "'");
  }

  Optional<Cell> cell(int line, int column) {
    List<String> row = rows.getOrDefault(line, List.of());
    String text = column < row.size() ? Names.plain(row.get(column)) : "";
    return text.isEmpty()
        ? Optional.empty()
        : Optional.of(new Cell(text, line, column, grid.cell(line, column), grid.at(line, column)));
  }

  List<Cell> row(int line) {
    return IntStream.range(0, rows.getOrDefault(line, List.of()).size())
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
    return labels().stream()
        .filter(cell -> cell.key().matches(pattern))
        .flatMap(label -> row(label.line).stream().skip(1))
        .filter(cell -> cell.number().isPresent())
        .findFirst();
  }

  /** The nearest row above a line that passes the test. */
  Optional<List<Cell>> headingsAbove(int line, Predicate<List<Cell>> test) {
    return rows.headMap(line, false).descendingKeySet().stream()
        .map(this::row)
        .filter(test)
        .findFirst();
  }
}
