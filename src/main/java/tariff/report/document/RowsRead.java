package tariff.report.document;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How much of one kind of table a command read, so that a user can see that no row was lost.
 *
 * @param table its name in the result, such as {@code offers} or {@code day_ahead}
 * @param mw the total quantity of the rows, or null for a table of prices
 */
public record RowsRead(String table, int rows, @Nullable BigDecimal mw) {

  /** From the quantity of each offer or bid. */
  public static RowsRead of(String table, List<BigDecimal> quantities) {
    return new RowsRead(
        table, quantities.size(), quantities.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  JsonObject fields() {
    JsonObject fields = new JsonObject().put("rows", rows);
    return mw == null ? fields : fields.put("mw", NumberFormats.withAtLeast(mw, 3));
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
