package tariff.auction;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import tariff.auction.market.BuyBid;
import tariff.auction.market.ClearingProblemBuilder;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.Products;
import tariff.auction.market.SellOffer;
import tariff.auction.settlement.AuctionSettlement;
import tariff.auction.settlement.BalanceCheck;
import tariff.clearing.ClearingProblem;
import tariff.clearing.Limit;
import tariff.clearing.Offer;
import tariff.clearing.OperatorPosition;
import tariff.clearing.TwoSidedClearing;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.rules.ast.Member;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.MissingInputs;
import tariff.rules.evaluation.ReportedValue;
import tariff.rules.evaluation.Value;

/** A cleared Incremental Auction. */
public final class IncrementalAuction implements Auction {
  private static final String PAGE = "incremental";

  private final DemandCurves curves;
  private final List<BuyBid> bids;
  private final List<OperatorPosition> operatorPositions;
  private final ClearingProblem sellers;
  private final List<Offer> buyers;
  private final TwoSidedClearing exchange;
  private final AuctionSettlement settlement;
  private final Carryover carryover;
  private final Rational[] makeWholeCharges;
  private Rational operatorMakeWhole = Rational.ZERO;

  public IncrementalAuction(
      DemandCurves curves,
      Products products,
      List<SellOffer> offers,
      List<BuyBid> bids,
      long workLimit) {
    this.curves = curves;
    this.bids = bids;
    operatorPositions = operatorPositions(curves);
    ClearingProblemBuilder supply = new ClearingProblemBuilder(curves, offers);
    sellers = supply.market(products.limits().stream().map(this::remaining).toList());
    buyers =
        bids.stream()
            .map(
                bid ->
                    new Offer(
                        supply.kind(bid.location(), bid.product(), null), bid.mw(), bid.price()))
            .toList();
    exchange = new TwoSidedClearing(operatorPositions, sellers, buyers, workLimit);
    settlement =
        new AuctionSettlement(
            curves,
            products,
            offers,
            exchange.clearing(),
            area -> trades() ? exchange.price(area) : Rational.ZERO);
    carryover = new Carryover(settlement, exchange::netMw, exchange::operatorMw, true);
    makeWholeCharges = new Rational[bids.size()];
    Arrays.fill(makeWholeCharges, Rational.ZERO);
    IntStream.range(0, operatorPositions.size())
        .forEach(area -> chargeMakeWhole(area, settlement.makeWholeIn(area)));
    BalanceCheck.requireEqual(
        IntStream.range(0, offers.size()).mapToDouble(i -> settlement.revenue(i).toDouble()).sum(),
        IntStream.range(0, bids.size()).mapToDouble(i -> payment(i).toDouble()).sum()
            + operatorPayment().toDouble());
  }

  /**
   * What the rules have the operator buy or sell in each area.
   *
   * @throws InvalidInputException naming every input that is missing
   */
  public static List<OperatorPosition> operatorPositions(DemandCurves curves) {
    List<String> names =
        List.of(
            EngineContract.OPERATOR_CURVE,
            EngineContract.OPERATOR_POSITION,
            EngineContract.OPERATOR_QUANTITY,
            EngineContract.WHOLE_INCREMENT,
            EngineContract.SELL_BACK_FLOOR,
            EngineContract.REMAINING_IMPORT);
    MissingInputs.requireNone(
        curves.areas().stream()
            .flatMap(
                area -> names.stream().map(name -> curves.evaluator().derive(area.area(), name)))
            .toList(),
        curves.evaluator().inputs());
    return curves.areas().stream()
        .map(
            each -> {
              Function<String, Value> value = name -> curves.requireValue(each.area(), name);
              return new OperatorPosition(
                  each.parent() == null ? -1 : curves.indexOf(each.parent()),
                  ((Value.CurveValue) value.apply(EngineContract.OPERATOR_CURVE)).curve(),
                  value.apply(EngineContract.OPERATOR_POSITION).amount(),
                  value.apply(EngineContract.WHOLE_INCREMENT).equals(new Value.BooleanValue(true))
                      ? null
                      : value.apply(EngineContract.OPERATOR_QUANTITY).amount(),
                  value.apply(EngineContract.SELL_BACK_FLOOR).amount(),
                  each.parent() == null
                      ? Rational.ZERO
                      : value.apply(EngineContract.REMAINING_IMPORT).amount().max(Rational.ZERO));
            })
        .toList();
  }

