package tariff;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/**
 * A sell offer or a buy bid that is held in memory. It is one row of an offers or bids file.
 *
 * @param area an area or a zone, whether or not it is modelled
 * @param mw the most that it sells or buys, in MW of unforced capacity for PJM
 * @param price the least that it sells for, or the most that it pays, in $/MW-day for PJM
 * @param optionalColumns the cells of the file's optional columns, by their headings
 */
public record Order(
    String id, String area, BigDecimal mw, BigDecimal price, Map<String, String> optionalColumns) {

  public Order {
    requireNonNull(id, "id");
    requireNonNull(area, "area");
    requireNonNull(mw, "mw");
    requireNonNull(price, "price");
    optionalColumns = Map.copyOf(optionalColumns);
  }

  /** Returns an order for the year's first product that can clear in any amount up to its MW. */
  public static Order of(String id, String area, BigDecimal mw, BigDecimal price) {
    return new Order(id, area, mw, price, Map.of());
  }

  /** Makes an offer a minimum block: if it is accepted, at least these MW are paid for. */
  public Order minMw(BigDecimal minimum) {
    return with("min_mw", cellOf(minimum));
  }

  /** Says when an offer was submitted, which decides between blocks of equal cost. */
  public Order submitted(Instant time) {
    return with("submitted", time.toString());
  }

  /** Names one of the year's products. */
  public Order product(String name) {
    return with("product", name);
  }

  /** Fills any other optional column, such as {@code resource} or {@code self_scheduled}. */
  public Order with(String column, String text) {
    Map<String, String> columns = new HashMap<>(optionalColumns);
    columns.put(column, text);
    return new Order(id, area, mw, price, columns);
  }

  /**
   * Writes a number for the table reader. A fourth decimal keeps 1.500 from being read as
   * thousands, whatever the text in other cells looks like.
   */
  static String cellOf(BigDecimal number) {
    return number.toPlainString() + (number.scale() == 3 ? "0" : "");
  }
}
