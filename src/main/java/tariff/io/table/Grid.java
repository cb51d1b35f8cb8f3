package tariff.io.table;

import java.util.function.Predicate;
import tariff.diagnostic.Location;

/** Rows of text cells, from a delimited file or a sheet. It can be read more than once. */
public sealed interface Grid permits DelimitedGrid, SheetGrid {

  /** Passes each row to the visitor, until the rows end or the visitor returns false. */
  void visitRows(Predicate<GridRow> visitor);

  Location locationOf(int line, int column);

  /** Whether a point is the decimal mark unless the figures show otherwise. */
  boolean presumesDecimalPoint();

  /** False if no cell has a comma, so that none need be looked for. */
  default boolean mayHoldCommas() {
    return true;
  }

  /** Whether serial dates count from 1904, as in workbooks from early Macs, and not from 1900. */
  default boolean countsDatesFrom1904() {
    return false;
  }
}
