package tariff.auction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tariff.auction.market.AreaId;
import tariff.auction.market.BuyBid;
import tariff.auction.market.DemandCurves;
import tariff.auction.settlement.AuctionSettlement;
import tariff.clearing.ClearingProblem;
import tariff.clearing.TwoSidedClearing;
import tariff.model.Rational;

/**
 * Shares an Incremental Auction's make-whole payments among its buyers (Attachment DD, section
 * 5.14(b)). The buyers in the area of a payment, the operator among them, pay in proportion to the
 * MW that they bought. If nobody bought there, the payment passes to the area around it.
 */
final class MakeWholeCharges {
  private final DemandCurves curves;
  private final ClearingProblem problem;
  private final List<BuyBid> bids;
  private final TwoSidedClearing clearing;
  private final Map<Integer, Rational> byBid = new HashMap<>();
  private Rational ofOperator = Rational.ZERO;

  private MakeWholeCharges(
      AuctionSettlement settlement, List<BuyBid> bids, TwoSidedClearing clearing) {
    this.curves = settlement.curves();
    this.problem = settlement.clearing().allocation().problem();
    this.bids = bids;
    this.clearing = clearing;
  }

  static MakeWholeCharges allocate(
      AuctionSettlement settlement, List<BuyBid> bids, TwoSidedClearing clearing) {
    MakeWholeCharges charges = new MakeWholeCharges(settlement, bids, clearing);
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
    Rational operatorMw = clearing.operatorMw(area.index()).max(Rational.ZERO);
    Rational boughtMw = operatorMw.plus(Rational.sum(inside.stream().map(clearing::bought)));
    if (boughtMw.signum() == 0) {
      charge(curves.parentOf(area).orElseThrow(), payments);
      return;
    }
    Rational perMw = payments.dividedBy(boughtMw);
    inside.forEach(bid -> byBid.merge(bid, perMw.times(clearing.bought(bid)), Rational::plus));
    ofOperator = ofOperator.plus(perMw.times(operatorMw));
  }

  Rational ofBid(int bid) {
    return byBid.getOrDefault(bid, Rational.ZERO);
  }

  Rational ofOperator() {
    return ofOperator;
  }
}
