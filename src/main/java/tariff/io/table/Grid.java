package tariff.io.table;

import java.util.function.Predicate;
import tariff.diagnostic.Location;

/** The rows of text cells in a delimited file or a sheet. A grid can be read more than once. */
public sealed interface Grid permits DelimitedGrid, SheetGrid {

  /** Passes each row to the visitor, until the rows end or the visitor returns false. */
  void visitRows(Predicate<GridRow> visitor);

  /** Returns a cell's location for a message. Lines count from 1 and columns from 0. */
  Location locationOf(int line, int column);

  /** Returns whether the decimal mark is taken to be a point when no number shows which it is. */
  boolean presumesDecimalPoint();

  /** Returns false if no cell can contain a comma, which saves a search for decimal commas. */
  default boolean mayHoldCommas() {
    return true;
  }

  /**
   * Returns whether serial dates count from 1904, as in workbooks from early Macs, and not 1900.
   */
  default boolean countsDatesFrom1904() {
    return false;
  }
}
