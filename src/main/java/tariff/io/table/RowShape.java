package tariff.io.table;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Diagnostics;

/**
 * Detects the rows of a table whose cells have shifted away from their headings.
 *
 * <p>In a text file, a stray quote joins rows into one cell, and a separator inside an unquoted
 * value, as in {@code 9,000}, moves every later cell to the right. Both leave valid CSV, so they
 * are recognised by how the row differs from the header and from the other rows.
 */
final class RowShape {
  private static final Pattern NUMBER = Pattern.compile("[-+$(]*\\s*\\d[\\d.,]*\\)?");
  private static final Pattern LEADING_DIGITS = Pattern.compile("[-+$(]*\\s*[1-9]\\d{0,2}");
  private static final Pattern THOUSANDS = Pattern.compile("\\d{3}(\\.\\d+)?\\)?");
  private static final Pattern DIGITS = Pattern.compile("-?\\d+");

  private final TableHeader header;
  private final TableSchema schema;
  private final Diagnostics diagnostics;
  private final BiConsumer<Integer, String> warn;
  private final List<Integer> numericPositions;
  private final int lastRequiredPosition;
  private final int namedWidth;
  private final QuoteChecker quotes;
  private int firstRowWidth;
  private @Nullable RowStats stats;

  /** Statistics of all data rows. They take a pass over the table, so are computed on first use. */
  private static final class RowStats {
    int minWidth = Integer.MAX_VALUE;
    int maxWidth;
    boolean everyRowMaySplitANumber = true;

    /** The columns, after the last required one, that hold a number in some unshifted row. */
    final BitSet withNumbers = new BitSet();

    final BitSet withWords = new BitSet();
    final BitSet withBlanks = new BitSet();
  }

  /**
   * Prepares to check the rows under a header.
   *
   * @param warn receives the line and the message for a row that is doubtful but is still read
   */
  RowShape(
      TableHeader header,
      TableSchema schema,
      Diagnostics diagnostics,
      BiConsumer<Integer, String> warn) {
    this.header = header;
    this.schema = schema;
    this.diagnostics = diagnostics;
    this.warn = warn;
    numericPositions = header.positionsOf(schema.numeric());
    lastRequiredPosition = Collections.max(header.positionsOf(schema.required()));
    namedWidth = header.namedWidth();
    quotes = new QuoteChecker(namedWidth, schema.required().size(), warn);
  }

  /** Reports a row of data above the header, which would otherwise be skipped as a title. */
  void checkAboveHeader(GridRow row) {
    List<Integer> required = header.positionsOf(schema.required());
    if (required.stream().noneMatch(i -> row.text(i).isEmpty())
        && required.stream().filter(numericPositions::contains).allMatch(i -> isNumber(row.text(i)))
        && row.cells().size() > lastRequiredPosition) {
      reject(
          row,
          "This row looks like data, but stands above the header on line %s. Move the header to the top."
              .formatted(header.line()));
    }
  }

  /** Returns whether the row's cells line up with the header. If not, reports the cause. */
  boolean accepts(GridRow row) {
    if (!(header.grid() instanceof DelimitedGrid grid)) {
      return row.isBlankFrom(namedWidth)
          || reject(
              row,
              "This row has a value to the right of the last heading. Give that column a heading,"
                  + " or delete the value.");
    }
    return checkQuotes(row, grid.separator())
        && checkWidth(row)
        && (grid.separator() != ',' || checkSplitNumbers(row));
  }

  /** Returns whether the header is free of stray quotes. If not, reports the quote. */
  boolean acceptsHeader() {
    return !(header.grid() instanceof DelimitedGrid grid)
        || checkQuotes(header.row(), grid.separator());
  }

  private boolean checkQuotes(GridRow row, char separator) {
    String error = quotes.findError(row, separator);
    return error == null || reject(row, error);
  }

  private boolean checkWidth(GridRow row) {
    int width = row.cells().size();
    int headerWidth = header.row().cells().size();
    if (firstRowWidth == 0) {
      firstRowWidth = Math.max(headerWidth, width);
    }
    if (schema.isExport()
        && width <= Collections.max(header.positions().values())
        && stats().maxWidth > width) {
      return reject(
          row,
          "This row has fewer cells than the others, and may be cut short. Download the file again,"
              + " or delete the row.");
    }
    boolean fits = width <= firstRowWidth && row.isBlankFrom(namedWidth);
    // Empty cells at the end are harmless only if no value can have moved into another column.
    if (fits && width > headerWidth && !row.isBlankFrom(lastRequiredPosition + 1)) {
      boolean othersAreNarrower = stats().minWidth < width;
      fits = othersAreNarrower ? !maySplitAValue(row) : !stats().everyRowMaySplitANumber;
      if (fits && othersAreNarrower) {
        warn.accept(
            row.line(),
            "This row has more cells than the header. Check that each value stands in its column.");
      }
    }
    return fits
        || reject(
            row,
            "This row has more cells than the header's %s. Put a value that holds a separator, like \"1,000\", in quotes."
                .formatted(namedWidth));
  }

