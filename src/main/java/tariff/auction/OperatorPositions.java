package tariff.auction;

import java.util.List;
import java.util.function.Function;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.AreaId;
import tariff.auction.market.AuctionSetup;
import tariff.auction.market.ClearingProblemBuilder;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.ProductLimit;
import tariff.clearing.problem.Limit;
import tariff.clearing.twosided.OperatorPosition;
import tariff.model.Rational;
import tariff.rules.ast.Member;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.Value;

/**
 * What the rules have the operator buy or sell back in each area in an Incremental Auction
 * (Attachment DD, section 5.12(b)).
 *
 * @param byArea the positions, in the order of the modelled areas
 */
public record OperatorPositions(List<OperatorPosition> byArea) {
  private static final List<String> VALUES =
      List.of(
          EngineContract.OPERATOR_CURVE,
          EngineContract.OPERATOR_POSITION,
          EngineContract.OPERATOR_QUANTITY,
          EngineContract.WHOLE_INCREMENT,
          EngineContract.SELL_BACK_FLOOR,
          EngineContract.REMAINING_IMPORT);

  /**
   * Derives the positions from the rules.
   *
   * @throws InvalidInputException naming every input that is missing
   */
  public static OperatorPositions of(DemandCurves curves, RuleQuery query) {
    query.requireInputs(curves.areas().stream().map(AreaCurve::area).toList(), VALUES);
    return new OperatorPositions(
        curves.ids().stream().map(area -> position(area, curves, query)).toList());
  }

  private static OperatorPosition position(AreaId area, DemandCurves curves, RuleQuery query) {
    Function<String, Value> value = name -> query.requireValue(curves.get(area).area(), name);
    return new OperatorPosition(
        ClearingProblemBuilder.parentIndex(curves, area),
        ((Value.CurveValue) value.apply(EngineContract.OPERATOR_CURVE)).curve(),
        value.apply(EngineContract.OPERATOR_POSITION).amount(),
        value.apply(EngineContract.WHOLE_INCREMENT).equals(new Value.BooleanValue(true))
            ? null
            : value.apply(EngineContract.OPERATOR_QUANTITY).amount(),
        value.apply(EngineContract.SELL_BACK_FLOOR).amount(),
        area.isRoot()
            ? Rational.ZERO
            : value.apply(EngineContract.REMAINING_IMPORT).amount().max(Rational.ZERO));
  }

  /**
   * Returns what is left of a product limit after the year's earlier auctions. A minimum steers
   * which products the operator buys, but never makes it buy more than it would have.
   */
  Limit remaining(ProductLimit whole, AuctionSetup setup) {
    Limit limit = whole.limit();
    Member area = setup.curves().get(whole.area()).area();
    Value committed =
        setup.query().requireValue(area, EngineContract.COMMITTED_PREFIX + whole.name());
    Rational left = limit.mw().minus(committed.amount());
    if (limit.priceCap() == null) {
      return new Limit(limit.area(), limit.products(), left.max(Rational.ZERO), null);
    }
    OperatorPosition position = byArea.get(whole.area().index());
    Rational minimum =
        position.quantity() == null ? left : left.min(position.quantity().max(Rational.ZERO));
    Rational priceCap =
        left.signum() > 0
            ? position.curve().highestPriceAt(position.startingMw().plus(minimum))
            : limit.priceCap();
    return new Limit(limit.area(), limit.products(), minimum, priceCap);
  }
}
