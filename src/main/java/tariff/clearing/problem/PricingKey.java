package tariff.clearing.problem;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import tariff.model.Season;

/**
 * The location, product and season of an offer. All offers with the same key are paid the same
 * price.
 *
 * <p>A transmission upgrade sells import capability instead of capacity, and is paid the price
 * difference between its two areas (Attachment DD, section 5.12(a)).
 *
 * @param area the index of the innermost area that contains the offer; for an upgrade, the area
 *     whose import capability it raises
 * @param product the index of the product
 * @param sourceArea for an upgrade, the index of the enclosing area that it imports from; otherwise
 *     -1
 */
public record PricingKey(int area, int product, int sourceArea, Season season) {
  public static final Comparator<PricingKey> ORDER =
      Comparator.comparingInt(PricingKey::area)
          .thenComparingInt(PricingKey::product)
          .thenComparingInt(PricingKey::sourceArea)
          .thenComparing(PricingKey::season);

  /** Creates a key for annual capacity, or for an upgrade. */
  public PricingKey(int area, int product, int sourceArea) {
    this(area, product, sourceArea, Season.ANNUAL);
  }

  public static PricingKey matchedIn(int area) {
    return new PricingKey(area, 0, -1, Season.MATCHED);
  }

  /** Returns whether this is neither an upgrade nor seasonal. */
  public boolean isAnnualCapacity() {
    return !isUpgrade() && season == Season.ANNUAL;
  }

  /** Returns the key for capacity of product 0 in an area. */
  public static PricingKey in(int area) {
    return new PricingKey(area, 0, -1);
  }

  public boolean isUpgrade() {
    return sourceArea >= 0;
  }

  // A key is looked up for every offer, and a record's generated equals and hashCode are slow until
  // the JVM has warmed up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PricingKey that
        && area == that.area
        && product == that.product
        && sourceArea == that.sourceArea
        && season == that.season;
  }

  @Override
  public int hashCode() {
    return (area * 31 + product) * 31 + sourceArea;
  }
}
