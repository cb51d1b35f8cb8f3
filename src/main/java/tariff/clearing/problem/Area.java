package tariff.clearing.problem;

import tariff.model.Curve;
import tariff.model.Rational;

/**
 * A part of the market that has its own demand curve: in PJM, the whole region or a Locational
 * Deliverability Area (LDA).
 *
 * <p>Areas form a tree. In a list of areas the root comes first, and each parent comes before its
 * children.
 *
 * @param parent the index of the parent in that list, or -1 for the root
 * @param curve the demand curve, which gives the area's whole price and not an adder to its
 *     parent's
 * @param importLimit the MW of its demand that can be met from outside it; in a Base Residual
 *     Auction, the Capacity Emergency Transfer Limit (CETL)
 * @param priceCeiling the highest price that is paid for any product here, unless an area around it
 *     has a higher one
 */
public record Area(int parent, Curve curve, Rational importLimit, Rational priceCeiling) {

  /** Creates an area whose ceiling is the top of its curve. */
  public Area(int parent, Curve curve, Rational importLimit) {
    this(parent, curve, importLimit, curve.topPrice());
  }
}
