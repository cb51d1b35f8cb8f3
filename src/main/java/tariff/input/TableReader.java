package tariff.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tariff.model.BadInput;
import tariff.model.Figure;
import tariff.model.Location;
import tariff.model.Misread;
import tariff.model.Names;
import tariff.model.Problems;
import tariff.model.Source;
import tariff.model.Unit;

/** Reads a table as people save it: finds its header, then hands over its rows by column name. */
final class TableReader {
  static final int MOST_ROWS = 2_000_000;

  private static final int ROWS_ABOVE_HEADER = 50;

  private final Grid grid;
  private final Problems problems;
  private final int headerLine;
  private final List<String> headings;
  private final Map<String, Integer> positions = new HashMap<>();
  private final Decimals decimals;
  private final boolean export;
  private int usualWidth;
  private int rows;

  private record Header(Grid grid, int line, List<String> cells, long known) {}

  /**
   * Finds the header.
   *
   * @throws BadInput if it is missing or faulty, or the table is too long
   */
  TableReader(UserFile file, Columns columns, Problems problems, Consumer<String> warn) {
    this.problems = problems;
    export = columns.export();
    Header header = header(file, columns);
    if (file.mayBeGarbled()) {
      warn.accept(
          Source.fileName(file.name())
              + " is read as Windows-1252, and its names may be garbled. Save it as UTF-8.");
    }
    grid = header.grid;
    headerLine = header.line;
    headings = header.cells;
    place(columns, Source.fileName(file.name()), warn);
    problems.throwIfAny();
    List<Integer> numeric =
        columns.numeric().stream().map(positions::get).filter(Objects::nonNull).toList();
    decimals = new Decimals(grid, headerLine, numeric);
  }

  private static Header header(UserFile file, Columns columns) {
    Location at = Location.of(file.name());
    if (!columns.export() && !file.isZip() && file.lineCount() > MOST_ROWS + ROWS_ABOVE_HEADER) {
      throw tooLong(at);
    }
    List<Header> found = new ArrayList<>();
    for (Grid grid : file.isZip() ? SheetGrid.sheets(file) : DelimitedGrid.candidates(file)) {
      grid.walk(
          (line, cells) -> {
            long known = cells.stream().flatMap(c -> columns.named(c).stream()).distinct().count();
            found.add(new Header(grid, line, cells, known));
            return line <= ROWS_ABOVE_HEADER && known < columns.required().size();
          });
    }
    List<Header> whole =
        found.stream()
            .filter(header -> file.isZip() && header.known >= columns.required().size())
            .toList();
    if (whole.size() > 1) {
      throw new BadInput(
          whole.get(1).grid.at(whole.get(1).line, 0),
          "A second sheet holds such a table. Keep one, so that none is overlooked.");
    }
    return found.stream()
        .filter(header -> header.known > 1)
        .max(Comparator.comparingLong(Header::known))
        .orElseThrow(
            () ->
                new BadInput(
                    at,
                    "No header row was found. Begin the table with: "
                        + String.join(",", columns.required())));
  }

  private static BadInput tooLong(Location at) {
    return new BadInput(
        at, String.format(Locale.US, "The table is over the limit of %,d rows.", MOST_ROWS));
  }

  private void place(Columns columns, String file, Consumer<String> warn) {
    Map<Integer, String> others = new TreeMap<>();
    for (int i = 0; i < headings.size(); i++) {
      String heading = headings.get(i);
      String column = columns.named(heading).orElse(null);
      if (column == null) {
        others.put(i, heading);
      } else if (positions.put(column, i) != null) {
        problems.add(
            grid.at(headerLine, i), "The column '" + column + "' is there twice. Keep one.");
      }
    }
    Set<String> accounted = new HashSet<>(positions.keySet());
    others.values().removeIf(heading -> export || Names.plain(heading).isEmpty());
    others.forEach(
        (i, heading) -> {
          String meant = columns.resembled(heading, positions.keySet()).orElse(null);
          if (meant == null) {
            warn.accept(file + ": the column " + Names.quote(heading) + " is ignored.");
          } else {
            accounted.add(meant);
            problems.add(
                grid.at(headerLine, i),
                "The column %s looks like '%s'. Spell it so, or rename it to something unlike."
                    .formatted(Names.quote(heading), meant));
          }
        });
    for (String column : columns.required()) {
      if (!accounted.contains(column)) {
        problems.add(grid.at(headerLine, 0), "The column '" + column + "' is missing. Add it.");
      }
    }
  }

