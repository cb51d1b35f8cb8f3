package tariff.clearing;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * What an offer is and where. Offers of one kind get one price.
 *
 * @param area the position of the innermost area that it lies in
 * @param from for import capability into that area, the area around it that it draws on; else -1
 */
public record Kind(int area, int product, int from) {
  static final Comparator<Kind> ORDER =
      Comparator.comparingInt(Kind::area)
          .thenComparingInt(Kind::product)
          .thenComparingInt(Kind::from);

  public static Kind in(int area) {
    return new Kind(area, 0, -1);
  }

  public boolean isUpgrade() {
    return from >= 0;
  }

  // Looked up for every offer, and a record's own methods are slow in a short run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Kind that
        && area == that.area
        && product == that.product
        && from == that.from;
  }

  @Override
  public int hashCode() {
    return (area * 31 + product) * 31 + from;
  }
}
