package tariff.io.table;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Diagnostics;

/**
 * Finds the rows of a table whose cells do not stand under the right headings.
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
  private static final String QUOTE_ADVICE =
      " Close or delete the quote. If it is a ditto mark, write the value out.";

  private final TableHeader header;
  private final TableSchema columns;
  private final Diagnostics diagnostics;
  private final BiConsumer<Integer, String> warn;
  private final List<Integer> numeric;
  private final int lastRequired;
  private final int namedWidth;
  private int firstRowWidth;
  private @Nullable Profile profile;

  /** What the rows have in common. It takes a pass over the table, so it is made on first use. */
  private static final class Profile {
    int minWidth = Integer.MAX_VALUE;
    int maxWidth;
    boolean everyRowMaySplitANumber = true;

    /** The columns that hold a number in a row that cannot have been shifted. */
    final BitSet withNumbers = new BitSet();

    final BitSet withWords = new BitSet();
    final BitSet withBlanks = new BitSet();
  }

  /**
   * Prepares to check the rows under a header.
   *
   * @param warn takes the line and the warning for a row that is doubtful, but is read as it stands
   */
  RowShape(
      TableHeader header,
      TableSchema columns,
      Diagnostics diagnostics,
      BiConsumer<Integer, String> warn) {
    this.header = header;
    this.columns = columns;
    this.diagnostics = diagnostics;
    this.warn = warn;
    numeric = header.positionsOf(columns.numeric());
    lastRequired = Collections.max(header.positionsOf(columns.required()));
    namedWidth = header.namedWidth();
  }

  /** Reports a row above the header that holds data, which would otherwise pass for a title. */
  void checkAboveHeader(GridRow row) {
    List<Integer> required = header.positionsOf(columns.required());
    if (required.stream().noneMatch(i -> row.text(i).isEmpty())
        && required.stream().filter(numeric::contains).allMatch(i -> isNumber(row.text(i)))
        && row.cells().size() > lastRequired) {
      refuse(
          row,
          "This row looks like data, but stands above the header on line %s. Move the header to the top."
              .formatted(header.line()));
    }
  }

  /** Whether the row can be read by position. If it cannot, the cause is reported. */
  boolean accepts(GridRow row) {
    if (!(header.grid() instanceof DelimitedGrid grid)) {
      return row.isBlankFrom(namedWidth)
          || refuse(
              row,
              "This row has a value to the right of the last heading. Give that column a heading,"
                  + " or delete the value.");
    }
    return hasSoundQuotes(row, grid.separator())
        && hasSoundWidth(row)
        && (grid.separator() != ',' || hasWholeNumbers(row));
  }

  /** Whether the header's own quotes leave the rows after it alone. */
  boolean acceptsHeader() {
    return !(header.grid() instanceof DelimitedGrid grid)
        || hasSoundQuotes(header.row(), grid.separator());
  }

  private boolean hasSoundQuotes(GridRow row, char separator) {
    int width = row.cells().size();
    if (row.unclosedQuote()) {
      if (width < namedWidth
          || row.text(width - 1).lines().count() > 1
          || row.cells().get(width - 1).matches("[ \t]*\\R[\\s\\S]*\\S[\\s\\S]*")) {
        return refuse(row, "A quote on this line is never closed." + QUOTE_ADVICE);
      }
      warn.accept(row.line(), "A quote is never closed, so its cell runs to the end of the line.");
    }
    for (int i = 0; i < width; i++) {
      String cell = row.cells().get(i);
      if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0) && holdsCells(cell, separator)) {
        return refuse(
            row,
            "A quote on this line is not closed until a later line, so the rows up to there would"
                + " be lost."
                + QUOTE_ADVICE);
      }
      if (width < namedWidth && !cell.isEmpty() && cell.charAt(0) == separator) {
        return refuse(row, "Two quotes on this line join the cells between them." + QUOTE_ADVICE);
      }
    }
    return true;
  }

  /** A note may run over lines, but it does not have a row's separators with a number between. */
  private boolean holdsCells(String cell, char separator) {
    return cell.chars().filter(c -> c == separator).count() >= columns.required().size() - 1
        && Pattern.compile(Pattern.quote(String.valueOf(separator)) + "|\\R")
            .splitAsStream(cell)
            .anyMatch(part -> isNumber(part.strip()));
  }

  private boolean hasSoundWidth(GridRow row) {
    int width = row.cells().size();
    int headerWidth = header.row().cells().size();
    if (firstRowWidth == 0) {
      firstRowWidth = Math.max(headerWidth, width);
    }
    if (columns.export()
        && width <= Collections.max(header.positions().values())
        && profile().maxWidth > width) {
      return refuse(
          row,
          "This row has fewer cells than the others, and may be cut short. Download the file again,"
              + " or delete the row.");
    }
    boolean fits = width <= firstRowWidth && row.isBlankFrom(namedWidth);
    // Empty cells at the end are harmless only if no value can have moved into another column.
    if (fits && width > headerWidth && !row.isBlankFrom(lastRequired + 1)) {
      boolean othersAreNarrower = profile().minWidth < width;
      fits = othersAreNarrower ? !maySplitAValue(row) : !profile().everyRowMaySplitANumber;
      if (fits && othersAreNarrower) {
        warn.accept(
            row.line(),
            "This row has more cells than the header. Check that each value stands in its column.");
      }
    }
    return fits
        || refuse(
            row,
            "This row has more cells than the header's %s. Put a value that holds a separator, like \"1,000\", in quotes."
                .formatted(namedWidth));
  }

  /** Whether a comma may stand inside a number, or inside a name such as "Acme, Inc.". */
  private boolean maySplitAValue(GridRow row) {
    return splitNumberAt(row) >= 0
        || row.cells().stream().anyMatch(cell -> cell.startsWith(" ") && !cell.isBlank())
        || numeric.stream()
            .anyMatch(
                i ->
                    DIGITS.matcher(row.text(i)).matches()
                        && DIGITS.matcher(row.text(i + 1)).matches()
                        && isNumber(row.text(Math.max(i, lastRequired) + 1)));
  }

  /** A row that leaves out its empty last cells is no wider for an unquoted 9,000. */
  private boolean hasWholeNumbers(GridRow row) {
    for (int i : numeric) {
      if (looksSplit(row, i)
          && row.text(i + 1).startsWith("0")
          && (numeric.contains(i + 1) || row.text(i + 1).startsWith("000"))) {
        return refuse(row, splitAdvice(row, i));
      }
    }
    int split = splitNumberAt(row);
    // If the number is split, the last figure has moved one column to the right, to here.
    int landing = Math.max(split, lastRequired) + 1;
    if (split < 0 || profile().withNumbers.get(landing)) {
      return true;
    }
    boolean othersEndSooner = profile().minWidth <= landing;
    if (numeric.contains(landing)
        ? othersEndSooner && row.text(landing).equals("0")
        : othersEndSooner || profile().withWords.get(landing)) {
      return refuse(row, splitAdvice(row, split));
    }
    if (numeric.contains(landing) ? othersEndSooner : profile().withBlanks.get(landing)) {
      warn.accept(row.line(), splitAdvice(row, split));
    }
    return true;
  }

  /** The first position at which joining two cells into one number leaves a whole row, or -1. */
  private int splitNumberAt(GridRow row) {
    for (int i : numeric) {
      if (looksSplit(row, i) && isNumber(row.text(Math.max(i, lastRequired) + 1))) {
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

  /** A sentence, with a space before it, that names a likely cause of a faulty cell; or nothing. */
  String likelyCause(GridRow row) {
    int split =
        header.grid() instanceof DelimitedGrid grid && grid.separator() == ','
            ? splitNumberAt(row)
            : -1;
    return split < 0 ? "" : " " + splitAdvice(row, split);
  }

  private Profile profile() {
    if (profile == null) {
      Profile made = new Profile();
      header
          .grid()
          .visitRows(
              row -> {
                if (row.line() > header.line() && !row.isBlankFrom(0)) {
                  addTo(made, row);
                }
                return true;
              });
      profile = made;
    }
    return profile;
  }

  private void addTo(Profile made, GridRow row) {
    made.minWidth = Math.min(made.minWidth, row.cells().size());
    made.maxWidth = Math.max(made.maxWidth, row.cells().size());
    boolean maySplit = splitNumberAt(row) >= 0;
    made.everyRowMaySplitANumber &= maySplit;
    for (int i = lastRequired + 1; i < namedWidth && !maySplit; i++) {
      String text = row.text(i);
      (text.isEmpty() ? made.withBlanks : isNumber(text) ? made.withNumbers : made.withWords)
          .set(i);
    }
  }

  private static boolean isNumber(String text) {
    return !text.isEmpty() && NUMBER.matcher(text).matches();
  }

  private boolean refuse(GridRow row, String message) {
    diagnostics.add(
        header.grid().locationOf(row.line(), row.isBlankFrom(namedWidth) ? 0 : namedWidth),
        message);
    return false;
  }
}
