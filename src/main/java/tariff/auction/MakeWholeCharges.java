package tariff.auction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tariff.auction.market.AreaId;
import tariff.auction.market.BuyBid;
import tariff.auction.market.DemandCurves;
import tariff.auction.settlement.AuctionSettlement;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.twosided.TwoSidedClearing;
import tariff.model.Rational;
import tariff.rules.ast.Member;
import tariff.rules.contract.SettlementContract;
import tariff.rules.evaluation.RuleQuery;

/**
 * Shares an Incremental Auction's make-whole payments among its buyers (Attachment DD, section
 * 5.14(b)). The buyers in the area of a payment, the operator among them, pay in proportion to the
 * MW that they bought, as the rules weight those. If nobody bought there, the payment passes to the
 * area around it, and in the end to the operator.
 */
final class MakeWholeCharges {
  private final DemandCurves curves;
  private final ClearingProblem problem;
  private final List<BuyBid> bids;
  private final TwoSidedClearing clearing;
  private final Map<Integer, Rational> byBid = new HashMap<>();
  private final Map<AreaId, Rational> ofOperator = new HashMap<>();
  private final RuleQuery query;

  private MakeWholeCharges(
      AuctionSettlement settlement, List<BuyBid> bids, TwoSidedClearing clearing, RuleQuery query) {
    this.query = query;
    this.curves = settlement.curves();
    this.problem = settlement.clearing().allocation().problem();
    this.bids = bids;
    this.clearing = clearing;
  }

  static MakeWholeCharges allocate(
      AuctionSettlement settlement, List<BuyBid> bids, TwoSidedClearing clearing, RuleQuery query) {
    MakeWholeCharges charges = new MakeWholeCharges(settlement, bids, clearing, query);
    settlement.curves().ids().forEach(area -> charges.charge(area, settlement.makeWholeIn(area)));
    return charges;
  }

  private void charge(AreaId area, Rational payments) {
    if (payments.signum() == 0) {
      return;
    }
    List<Integer> inside =
        IntStream.range(0, bids.size())
            .filter(
                bid ->
                    problem.isWithin(curves.areaOf(bids.get(bid).location()).index(), area.index()))
            .boxed()
            .toList();
    Member member = curves.get(area).area();
    Rational operatorWeight =
        query.requireValue(member, SettlementContract.OPERATOR_MAKE_WHOLE_WEIGHT).amount();
    Rational buyerWeight =
        query.requireValue(member, SettlementContract.BUYER_MAKE_WHOLE_WEIGHT).amount();
    Rational weights =
        operatorWeight.plus(Rational.sum(inside.stream().map(clearing::bought)).times(buyerWeight));
    if (weights.signum() != 0) {
      Rational perWeight = payments.dividedBy(weights);
      inside.forEach(
          bid ->
              byBid.merge(
                  bid, perWeight.times(buyerWeight).times(clearing.bought(bid)), Rational::plus));
      ofOperator.merge(area, perWeight.times(operatorWeight), Rational::plus);
    } else if (area.isRoot()) {
      ofOperator.merge(area, payments, Rational::plus);
    } else {
      charge(curves.parentOf(area).orElseThrow(), payments);
    }
  }

  Rational ofBid(int bid) {
    return byBid.getOrDefault(bid, Rational.ZERO);
  }

  Rational ofOperator(AreaId area) {
    return ofOperator.getOrDefault(area, Rational.ZERO);
  }
}