  /** Returns whether a comma may have split a number, or a name such as "Acme, Inc.". */
  private boolean maySplitAValue(GridRow row) {
    return findSplitNumber(row) >= 0
        || row.cells().stream().anyMatch(cell -> cell.startsWith(" ") && !cell.isBlank())
        || numericPositions.stream()
            .anyMatch(
                i ->
                    DIGITS.matcher(row.text(i)).matches()
                        && DIGITS.matcher(row.text(i + 1)).matches()
                        && isNumber(row.text(Math.max(i, lastRequiredPosition) + 1)));
  }

  /**
   * Checks for an unquoted number such as {@code 9,000}. The check of the width can miss it,
   * because a row that omits its empty last cells is still no wider than the header.
   */
  private boolean checkSplitNumbers(GridRow row) {
    for (int i : numericPositions) {
      if (looksSplit(row, i)
          && row.text(i + 1).startsWith("0")
          && (numericPositions.contains(i + 1) || row.text(i + 1).startsWith("000"))) {
        return reject(row, splitAdvice(row, i));
      }
    }
    int split = findSplitNumber(row);
    // If the number is split, the last figure has moved one column to the right, to here.
    int shiftedTo = Math.max(split, lastRequiredPosition) + 1;
    if (split < 0 || stats().withNumbers.get(shiftedTo)) {
      return true;
    }
    boolean othersEndSooner = stats().minWidth <= shiftedTo;
    if (numericPositions.contains(shiftedTo)
        ? othersEndSooner && row.text(shiftedTo).equals("0")
        : othersEndSooner || stats().withWords.get(shiftedTo)) {
      return reject(row, splitAdvice(row, split));
    }
    if (numericPositions.contains(shiftedTo)
        ? othersEndSooner
        : stats().withBlanks.get(shiftedTo)) {
      warn.accept(row.line(), splitAdvice(row, split));
    }
    return true;
  }

  /**
   * Returns the first position whose cell and the next could be one split number, or -1. The row
   * must also have a number in the column into which the split would have pushed its last one.
   */
  private int findSplitNumber(GridRow row) {
    for (int i : numericPositions) {
      if (looksSplit(row, i) && isNumber(row.text(Math.max(i, lastRequiredPosition) + 1))) {
        return i;
      }
    }
    return -1;
  }

  private static boolean looksSplit(GridRow row, int position) {
    if (position + 1 >= row.cells().size()) {
      return false;
    }
    // The lengths are tested first, because this runs for every row.
    String next = row.cells().get(position + 1);
    return (next.length() == 3 || (next.length() > 3 && next.charAt(3) < '0'))
        && row.cells().get(position).length() <= 6
        && THOUSANDS.matcher(next).matches()
        && LEADING_DIGITS.matcher(row.text(position)).matches();
  }

  private static String splitAdvice(GridRow row, int position) {
    return "%1$s,%2$s could be one number or two cells. If it is one, write %1$s%2$s or put it in quotes. If it is two, write %1$s.0."
        .formatted(row.text(position), row.text(position + 1));
  }

  /** Returns advice to append to a cell's error if the row may hold a split number, or else "". */
  String likelyCause(GridRow row) {
    int split =
        header.grid() instanceof DelimitedGrid grid && grid.separator() == ','
            ? findSplitNumber(row)
            : -1;
    return split < 0 ? "" : " " + splitAdvice(row, split);
  }

  private RowStats stats() {
    if (stats == null) {
      RowStats computed = new RowStats();
      header
          .grid()
          .visitRows(
              row -> {
                if (row.line() > header.line() && !row.isBlankFrom(0)) {
                  accumulate(computed, row);
                }
                return true;
              });
      stats = computed;
    }
    return stats;
  }

  private void accumulate(RowStats computed, GridRow row) {
    computed.minWidth = Math.min(computed.minWidth, row.cells().size());
    computed.maxWidth = Math.max(computed.maxWidth, row.cells().size());
    boolean maySplit = findSplitNumber(row) >= 0;
    computed.everyRowMaySplitANumber &= maySplit;
    for (int i = lastRequiredPosition + 1; i < namedWidth && !maySplit; i++) {
      String text = row.text(i);
      (text.isEmpty()
              ? computed.withBlanks
              : isNumber(text) ? computed.withNumbers : computed.withWords)
          .set(i);
    }
  }

  static boolean isNumber(String text) {
    return !text.isEmpty() && NUMBER.matcher(text).matches();
  }

  private boolean reject(GridRow row, String message) {
    diagnostics.add(
        header.grid().locationOf(row.line(), row.isBlankFrom(namedWidth) ? 0 : namedWidth),
        message);
    return false;
  }
}
