package tariff.clearing;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * What an offer is and where. Offers of one kind get one price.
 *
 * @param area the position of the innermost area that it lies in
 * @param sourceArea for import capability into that area, the area around it that it draws on; else
 *     -1
 */
public record PricingKey(int area, int product, int sourceArea) {
  static final Comparator<PricingKey> ORDER =
      Comparator.comparingInt(PricingKey::area)
          .thenComparingInt(PricingKey::product)
          .thenComparingInt(PricingKey::sourceArea);

  public static PricingKey in(int area) {
    return new PricingKey(area, 0, -1);
  }

  public boolean isUpgrade() {
    return sourceArea >= 0;
  }

  // Looked up for every offer, and a record's own methods are slow in a short run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PricingKey that
        && area == that.area
        && product == that.product
        && sourceArea == that.sourceArea;
  }

  @Override
  public int hashCode() {
    return (area * 31 + product) * 31 + sourceArea;
  }
}
