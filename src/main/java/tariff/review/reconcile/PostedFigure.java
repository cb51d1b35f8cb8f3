package tariff.review.reconcile;

import tariff.model.Rational;
import tariff.rules.ast.Member;

/**
 * A figure that PJM computed and published with its planning parameters: a single amount, or a
 * point of a demand curve. {@link Reconciliation} compares it with what the rules give.
 */
public sealed interface PostedFigure {
  /**
   * The name for Net CONE in installed capacity (ICAP) terms. PJM posts it, but the rules define
   * only the value in unforced capacity (UCAP) terms.
   */
  String NET_CONE_ICAP = "net_cone_icap";

  /**
   * One posted number.
   *
   * @param name the name of the value that it should equal
   * @param cell the workbook cell that holds it
   * @param isLiteral whether the cell holds a typed number rather than a formula of other cells
   */
  record Amount(Member member, String name, Rational amount, String cell, boolean isLiteral)
      implements PostedFigure {}

  /**
   * A posted point of an area's demand curve.
   *
   * @param letter PJM's label for the point
   * @param vertex its position on the curve, from 1; or 0 for a point on the clearing curve, which
   *     is adjusted for Price Responsive Demand (PRD)
   */
  record Point(Member area, String letter, int vertex, Amount price, Amount mw)
      implements PostedFigure {}
}
