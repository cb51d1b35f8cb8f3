package tariff.auction.settlement;

import tariff.model.Rational;

/**
 * What one offer is paid, on each day of its season. For a seasonal offer that is matched in
 * several areas, each price is the mean over its cleared MW.
 *
 * @param paidPrice what the rules pay for each cleared MW, which is usually the clearing price
 * @param makeWholeMw the MW that are committed although they did not clear
 * @param makeWholePayment what it is paid beyond its cleared MW
 */
public record Award(
    Rational clearingPrice, Rational paidPrice, Rational makeWholeMw, Rational makeWholePayment) {
  static Award at(Rational price) {
    return new Award(price, price, Rational.ZERO, Rational.ZERO);
  }

  /** Returns whether the offer gets its clearing price and nothing else. */
  boolean isPlain() {
    return paidPrice.equals(clearingPrice)
        && makeWholeMw.signum() == 0
        && makeWholePayment.signum() == 0;
  }
}
