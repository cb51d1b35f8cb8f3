package tariff.review.reconcile;

import tariff.model.Rational;
import tariff.rules.ast.Member;

/** A result that the market's operator has published. */
public sealed interface PostedFigure {
  /** Net CONE before it is turned into unforced capacity, which no rule needs on its own. */
  String NET_CONE_ICAP = "net_cone_icap";

  /**
   * One figure, under the name of the value that it should equal.
   *
   * @param typed whether its cell holds a typed figure, and not a formula of other cells
   */
  record Amount(Member member, String name, Rational amount, String cell, boolean typed)
      implements PostedFigure {}

  /**
   * A corner of a curve.
   *
   * @param vertex its place on the curve, from 1; 0 for a point on the curve that clears
   */
  record Point(Member area, String letter, int vertex, Amount price, Amount mw)
      implements PostedFigure {}
}
