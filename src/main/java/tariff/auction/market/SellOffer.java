package tariff.auction.market;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tariff.model.Season;
import tariff.rules.ast.Member;
import tariff.rules.evaluation.Value;

/**
 * An offer to sell up to {@code mw} of unforced capacity at no less than {@code price}, in the
 * rules' price unit ($/MW-day in PJM). It is one row of an offers file, as the rules let it enter
 * the clearing.
 *
 * @param location the area or zone that the offer names, whether or not it is modelled
 * @param original the row as it was submitted, if the rules changed its figures; otherwise null
 */
public record SellOffer(
    String id,
    Member location,
    BigDecimal mw,
    BigDecimal price,
    Product product,
    Attributes attributes,
    @Nullable SellOffer original) {
  public SellOffer(
      String id,
      Member location,
      BigDecimal mw,
      BigDecimal price,
      Product product,
      Attributes attributes) {
    this(id, location, mw, price, product, attributes, null);
  }

  public SellOffer asSubmitted() {
    return original == null ? this : original;
  }

  public Season season() {
    return attributes.season;
  }

  /**
   * The optional columns of an offers file, which most offers leave empty.
   *
   * @param minMw the minimum block: the least that is paid for if the offer is accepted; zero if
   *     the offer is fully flexible
   * @param submitted when it was submitted, which decides between blocks of equal cost
   * @param resource the name that the segments of one resource share; empty if it stands alone
   * @param sourceArea for a Qualifying Transmission Upgrade, the area that it imports from
   * @param maxCredit the most credit that the seller will post, which limits the MW that can clear
   * @param selfScheduled whether it takes any price, and clears before other offers at zero
   * @param newEntry whether it elects the New Entry Price Adjustment
   * @param columns the values in the further columns that the rules declare, by name
   */
  public record Attributes(
      BigDecimal minMw,
      @Nullable Instant submitted,
      String resource,
      String seller,
      @Nullable Member sourceArea,
      @Nullable BigDecimal maxCredit,
      boolean selfScheduled,
      boolean newEntry,
      Season season,
      Map<String, Value> columns) {
    public static final Attributes NONE =
        new Attributes(
            BigDecimal.ZERO, null, "", "", null, null, false, false, Season.ANNUAL, Map.of());

    Attributes withMinMw(BigDecimal other) {
      return new Attributes(
          other,
          submitted,
          resource,
          seller,
          sourceArea,
          maxCredit,
          selfScheduled,
          newEntry,
          season,
          columns);
    }
  }

  /** Returns the name by which its resource is known from one auction to the next. */
  public String resource() {
    return attributes.resource.isEmpty() ? id : attributes.resource;
  }
}
