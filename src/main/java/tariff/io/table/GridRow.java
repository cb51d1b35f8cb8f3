package tariff.io.table;

import java.util.List;
import java.util.Map;

/**
 * One raw row of a text file or a sheet, whose cells are addressed by position.
 *
 * @param line the line on which the row starts, counted from 1
 * @param hidden whether the sheet hides the row or filters it out
 * @param unclosedQuote whether the last cell opens a quote that the file never closes
 * @param details the full values of the cells that hold a formula or an error, by position
 */
public record GridRow(
    int line,
    List<String> cells,
    boolean hidden,
    boolean unclosedQuote,
    Map<Integer, CellValue> details) {

  /** Returns a cell's trimmed text, or an empty string if the row ends before that column. */
  public String text(int column) {
    return column < cells.size() ? trim(cells.get(column)) : "";
  }

  /** Returns whether every cell from this position on is empty. */
  boolean isBlankFrom(int column) {
    for (int i = column; i < cells.size(); i++) {
      if (!text(i).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Trims spaces, and also the non-breaking and invisible characters that come with pasted text.
   */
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
