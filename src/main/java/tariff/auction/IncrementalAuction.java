package tariff.auction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tariff.auction.market.AreaId;
import tariff.auction.market.AuctionSetup;
import tariff.auction.market.BuyBid;
import tariff.auction.market.ClearingProblemBuilder;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.ProductLimit;
import tariff.auction.market.Products;
import tariff.auction.market.SellOffer;
import tariff.auction.settlement.AuctionSettlement;
import tariff.auction.settlement.AuctionTotals;
import tariff.auction.settlement.BalanceCheck;
import tariff.auction.settlement.ClearingExplainer;
import tariff.auction.settlement.PublishedPrices;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Limit;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.SearchOptions;
import tariff.clearing.twosided.TwoSidedClearing;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.model.Season;
import tariff.rules.ast.Member;
import tariff.rules.evaluation.ReportedValue;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.Value;

/**
 * A cleared Incremental Auction: a two-sided auction held after the Base Residual Auction, in which
 * participants sell and buy capacity, and the operator buys more or sells some back (Attachment DD,
 * section 5.12(b) and (c)). A bid is identified by its position in {@link #bids()}.
 */
public final class IncrementalAuction implements Auction {
  private static final String PAGE = "incremental";

  private final Products products;
  private final Map<ProductLimit, Limit> remainingLimits;
  private final List<BuyBid> bids;
  private final TwoSidedClearing clearing;
  private final AuctionSettlement settlement;
  private final ClearingExplainer explainer;
  private final MakeWholeCharges makeWholeCharges;
  private final AuctionOutcome outcome;
  private final Carryover carryover;
  private final RuleQuery queryWithResults;

  private IncrementalAuction(
      Products products,
      Map<ProductLimit, Limit> remainingLimits,
      List<BuyBid> bids,
      TwoSidedClearing clearing,
      AuctionSettlement settlement,
      MakeWholeCharges makeWholeCharges,
      AuctionOutcome outcome,
      Carryover carryover,
      RuleQuery queryWithResults) {
    this.products = products;
    this.remainingLimits = remainingLimits;
    this.bids = bids;
    this.clearing = clearing;
    this.settlement = settlement;
    this.explainer = new ClearingExplainer(settlement, bids);
    this.makeWholeCharges = makeWholeCharges;
    this.outcome = outcome;
    this.carryover = carryover;
    this.queryWithResults = queryWithResults;
  }

  /**
   * Clears and settles the auction.
   *
   * @param search bounds the search for the best minimum blocks
   */
  public static IncrementalAuction clear(
      AuctionSetup setup, List<SellOffer> offers, List<BuyBid> bids, SearchOptions search) {
    DemandCurves curves = setup.curves();
    OperatorPositions positions = OperatorPositions.of(curves, setup.query());
    Map<ProductLimit, Limit> limits = new LinkedHashMap<>();
    setup
        .products()
        .limits()
        .forEach(limit -> limits.put(limit, positions.remaining(limit, setup)));
    ClearingProblem sellers =
        ClearingProblemBuilder.build(setup, offers, List.copyOf(limits.values()));
    List<Offer> buyers = bids.stream().map(bid -> kernelBid(bid, curves)).toList();
    TwoSidedClearing clearing = TwoSidedClearing.solve(positions.byArea(), sellers, buyers, search);

    PublishedPrices prices =
        anythingTraded(clearing, bids)
            ? PublishedPrices.of(curves, clearing.result(), area -> clearing.price(area.index()))
            : PublishedPrices.ofNoTrade(curves, clearing.result());
    AuctionOutcome outcome =
        new AuctionOutcome(
            prices, clearing::netMw, area -> clearing.operatorMw(area.index()), true);
    AuctionSettlement settlement =
        AuctionSettlement.of(prices, offers, setup.offerRules().withResults(outcome::forRules));
    RuleQuery withResults = setup.query().withResults(outcome.forRules());
    IncrementalAuction auction =
        new IncrementalAuction(
            setup.products(),
            limits,
            bids,
            clearing,
            settlement,
            MakeWholeCharges.allocate(settlement, bids, clearing, withResults),
            outcome,
            Carryover.of(outcome, setup.products(), withResults),
            withResults);
    BalanceCheck.requireBalanced(
        settlement,
        IntStream.range(0, bids.size()).mapToDouble(bid -> auction.payment(bid).toDouble()).sum(),
        auction.totals());
    return auction;
  }

