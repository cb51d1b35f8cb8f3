package tariff.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;
import tariff.io.file.UserFile;
import tariff.util.Texts;

/**
 * The header row of a table, and where each known column stands in it.
 *
 * @param grid the sheet, or the reading of a text file, that has this header
 */
record TableHeader(Grid grid, GridRow row, Map<String, Integer> positions) {
  /** A title and notes may take up this many rows above the header. */
  static final int MAX_ROWS_ABOVE = 50;

  /**
   * Finds the row that names the most columns, on any sheet or with any separator.
   *
   * @throws InvalidInputException if there is none, a column is missing, or two visible sheets hold
   *     the table
   */
  static TableHeader find(UserFile file, TableSchema columns, Consumer<String> warn) {
    List<? extends Grid> grids =
        file.isWorkbook() ? SheetGrid.allIn(file) : DelimitedGrid.candidates(file);
    List<TableHeader> found =
        grids.stream()
            .flatMap(grid -> bestIn(grid, columns).stream())
            .sorted(Comparator.comparing((TableHeader each) -> -each.positions.size()))
            .toList();
    if (found.isEmpty()) {
      throw notFound(file, grids, columns);
    }
    TableHeader header = file.isWorkbook() ? chooseSheet(found, columns, warn) : found.get(0);
    header.check(columns, SourceText.fileName(file.name()), warn);
    return header;
  }

  private static Optional<TableHeader> bestIn(Grid grid, TableSchema columns) {
    List<TableHeader> found = new ArrayList<>();
    grid.visitRows(
        row -> {
          TableHeader header = new TableHeader(grid, row, columns.positionsIn(row.cells()));
          found.add(header);
          return row.line() <= MAX_ROWS_ABOVE && !header.isComplete(columns);
        });
    return found.stream()
        .filter(header -> header.positions.size() > 1)
        .max(Comparator.comparingInt(header -> header.positions.size()));
  }

  private boolean isComplete(TableSchema columns) {
    return positions.size() >= columns.required().size();
  }

  private static InvalidInputException notFound(
      UserFile file, List<? extends Grid> grids, TableSchema columns) {
    List<Location> quotes = new ArrayList<>();
    Grid first = grids.isEmpty() ? null : grids.get(0);
    if (first instanceof DelimitedGrid) {
      first.visitRows(
          row -> {
            if (row.unclosedQuote() || String.join("", row.cells()).contains("\n")) {
              quotes.add(first.locationOf(row.line(), 0));
            }
            return row.line() <= MAX_ROWS_ABOVE;
          });
    }
    return quotes.isEmpty()
        ? new InvalidInputException(
            Location.of(file.name()),
            "No header row was found. Begin the table with: "
                + String.join(",", columns.required()))
        : new InvalidInputException(
            quotes.get(0),
            "No header row was found, and a quote on this line is not closed. Close or delete it.");
  }

  private static TableHeader chooseSheet(
      List<TableHeader> found, TableSchema columns, Consumer<String> warn) {
    List<TableHeader> complete = found.stream().filter(each -> each.isComplete(columns)).toList();
    List<TableHeader> visible = complete.stream().filter(each -> !each.sheet().isHidden()).toList();
    if (visible.size() > 1) {
      throw new InvalidInputException(
          visible.get(1).at(0),
          "A second sheet holds such a table, besides %s. Delete or hide the one that is not meant."
              .formatted(Texts.quote(visible.get(0).sheet().name())));
    }
    // A sheet that lacks one column is most likely a copy with a slip in its header.
    List<TableHeader> candidates =
        found.stream()
            .filter(each -> each.positions.size() >= columns.required().size() - 1)
            .toList();
    return SheetGrid.choose(candidates.isEmpty() ? found : candidates, TableHeader::sheet, warn);
  }

  private SheetGrid sheet() {
    return (SheetGrid) grid;
  }

  private void check(TableSchema columns, String file, Consumer<String> warn) {
    Diagnostics diagnostics = new Diagnostics();
    Set<String> accounted = new HashSet<>(positions.keySet());
    for (int i = 0; i < row.cells().size(); i++) {
      String heading = row.text(i);
      if (positions.containsValue(i) || heading.isEmpty()) {
        continue;
      }
      String doubled = columns.named(heading).orElse(null);
      String meant = columns.resembled(heading, positions.keySet()).orElse(null);
      if (doubled != null) {
        diagnostics.add(at(i), "The column '" + doubled + "' is there twice. Keep one.");
      } else if (!columns.export() && meant == null) {
        warn.accept(file + ": the column " + Texts.quote(heading) + " is ignored.");
      } else if (!columns.export()) {
        accounted.add(meant);
        diagnostics.add(
            at(i),
            "The column %s looks like '%s'. Spell it so, or rename it to something unlike."
                .formatted(Texts.quote(heading), meant));
      }
    }
    for (String column : columns.required()) {
      if (!accounted.contains(column)) {
        diagnostics.add(at(0), "The column '" + column + "' is missing. Add it.");
      }
    }
    diagnostics.throwIfAny();
  }

  int line() {
    return row.line();
  }

  Location at(int position) {
    return grid.locationOf(line(), position);
  }

  /** A column's heading as the file writes it, or empty text if the file lacks the column. */
  String heading(String column) {
    Integer position = positions.get(column);
    return position == null ? "" : row.text(position);
  }

  /** The positions of those of these columns that the table has, from the left. */
  List<Integer> positionsOf(List<String> columns) {
    return columns.stream().map(positions::get).filter(Objects::nonNull).sorted().toList();
  }

  /** The number of cells up to the last one that has a heading. */
  int namedWidth() {
    int width = row.cells().size();
    while (row.text(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
