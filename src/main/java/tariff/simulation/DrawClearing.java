package tariff.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import tariff.auction.BaseAuction;
import tariff.auction.market.AreaId;
import tariff.auction.market.AuctionSetup;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.SellOffer;
import tariff.auction.settlement.AuctionSettlement;
import tariff.clearing.ClearingResult;
import tariff.clearing.problem.Area;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Limit;
import tariff.clearing.problem.SearchOptions;
import tariff.model.Rational;
import tariff.util.ProgressListener;

/** Clears the draws of a simulation: the same auction, each time under other random shocks. */
record DrawClearing(
    AuctionSetup setup,
    List<SellOffer> offers,
    ClearingProblem problem,
    Shocks shocks,
    long nodeLimit,
    ProgressListener progress) {

  /** Clears the draws in parallel, with every offer's MW also scaled by a fixed factor. */
  List<List<AreaDraw>> clear(int draws, double supplyFactor) {
    AtomicInteger done = new AtomicInteger();
    return IntStream.range(0, draws)
        .parallel()
        .mapToObj(
            draw -> {
              List<AreaDraw> areas =
                  clearDraw(shocks.draw(draw, problem.areas().size()), Shocks.factor(supplyFactor));
              progress.report("draws", done.incrementAndGet(), draws);
              return areas;
            })
        .toList();
  }

  /** Returns the mean price of the root area. */
  double meanPrice(int draws, double supplyFactor) {
    return clear(draws, supplyFactor).stream()
        .mapToDouble(areas -> areas.get(AreaId.ROOT.index()).price())
        .average()
        .orElseThrow();
  }

  /**
   * Multiplying every offer by a factor gives the same prices as dividing all demand by it. The
   * second is done, since there are far fewer curves than offers, and the MW are scaled back.
   */
  private List<AreaDraw> clearDraw(Shocks.Factors factors, Rational supplyFactor) {
    Rational supply = factors.supply().times(supplyFactor);
    ClearingProblem scaled = withDemandScaled(factors, supply);
    ClearingResult clearing =
        ClearingResult.solveDraw(scaled, new SearchOptions(nodeLimit, ProgressListener.SILENT));
    AuctionSettlement settlement = BaseAuction.settle(setup, offers, clearing);
    DemandCurves curves = setup.curves();
    double scale = supply.toDouble();
    List<AreaDraw> areas = new ArrayList<>();
    for (AreaId id : curves.ids()) {
      Area area = scaled.areas().get(id.index());
      Rational price = settlement.prices().price(id);
      areas.add(
          new AreaDraw(
              price.toDouble(),
              scale * clearing.allocation().clearedIn(id.index()).toDouble(),
              scale * settlement.totalMw(id).plus(area.importLimit()).toDouble(),
              factors.demand().toDouble(),
              scale * settlement.annualRevenue(id).toDouble(),
              !price.isBelow(area.curve().topPrice().round(curves.priceDecimals())),
              !price.isAbove(area.curve().last().price().round(curves.priceDecimals())),
              clearing.optimal()));
    }
    return areas;
  }

  private ClearingProblem withDemandScaled(Shocks.Factors factors, Rational supply) {
    Rational demand = factors.demand().dividedBy(supply).round(9);
    List<Area> areas = new ArrayList<>();
    for (Area area : problem.areas()) {
      Rational imports = area.importLimit().times(factors.importLimits().get(areas.size()));
      areas.add(
          new Area(
              area.parent(), area.curve().withMwTimes(demand), imports.dividedBy(supply).round(9)));
    }
    List<Limit> limits =
        problem.limits().stream().map(limit -> limit.withMw(limit.mw().times(demand))).toList();
    return new ClearingProblem(areas, problem.offers(), problem.blocks(), limits);
  }
}
