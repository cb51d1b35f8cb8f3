package tariff.auction.settlement;

import java.util.Map;
import tariff.model.Rational;
import tariff.rules.evaluation.Value;

/**
 * Where one resource stands in the New Entry Price Adjustment (Attachment DD, section 5.14(c)). A
 * Base Residual Auction's result lists these, and the next year's auction reads them back.
 *
 * @param year 1 in the year in which the resource elects the adjustment
 * @param reason why it is eligible or not, in words
 * @param offerPrice the price at which it must offer in the years after the first
 * @param clearedMw what it cleared in its first year
 * @param makeWholeMw what it was made whole for in its first year
 */
public record NewEntryStatus(
    String resource,
    String area,
    int year,
    boolean eligible,
    String reason,
    Rational offerPrice,
    Rational clearedMw,
    Rational makeWholeMw) {

  NewEntryStatus nextYear(boolean stillEligible, String why) {
    return new NewEntryStatus(
        resource, area, year + 1, stillEligible, why, offerPrice, clearedMw, makeWholeMw);
  }

  /** Returns what the rules may read of the first year, by the name of the input. */
  Map<String, Value> firstYear() {
    return Map.of(
        "first_year_price",
        Value.of(offerPrice),
        "first_year_cleared_mw",
        Value.of(clearedMw),
        "first_year_make_whole_mw",
        Value.of(makeWholeMw));
  }
}