  boolean has(String column) {
    return positions.containsKey(column);
  }

  /** Refuses a heading such as "price ($/kW-month)" whose unit is not the column's. */
  void requireUnit(String column, Unit unit) {
    Integer position = positions.get(column);
    String written = position == null ? "" : Columns.unitIn(headings.get(position)).strip();
    if (position != null && !written.isEmpty()) {
      try {
        Figure.parse("1 " + (written.matches("[IU]CAP") ? "MW " : "") + written).in(unit);
      } catch (Misread e) {
        problems.add(
            grid.at(headerLine, position),
            "The heading says %s, but '%s' is in %s. Convert the figures, and correct the heading."
                .formatted(Names.quote(written), column, unit));
      }
    }
  }

  void forEach(Consumer<Row> reader) {
    grid.walk(
        (line, cells) -> {
          if (line > headerLine && !isBlank(cells, 0)) {
            if (++rows > MOST_ROWS && !export) {
              throw tooLong(grid.at(line, 0));
            }
            if (fits(line, cells)) {
              reader.accept(new Row(line, cells));
            }
          }
          return true;
        });
  }

  /** An unquoted 1,000 makes a row one cell too long, and moves every figure after it. */
  private boolean fits(int line, List<String> cells) {
    if (usualWidth == 0) {
      usualWidth = Math.max(headings.size(), cells.size());
    }
    int named = headings.size();
    while (headings.get(named - 1).isBlank()) {
      named--;
    }
    if (cells.size() <= usualWidth && isBlank(cells, named)) {
      return true;
    }
    problems.add(
        grid.at(line, named),
        "This row has more cells than the header's %s. Put a value that holds a separator, like \"1,000\", in quotes."
            .formatted(named));
    return false;
  }

  private static boolean isBlank(List<String> cells, int from) {
    for (int i = from; i < cells.size(); i++) {
      if (!trim(cells.get(i)).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Also takes off the non-breaking and invisible characters that come with pasted text. */
  static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isSpace(cell.charAt(from))) {
      from++;
    }
    while (to > from && isSpace(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isSpace(char c) {
    return c <= ' '
        || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  /** One row of data. A cell that cannot be read is reported, and gives null. */
  final class Row {
    private final int line;
    private final List<String> cells;

    private Row(int line, List<String> cells) {
      this.line = line;
      this.cells = cells;
    }

    int line() {
      return line;
    }

    /** Empty where the cell, or the whole column, is. */
    String text(String column) {
      Integer position = positions.get(column);
      return position == null || position >= cells.size() ? "" : trim(cells.get(position));
    }

    <T> @Nullable T required(String column, Function<String, T> reader) {
      if (text(column).isEmpty()) {
        fault(column, "The cell is empty. Fill it in, or delete the row.");
      }
      return optional(column, reader);
    }

    <T> @Nullable T optional(String column, Function<String, T> reader) {
      String text = text(column);
      try {
        return text.isEmpty() ? null : reader.apply(text);
      } catch (Misread e) {
        fault(column, e.advice());
        return null;
      }
    }

    void fault(String column, String advice) {
      problems.add(grid.at(line, positions.getOrDefault(column, 0)), column + ": " + advice);
    }
  }

  /** A reader of the dates and times in a column. */
  Timestamps timestamps(String column) {
    return new Timestamps(
        visitor ->
            grid.walk(
                (line, cells) ->
                    line <= headerLine || visitor.test(new Row(line, cells).text(column))));
  }

  /** A reader of numbers in this unit. */
  Function<String, BigDecimal> signed(Unit unit) {
    return text -> decimals.read(text, unit);
  }

  /** A reader of numbers in this unit that are not below zero. */
  Function<String, BigDecimal> amounts(Unit unit) {
    return text -> {
      BigDecimal amount = decimals.read(text, unit);
      if (amount.signum() < 0) {
        throw new Misread(Names.quote(text) + " is below zero. Give zero or more.");
      }
      return amount;
    };
  }
}
