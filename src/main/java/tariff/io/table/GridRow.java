package tariff.io.table;

import java.util.List;
import java.util.Map;

/**
 * One row of a text file or a sheet, before any column has a meaning.
 *
 * @param line the line on which it starts, from 1
 * @param hidden whether the sheet hides it or filters it out
 * @param unclosedQuote whether its last cell opens a quote that the file never closes
 * @param details for the cells that hold a formula or an error, by their position
 */
public record GridRow(
    int line,
    List<String> cells,
    boolean hidden,
    boolean unclosedQuote,
    Map<Integer, CellValue> details) {

  /** The cell's text without the spaces around it, or empty text beyond the end of the row. */
  public String text(int column) {
    return column < cells.size() ? trim(cells.get(column)) : "";
  }

  /** Whether every cell from this position on is empty. */
  boolean isBlankFrom(int column) {
    for (int i = column; i < cells.size(); i++) {
      if (!text(i).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Also takes off the non-breaking and invisible characters that come with pasted text. */
  private static String trim(String cell) {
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
}
