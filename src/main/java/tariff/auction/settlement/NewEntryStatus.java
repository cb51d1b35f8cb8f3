package tariff.auction.settlement;

import tariff.model.Rational;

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
}
