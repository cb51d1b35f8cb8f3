package tariff.input;

import java.util.List;
import tariff.model.Location;

/** Rows of text cells, from a delimited file or a sheet. It can be walked more than once. */
interface Grid {
  /** Takes one row; returns false to stop the walk. */
  interface Visitor {
    boolean row(int line, List<String> cells);
  }

  void walk(Visitor visitor);

  Location at(int line, int column);

  /** Whether a point is the decimal mark unless the figures show otherwise. */
  boolean presumesDecimalPoint();

  /** False if no cell has a comma, so that none need be looked for. */
  default boolean mayHoldCommas() {
    return true;
  }
}
