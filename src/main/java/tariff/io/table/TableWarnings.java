package tariff.io.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Issues the warnings about a table's rows and hidden cells, and limits how many are listed. */
final class TableWarnings {
  private static final int MAX_WARNINGS = 5;

  private final String fileName;
  private final TableHeader header;
  private final Consumer<String> warn;
  private final List<Integer> hiddenLines = new ArrayList<>();
  private int rowWarningCount;

  TableWarnings(String fileName, TableHeader header, Consumer<String> warn) {
    this.fileName = fileName;
    this.header = header;
    this.warn = warn;
  }

  /** Warns about one cell, unless the limit on such warnings has been reached. */
  void warnAt(int line, int position, String message) {
    if (++rowWarningCount <= MAX_WARNINGS) {
      warn.accept(header.grid().locationOf(line, position).shortForm() + ": " + message);
    } else if (rowWarningCount == MAX_WARNINGS + 1) {
      warn.accept(fileName + ": further warnings about single rows are not listed.");
    }
  }

  void recordHiddenRow(int line) {
    hiddenLines.add(line);
  }

  /** Warns of the hidden rows that were recorded, and of known columns that are hidden. */
  void warnOfHiddenCells(SheetGrid sheet, TableSchema schema) {
    if (!hiddenLines.isEmpty()) {
      String listed =
          hiddenLines.stream().limit(MAX_WARNINGS).map(String::valueOf).collect(joining(", "));
      int more = hiddenLines.size() - MAX_WARNINGS;
      warn.accept(
          "%s: hidden or filtered rows count like any other: row %s%s. Delete a row that should not count."
              .formatted(fileName, listed, more > 0 ? " and " + more + " more" : ""));
    }
    for (String column : schema.all()) {
      Integer position = header.positions().get(column);
      if (position != null && sheet.isHiddenColumn(position)) {
        warn.accept(
            "%s: the column '%s' is hidden, and counts like any other."
                .formatted(fileName, column));
      }
    }
  }
}
