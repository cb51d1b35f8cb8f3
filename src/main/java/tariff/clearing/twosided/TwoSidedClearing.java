package tariff.clearing.twosided;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import tariff.clearing.ClearingResult;
import tariff.clearing.linear.Allocation;
import tariff.clearing.problem.Area;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.clearing.problem.SearchOptions;
import tariff.model.Curve;
import tariff.model.Rational;

/**
 * Clears a two-sided auction, such as an Incremental Auction, in which sellers offer, buyers bid,
 * and the operator buys or sells back along its demand curves.
 *
 * <p>The method is a reduction to the one-sided auction ({@link TwoSidedReduction}), inside a
 * fixed-point iteration. What the operator trades in an area that prices above its parent counts in
 * the areas around it, but is known only after that area has cleared. So the auction is cleared
 * again until the reduced problem stops changing. Each round settles one more level of nesting, and
 * the rounds are limited to the number of areas.
 *
 * <p>The reduction uses rational arithmetic, and {@link ClearingResult#solve} solves and verifies
 * each round. The answer is therefore as exact as a one-sided result, except that bid prices are
 * raised by 1e-12 to break ties.
 */
public final class TwoSidedClearing {
  private final List<OperatorPosition> operators;
  private final ClearingProblem sellers;
  private final List<Offer> bids;
  private final TwoSidedReduction reduction;
  private final ClearingResult result;
  private final Rational[] prices;

  private TwoSidedClearing(
      List<OperatorPosition> operators,
      ClearingProblem sellers,
      List<Offer> bids,
      TwoSidedReduction reduction,
      ClearingResult result,
      Rational[] prices) {
    this.operators = operators;
    this.sellers = sellers;
    this.bids = bids;
    this.reduction = reduction;
    this.result = result;
    this.prices = prices;
  }

  /**
   * Clears the auction.
   *
   * @param operators the operator's position in each area, in the order of the areas
   * @param sellers the offers, blocks and limits; its areas are used only for their nesting
   * @param bids the buy bids, each for up to its MW at its price or less
   */
  public static TwoSidedClearing solve(
      List<OperatorPosition> operators,
      ClearingProblem sellers,
      List<Offer> bids,
      SearchOptions options) {
    TwoSidedReduction reduction = TwoSidedReduction.of(operators, sellers, bids);
    ClearingResult result = solveReduced(reduction, options);
    for (int round = 0; round < operators.size(); round++) {
      reduction.recordSeparatedAreas(result.allocation());
      if (reduction.buildProblem().areas().equals(result.allocation().problem().areas())) {
        break;
      }
      result = solveReduced(reduction, options);
    }
    TwoSidedClearing auction =
        new TwoSidedClearing(
            operators, sellers, bids, reduction, result, new Rational[operators.size()]);
    auction.choosePrices();
    TwoSidedVerifier.check(
        operators, sellers, bids, TwoSidedVerifier.Claim.of(auction, sellers, bids.size()));
    return auction;
  }

  private static ClearingResult solveReduced(TwoSidedReduction reduction, SearchOptions options) {
    ClearingResult result;
    do {
      result = ClearingResult.solve(reduction.buildProblem(), options);
    } while (reduction.relieve(result.allocation()));
    return result;
  }

  /**
   * Chooses each area's price where a range of prices supports the same trades. The one-sided
   * clearing returns the top of the range, which here may be a price that nobody offered or bid. So
   * an area takes its parent's price if that is in the range. Otherwise it takes the top, unless
   * nothing trades or the top is the artificial top of the reduced curve, when it takes the bottom.
   */
  private void choosePrices() {
    Allocation allocation = result.allocation();
    List<Offer> offers = allocation.problem().offers();
    for (int area = 0; area < prices.length; area++) {
      Area own = allocation.problem().areas().get(area);
      Rational highest = allocation.price(area);
      Rational parentPrice = area == 0 ? Rational.ZERO : prices[own.parent()];
      Rational lowest =
          own.curve().lowestPriceAt(allocation.total(area).plus(own.importLimit())).min(highest);
      boolean trades = false;
      for (int offer = 0; offer < offers.size(); offer++) {
        PricingKey pricingKey = offers.get(offer).pricingKey();
        if (sellers.isWithin(pricingKey.area(), area)) {
          trades |=
              (offer < sellers.offers().size()
                          ? allocation.cleared(offer)
                          : bought(offer - sellers.offers().size()))
                      .round(6)
                      .signum()
                  > 0;
          if (allocation.cleared(offer).signum() > 0
              && allocation.price(pricingKey.area()).equals(highest)) {
            lowest =
                lowest.max(
                    Rational.of(offers.get(offer).price())
                        .minus(allocation.sumOfAdders(pricingKey))
                        .plus(highest));
          }
        }
      }
      if (area > 0 && (allocation.adder(area).signum() == 0 || !lowest.isAbove(parentPrice))) {
        prices[area] = parentPrice;
      } else {
        prices[area] =
            trades && highest.isBelow(reduction.topPrice()) ? highest : lowest.max(parentPrice);
      }
    }
  }

  /**
   * Returns the result of the reduced, one-sided problem, in which the sellers' offers keep their
   * indexes. Take area prices from {@link #price}, not from this result.
   */
  public ClearingResult result() {
    return result;
  }

  /** Returns an area's clearing price, before any product adder or decrement. */
  public Rational price(int area) {
    return prices[area];
  }

  /** Returns the MW that a bid buys. */
  public Rational bought(int bid) {
    return withoutRelief(
        Rational.of(bids.get(bid).mw())
            .minus(result.allocation().cleared(sellers.offers().size() + bid)));
  }

  /** Returns the MW sold by sellers less the MW bought by bidders, in an area or under a limit. */
  public Rational netMw(int constraint) {
    return netMw(pricingKey -> sellers.countsIn(constraint, pricingKey));
  }

  public Rational netMw(Predicate<PricingKey> filter) {
    return withoutRelief(result.allocation().total(filter).minus(reduction.bidMw(filter)));
  }

  /** Rounds away the tiny quantity by which the reduction may relieve a constraint. */
  private Rational withoutRelief(Rational mw) {
    return sellers.limits().isEmpty() ? mw : mw.round(9);
  }

  /**
   * Returns the combined demand of the bidders and the operator for an area's offers, net of
   * imports.
   */
  public Curve demand(int area) {
    NetDemandSchedule netDemand =
        reduction
            .operatorDemand(area)
            .plus(NetDemandSchedule.constant(operators.get(area).remainingImports().negate()));
    NavigableMap<Rational, Rational> byPrice = new TreeMap<>();
    bids.stream()
        .filter(bid -> sellers.countsIn(area, bid.pricingKey()))
        .forEach(
            bid -> byPrice.merge(Rational.of(bid.price()), Rational.of(bid.mw()), Rational::plus));
    netDemand = netDemand.plus(NetDemandSchedule.ofBids(byPrice)).max(NetDemandSchedule.ZERO);
    return netDemand.toCurve(netDemand.steps().lastKey().plus(Rational.ONE), Rational.ZERO);
  }

  /** Returns the MW that the operator bought in an area. A negative value is MW sold back. */
  public Rational operatorMw(int area) {
    return area == 0
        ? netMw(0)
        : withoutRelief(
            reduction
                .operatorDemand(area)
                .at(result.allocation().price(area))
                .clamp(netMw(area).plus(operators.get(area).remainingImports())));
  }
}