  private static Offer kernelBid(BuyBid bid, DemandCurves curves) {
    return new Offer(
        ClearingProblemBuilder.pricingKey(curves.areaOf(bid.location()), bid.product()),
        bid.mw(),
        bid.price());
  }

  private static boolean anythingTraded(TwoSidedClearing clearing, List<BuyBid> bids) {
    return clearing.netMw(AreaId.ROOT.index()).round(6).signum() != 0
        || IntStream.range(0, bids.size())
            .anyMatch(bid -> clearing.bought(bid).round(6).signum() > 0);
  }

  @Override
  public AuctionSettlement settlement() {
    return settlement;
  }

  @Override
  public Products products() {
    return products;
  }

  @Override
  public ClearingExplainer explainer() {
    return explainer;
  }

  @Override
  public List<BuyBid> bids() {
    return bids;
  }

  /** Returns what the bids and the operator together want in an area at each price. */
  public Curve demand(AreaId area) {
    return clearing.demand(area.index());
  }

  public AreaId areaOfBid(int bid) {
    return curves().areaOf(bids.get(bid).location());
  }

  /** Returns the MW that a bid bought. */
  public Rational bought(int bid) {
    return clearing.bought(bid);
  }

  /** Returns the clearing price that a bid pays. */
  public Rational bidPrice(int bid) {
    return settlement.prices().price(areaOfBid(bid), bids.get(bid).product());
  }

  public Rational makeWholeCharge(int bid) {
    return makeWholeCharges.ofBid(bid);
  }

  /** Returns a bid's MW times its clearing price, plus its share of the make-whole payments. */
  public Rational payment(int bid) {
    return bought(bid).times(bidPrice(bid)).plus(makeWholeCharge(bid));
  }

  /** Returns the MW that the operator bought in an area, which are below zero if it sold back. */
  public Rational operatorMw(AreaId area) {
    return clearing.operatorMw(area.index());
  }

  /** Returns the change in the capacity that is committed in an area. */
  public Rational netMw(AreaId area) {
    return clearing.netMw(area.index());
  }

  /** Returns what load pays through the operator, net of sell-backs and of the rent on imports. */
  public Rational operatorPayment() {
    return totals().resourceCredits();
  }

  @Override
  public AuctionTotals totals() {
    return outcome.totals(
        settlement,
        products,
        makeWholeCharges::ofOperator,
        area ->
            Rational.sum(
                IntStream.range(0, bids.size())
                    .filter(bid -> area.coveredAreas().contains(bids.get(bid).location().name()))
                    .mapToObj(this::bought)));
  }

  @Override
  public RuleQuery query() {
    return queryWithResults;
  }

  @Override
  public Rational clearedIn(AreaId area) {
    return settlement
        .cleared(
            offer ->
                settlement.isWithin(offer, area)
                    && !settlement.offers().get(offer).season().isPartOfYear())
        .plus(clearing.netMw(key -> key.season() == Season.MATCHED && key.area() == area.index()));
  }

  @Override
  public Rational annualRevenue(AreaId area) {
    return Rational.sum(
        IntStream.range(0, settlement.offers().size())
            .filter(offer -> settlement.isWithin(offer, area))
            .mapToObj(settlement::annualRevenue));
  }

  @Override
  public String priceSetter(AreaId area) {
    if (!anythingTraded(clearing, bids)) {
      return "nothing clears";
    }
    return explainer.priceSetter(
        area, operatorMw(area).signum() < 0 ? "the operator's offer" : "the operator's bid");
  }

  @Override
  public Rational limitMw(ProductLimit limit) {
    return requireNonNull(remainingLimits.get(limit)).mw();
  }

  @Override
  public Rational clearedUnder(ProductLimit limit) {
    return clearing.netMw(limit.id().index());
  }

  @Override
  public Map<String, Value> carryover(AreaId area) {
    return carryover.forArea(area);
  }

  /**
   * Derives the known values that the rules ask to have shown with the result, first for each area
   * and then for each row of a list in the parameters. They become part of the run's lineage.
   */
  public Map<Member, List<ReportedValue>> deriveReportedValues() {
    List<Member> members = new ArrayList<>();
    curves().areas().forEach(area -> members.add(area.area()));
    for (String scope : curves().rules().geography().scopes().keySet()) {
      members.addAll(queryWithResults.inputs().rows(scope));
    }
    Map<Member, List<ReportedValue>> values = new LinkedHashMap<>();
    for (Member member : members) {
      values.put(
          member,
          queryWithResults.reportedValues(PAGE, member).stream()
              .filter(each -> each.derivation().value().isKnown())
              .toList());
    }
    return values;
  }
}
