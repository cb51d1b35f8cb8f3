package tariff.auction.market;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tariff.rules.ast.Member;

/**
 * A row of an offers file.
 *
 * @param place the area or zone that it names, modelled or not
 * @param product its position among the year's products
 */
public record SellOffer(
    String id, Member place, BigDecimal mw, BigDecimal price, int product, Terms terms) {
  /**
   * What most offers leave empty.
   *
   * @param minMw its minimum block; zero if it is flexible
   * @param resource what its segments have in common; empty if it stands alone
   * @param from for a transmission upgrade, the area that it draws on
   * @param newEntry whether it elects the New Entry Price Adjustment
   */
  public record Terms(
      BigDecimal minMw,
      @Nullable Instant submitted,
      String resource,
      String seller,
      @Nullable Member from,
      @Nullable BigDecimal maxCredit,
      boolean selfScheduled,
      boolean newEntry) {
    public static final Terms NONE =
        new Terms(BigDecimal.ZERO, null, "", "", null, null, false, false);
  }

  /** The name by which it is known from one auction to the next. */
  public String resource() {
    return terms.resource.isEmpty() ? id : terms.resource;
  }
}
