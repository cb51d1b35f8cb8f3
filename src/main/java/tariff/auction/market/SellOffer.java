package tariff.auction.market;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tariff.rules.ast.Member;

/**
 * A row of an offers file.
 *
 * @param location the area or zone that it names, modelled or not
 * @param product its position among the year's products
 */
public record SellOffer(
    String id,
    Member location,
    BigDecimal mw,
    BigDecimal price,
    int product,
    Attributes attributes) {
  /**
   * What most offers leave empty.
   *
   * @param minMw its minimum block; zero if it is flexible
   * @param resource what its segments have in common; empty if it stands alone
   * @param sourceArea for a transmission upgrade, the area that it draws on
   * @param newEntry whether it elects the New Entry Price Adjustment
   */
  public record Attributes(
      BigDecimal minMw,
      @Nullable Instant submitted,
      String resource,
      String seller,
      @Nullable Member sourceArea,
      @Nullable BigDecimal maxCredit,
      boolean selfScheduled,
      boolean newEntry) {
    public static final Attributes NONE =
        new Attributes(BigDecimal.ZERO, null, "", "", null, null, false, false);
  }

  /** The name by which it is known from one auction to the next. */
  public String resource() {
    return attributes.resource.isEmpty() ? id : attributes.resource;
  }
}
