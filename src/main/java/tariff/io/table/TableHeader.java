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
import org.apache.poi.ss.util.CellRangeAddress;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;
import tariff.io.file.UserFile;
import tariff.model.NumberLiteral;
import tariff.model.Unit;
import tariff.util.Texts;

/**
 * The header row of a table, with the position of each known column in it.
 *
 * @param grid the sheet, or the text file with its separator, in which the header was found
 * @param positions the position of each column, from 0, by its name in the {@link TableSchema}
 */
record TableHeader(Grid grid, GridRow row, Map<String, Integer> positions) {
  /** A title and notes may take up this many rows above the header. */
  static final int MAX_ROWS_ABOVE = 50;

  /**
   * Finds the row that names the most columns, trying every sheet or every separator.
   *
   * @throws InvalidInputException if there is no header, a column is missing, duplicated or
   *     misspelt, or two visible sheets hold the table
   */
  static TableHeader find(UserFile file, TableSchema schema, Consumer<String> warn) {
    List<? extends Grid> grids =
        file.isWorkbook() ? SheetGrid.allIn(file) : DelimitedGrid.candidates(file);
    List<TableHeader> found =
        grids.stream()
            .flatMap(grid -> findBestHeader(grid, schema).stream())
            .sorted(Comparator.comparing((TableHeader each) -> -each.positions.size()))
            .toList();
    if (found.isEmpty()) {
      throw notFound(file, grids, schema);
    }
    TableHeader header = file.isWorkbook() ? chooseSheet(found, schema, warn) : found.get(0);
    header.checkColumns(schema, SourceText.fileName(file.name()), warn);
    return header;
  }

  private static Optional<TableHeader> findBestHeader(Grid grid, TableSchema schema) {
    List<TableHeader> found = new ArrayList<>();
    grid.visitRows(
        row -> {
          TableHeader header = new TableHeader(grid, row, schema.positionsIn(row.cells()));
          found.add(header);
          return row.line() <= MAX_ROWS_ABOVE && !header.isComplete(schema);
        });
    return found.stream()
        .filter(header -> header.positions.size() > 1)
        .max(Comparator.comparingInt(header -> header.positions.size()));
  }

  private boolean isComplete(TableSchema schema) {
    return positions.size() >= schema.required().size();
  }

  private static InvalidInputException notFound(
      UserFile file, List<? extends Grid> grids, TableSchema schema) {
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
            "No header row was found. Begin the table with: " + String.join(",", schema.required()))
        : new InvalidInputException(
            quotes.get(0),
            "No header row was found, and a quote on this line is not closed. Close or delete it.");
  }

  private static TableHeader chooseSheet(
      List<TableHeader> found, TableSchema schema, Consumer<String> warn) {
    List<TableHeader> complete = found.stream().filter(each -> each.isComplete(schema)).toList();
    List<TableHeader> visible = complete.stream().filter(each -> !each.sheet().isHidden()).toList();
    if (visible.size() > 1) {
      throw new InvalidInputException(
          visible.get(1).locationOf(0),
          "A second sheet holds such a table, besides %s. Delete or hide the one that is not meant."
              .formatted(Texts.quote(visible.get(0).sheet().name())));
    }
    // A sheet that lacks just one column is probably a copy with a typo in its header.
    List<TableHeader> candidates =
        found.stream()
            .filter(each -> each.positions.size() >= schema.required().size() - 1)
            .toList();
    return SheetGrid.choose(candidates.isEmpty() ? found : candidates, TableHeader::sheet, warn);
  }

  private SheetGrid sheet() {
    return (SheetGrid) grid;
  }

  private void checkColumns(TableSchema schema, String file, Consumer<String> warn) {
    Diagnostics diagnostics = new Diagnostics();
    Set<String> accountedFor = new HashSet<>(positions.keySet());
    for (int i = 0; i < row.cells().size(); i++) {
      String heading = row.text(i);
      if (positions.containsValue(i) || heading.isEmpty()) {
        continue;
      }
      String duplicate = schema.findColumn(heading).orElse(null);
      String intended = schema.findSimilarColumn(heading, positions.keySet()).orElse(null);
      if (duplicate != null) {
        diagnostics.add(locationOf(i), "The column '" + duplicate + "' is there twice. Keep one.");
      } else if (!schema.isExport() && intended == null) {
        warn.accept(file + ": the column " + Texts.quote(heading) + " is ignored.");
      } else if (!schema.isExport()) {
        accountedFor.add(intended);
        diagnostics.add(
            locationOf(i),
            "The column %s looks like '%s'. Correct its spelling, or give it a clearly different name."
                .formatted(Texts.quote(heading), intended));
      }
    }
    for (String column : schema.required()) {
      if (!accountedFor.contains(column)) {
        diagnostics.add(locationOf(0), "The column '" + column + "' is missing. Add it.");
      }
    }
    diagnostics.throwIfAny();
  }

  /** Reports an error if a column's heading states a unit other than the expected one. */
  void checkUnit(String column, Unit unit, TableSchema schema, Diagnostics diagnostics) {
    String written = TableSchema.unitIn(heading(column)).strip();
    // Skip a heading that matched an alias, such as EIA's: the alias already includes the unit.
    if (!written.isEmpty() && schema.findColumn(heading(column)).isPresent()) {
      try {
        NumberLiteral.parse("1 " + (written.matches("[IU]CAP") ? "MW " : "") + written)
            .amountIn(unit);
      } catch (InvalidValueException e) {
        diagnostics.add(
            locationOf(positions.getOrDefault(column, 0)),
            "The heading says %s, but '%s' is in %s. Convert the figures, and correct the heading."
                .formatted(Texts.quote(written), column, unit));
      }
    }
  }

  /**
   * Reports cells of the table that are merged across rows. A merged cell appears to have its value
   * in every row, but the file holds the value in the first row only.
   */
  void checkMergedCells(SheetGrid sheet, Diagnostics diagnostics) {
    for (CellRangeAddress merged : sheet.mergedRegions()) {
      if (merged.getFirstRow() >= line()
          && merged.getLastRow() > merged.getFirstRow()
          && positions.values().stream().anyMatch(merged::containsColumn)) {
        diagnostics.add(
            sheet.locationOf(merged.getFirstRow() + 1, merged.getFirstColumn()),
            "The cells %s are merged, so only the first row has the value. Unmerge them, and fill in each."
                .formatted(merged.formatAsString()));
      }
    }
  }

  int line() {
    return row.line();
  }

  Location locationOf(int position) {
    return grid.locationOf(line(), position);
  }

  /** Returns a column's heading as written in the file, or "" if the file lacks the column. */
  String heading(String column) {
    Integer position = positions.get(column);
    return position == null ? "" : row.text(position);
  }

  /** Returns the positions of the given columns from left to right, skipping absent ones. */
  List<Integer> positionsOf(List<String> names) {
    return names.stream().map(positions::get).filter(Objects::nonNull).sorted().toList();
  }

  /** Returns the number of cells up to and including the last one that has a heading. */
  int namedWidth() {
    int width = row.cells().size();
    while (row.text(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
