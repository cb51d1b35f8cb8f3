package tariff.io.table;

import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Detects a stray quote in a delimited file that has joined several cells or rows into one cell.
 */
final class QuoteChecker {
  private static final String QUOTE_ADVICE =
      " Close or delete the quote. If it is a ditto mark, write the value out.";

  private final int namedWidth;
  private final int requiredColumnCount;
  private final BiConsumer<Integer, String> warn;

  QuoteChecker(int namedWidth, int requiredColumnCount, BiConsumer<Integer, String> warn) {
    this.namedWidth = namedWidth;
    this.requiredColumnCount = requiredColumnCount;
    this.warn = warn;
  }

  /**
   * Returns the error message for a row's stray quote, or null if the row can be read. An unclosed
   * quote that affects only the last cell of the file gives a warning instead.
   */
  @Nullable String findError(GridRow row, char separator) {
    int width = row.cells().size();
    if (row.unclosedQuote()) {
      if (width < namedWidth
          || row.text(width - 1).lines().count() > 1
          || row.cells().get(width - 1).matches("[ \t]*\\R[\\s\\S]*\\S[\\s\\S]*")) {
        return "A quote on this line is never closed." + QUOTE_ADVICE;
      }
      warn.accept(row.line(), "A quote is never closed, so its cell runs to the end of the line.");
    }
    for (int i = 0; i < width; i++) {
      String cell = row.cells().get(i);
      if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
          && looksLikeJoinedRows(cell, separator)) {
        return "A quote on this line is not closed until a later line, so the rows up to there"
            + " would be lost."
            + QUOTE_ADVICE;
      }
      if (width < namedWidth && !cell.isEmpty() && cell.charAt(0) == separator) {
        return "Two quotes on this line join the cells between them." + QUOTE_ADVICE;
      }
    }
    return null;
  }

  /**
   * Returns whether a multi-line cell seems to have swallowed other rows. A real note may span
   * lines too, but it does not have a row's worth of separators with a number between them.
   */
  private boolean looksLikeJoinedRows(String cell, char separator) {
    return cell.chars().filter(c -> c == separator).count() >= requiredColumnCount - 1
        && Pattern.compile(Pattern.quote(String.valueOf(separator)) + "|\\R")
            .splitAsStream(cell)
            .anyMatch(part -> RowShape.isNumber(part.strip()));
  }
}