  /**
   * What is committed counts toward a limit. A minimum steers what the operator buys, but adds
   * none.
   */
  private Limit remaining(Products.ProductLimit bounded) {
    Limit limit = bounded.limit();
    Rational left =
        limit
            .mw()
            .minus(
                curves
                    .requireValue(
                        curves.areas().get(limit.area()).area(),
                        EngineContract.COMMITTED_PREFIX + bounded.name())
                    .amount());
    OperatorPosition position = operatorPositions.get(limit.area());
    Rational sought = position.quantity() == null ? left : position.quantity().max(Rational.ZERO);
    Rational cap =
        left.signum() > 0
            ? position.curve().highestPriceAt(position.startingMw().plus(left.min(sought)))
            : limit.priceCap();
    return limit.priceCap() == null
        ? new Limit(limit.area(), limit.products(), left.max(Rational.ZERO), null)
        : new Limit(limit.area(), limit.products(), left.min(sought), cap);
  }

  private boolean trades() {
    return exchange.netMw(0).round(6).signum() != 0
        || IntStream.range(0, bids.size()).anyMatch(bid -> bought(bid).round(6).signum() > 0);
  }

  /** To the buyers in the area, the operator among them; with none there, to those around it. */
  private void chargeMakeWhole(int area, Rational payments) {
    if (payments.signum() == 0) {
      return;
    }
    List<Integer> inside =
        IntStream.range(0, bids.size())
            .filter(bid -> sellers.isWithin(buyers.get(bid).area(), area))
            .boxed()
            .toList();
    Rational operator = operatorMw(area).max(Rational.ZERO);
    Rational total = operator.plus(Rational.sum(inside.stream().map(this::bought)));
    if (total.signum() == 0) {
      chargeMakeWhole(operatorPositions.get(area).parent(), payments);
      return;
    }
    inside.forEach(
        bid ->
            makeWholeCharges[bid] =
                makeWholeCharges[bid].plus(payments.times(bought(bid)).dividedBy(total)));
    operatorMakeWhole = operatorMakeWhole.plus(payments.times(operator).dividedBy(total));
  }

  @Override
  public AuctionSettlement settlement() {
    return settlement;
  }

  public List<BuyBid> bids() {
    return bids;
  }

  public Curve demand(int area) {
    return exchange.demand(area);
  }

  /** What was left of a limit for this auction. */
  public Rational remainingLimit(int limit) {
    return sellers.limits().get(limit).mw();
  }

  public int areaOfBid(int bid) {
    return buyers.get(bid).area();
  }

  public Rational bought(int bid) {
    return exchange.bought(bid);
  }

  public Rational bidPrice(int bid) {
    return settlement.price(buyers.get(bid).pricingKey());
  }

  public Rational makeWholeCharge(int bid) {
    return makeWholeCharges[bid];
  }

  public Rational payment(int bid) {
    return bought(bid).times(bidPrice(bid)).plus(makeWholeCharges[bid]);
  }

  public Rational operatorMw(int area) {
    return exchange.operatorMw(area);
  }

  /** By how much the capacity committed in an area changes. */
  public Rational netMw(int area) {
    return exchange.netMw(area);
  }

  /** What load pays through the operator, after sell-backs and the rent on imports. */
  public Rational operatorPayment() {
    return operatorMakeWhole.plus(
        Rational.sum(
            IntStream.range(0, sellers.constraintCount())
                .mapToObj(i -> settlement.adder(i).times(exchange.netMw(i)))));
  }

  @Override
  public Rational clearedIn(int area) {
    return settlement.cleared(offer -> sellers.isWithin(settlement.pricingKey(offer).area(), area));
  }

  @Override
  public Rational annualRevenue(int area) {
    return Rational.sum(
            IntStream.range(0, settlement.offers().size())
                .filter(offer -> sellers.isWithin(settlement.pricingKey(offer).area(), area))
                .mapToObj(settlement::revenue))
        .times(curves.annualFactor());
  }

  @Override
  public String priceSetter(int area) {
    if (!trades()) {
      return "nothing clears";
    }
    return settlement.priceSetter(
        area, bids, operatorMw(area).signum() < 0 ? "the operator's offer" : "the operator's bid");
  }

  @Override
  public Map<String, Value> carryover(int area) {
    return carryover.of(area);
  }

  /** What the rules ask to have shown for a member, where it is known. */
  public List<ReportedValue> reportedValues(Member member) {
    List<ReportedValue> shown = ReportedValue.forPage(PAGE, member, curves.evaluator());
    shown.forEach(each -> curves.roots().add(each.derivation()));
    return shown.stream().filter(each -> each.derivation().value().isKnown()).toList();
  }
}
