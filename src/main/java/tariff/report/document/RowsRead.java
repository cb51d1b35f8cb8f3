package tariff.report.document;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The number of rows and total MW that a command read from one input table. Results state these so
 * that a user can check that no row was lost.
 *
 * @param table the table's name in the result, such as {@code offers} or {@code day_ahead}
 * @param mw the total quantity of the rows, or null for a table of prices
 * @param isSynthetic whether the table says that it is made up
 */
public record RowsRead(String table, int rows, @Nullable BigDecimal mw, boolean isSynthetic) {
  public RowsRead(String table, int rows, @Nullable BigDecimal mw) {
    this(table, rows, mw, false);
  }

  public RowsRead asSynthetic() {
    return new RowsRead(table, rows, mw, true);
  }

  /** Counts and totals a table of offers or bids, given the MW of each row. */
  public static RowsRead of(String table, List<BigDecimal> quantities) {
    return new RowsRead(
        table, quantities.size(), quantities.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  JsonObject toJson() {
    JsonObject fields = new JsonObject().put("rows", rows);
    if (mw != null) {
      fields.put("mw", NumberFormats.withAtLeast(mw, 3));
    }
    return isSynthetic ? fields.put("synthetic", true) : fields;
  }

  String describe() {
    return table.replace('_', '-')
        + ", "
        + NumberFormats.count(rows, "row")
        + (mw == null
            ? ""
            : " of " + NumberFormats.display(NumberFormats.withAtLeast(mw, 3)) + " MW");
  }
}
