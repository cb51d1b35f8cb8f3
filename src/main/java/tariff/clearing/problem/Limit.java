package tariff.clearing.problem;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import tariff.model.Rational;
import tariff.model.Season;
import tariff.model.Vertex;

/**
 * A minimum or a maximum on the MW that certain products clear in an area and the areas nested in
 * it. PJM's Minimum Annual Resource Requirement (Attachment DD, section 5.12(a)) is an example.
 *
 * @param area the index of the area
 * @param products the indexes of the products that count toward the limit
 * @param mw the minimum or maximum quantity
 * @param priceCap for a minimum, the highest price that is paid to meet it; null for a maximum
 * @param firm the part of a minimum that is bought at a price above the cap; null if there is none
 * @param season annual for a limit on products; otherwise the season whose MW limit the matched MW
 */
public record Limit(
    int area,
    Set<Integer> products,
    Rational mw,
    @Nullable Rational priceCap,
    @Nullable Vertex firm,
    Season season) {

  public Limit(int area, Set<Integer> products, Rational mw, @Nullable Rational priceCap) {
    this(area, products, mw, priceCap, null, Season.ANNUAL);
  }

  /** Returns the maximum of zero on an area's matched MW less its MW of one season. */
  static Limit ofMatched(int area, Season season) {
    return new Limit(area, Set.of(), Rational.ZERO, null, null, season);
  }

  public Limit withMw(Rational other) {
    return new Limit(area, products, other, priceCap, firm, season);
  }

  public boolean isMaximum() {
    return priceCap == null;
  }

  public boolean isViolatedBy(Rational total) {
    return isMaximum() ? total.isAbove(mw) : total.isBelow(mw);
  }
}
