package tariff.simulation;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import tariff.auction.market.ClearingProblemBuilder;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.Products;
import tariff.auction.market.SellOffer;
import tariff.auction.settlement.AuctionSettlement;
import tariff.clearing.Allocation;
import tariff.clearing.Area;
import tariff.clearing.ClearingProblem;
import tariff.clearing.ClearingResult;
import tariff.clearing.Limit;
import tariff.diagnostic.InvalidValueException;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.util.ProgressListener;

/** Clears one auction many times, under seeded shocks. */
public final class Simulation {
  private static final int MAX_TRIALS = 60;
  private static final double MAX_SUPPLY = 100;
  private static final int FIRST_SAMPLE = 500;

  private final DemandCurves curves;
  private final Products products;
  private final List<SellOffer> offers;
  private final ClearingProblem problem;
  private final Shocks shocks;
  private final long workLimit;
  private final ProgressListener progress;

  /**
   * What one area comes to in one draw.
   *
   * @param clearedPlusImports cleared MW with imports
   * @param demandFactor by which its requirement was scaled
   * @param annualCost what is paid a year to the capacity inside it
   */
  public record AreaOutcome(
      double price,
      double clearedMw,
      double clearedPlusImports,
      double demandFactor,
      double annualCost,
      boolean atCap,
      boolean atFloor,
      boolean proven) {}

  public Simulation(
      DemandCurves curves,
      Products products,
      List<SellOffer> offers,
      Shocks shocks,
      long workLimit,
      ProgressListener progress) {
    this.curves = curves;
    this.products = products;
    this.offers = offers;
    this.shocks = shocks;
    this.workLimit = workLimit;
    this.progress = progress;
    problem =
        new ClearingProblemBuilder(curves, offers)
            .market(products.limits().stream().map(Products.ProductLimit::limit).toList());
  }

  public DemandCurves curves() {
    return curves;
  }

  /** Each draw's areas, with every offer scaled by a factor. */
  public List<List<AreaOutcome>> run(int draws, double supplyFactor) {
    AtomicInteger done = new AtomicInteger();
    return IntStream.range(0, draws)
        .parallel()
        .mapToObj(
            draw -> {
              List<AreaOutcome> outcome =
                  draw(shocks.factors(draw, problem.areas().size()), Shocks.factor(supplyFactor));
              progress.report("draws", done.incrementAndGet(), draws);
              return outcome;
            })
        .toList();
  }

  /** Scaling every offer is scaling everything else by the inverse, which leaves the offers be. */
  private List<AreaOutcome> draw(List<Rational> factors, Rational shift) {
    Rational supply = factors.get(0).times(shift);
    Rational demand = factors.get(1).dividedBy(supply).round(9);
    List<Area> areas =
        IntStream.range(0, problem.areas().size())
            .mapToObj(
                i -> {
                  Area area = problem.areas().get(i);
                  return new Area(
                      area.parent(),
                      area.curve().withMwTimes(demand),
                      area.importLimit().times(factors.get(i + 2)).dividedBy(supply).round(9));
                })
            .toList();
    List<Limit> limits =
        problem.limits().stream()
            .map(
                limit ->
                    new Limit(
                        limit.area(), limit.products(), limit.mw().times(demand), limit.priceCap()))
            .toList();
    ClearingResult clearing =
        ClearingResult.solve(
            new ClearingProblem(areas, problem.offers(), problem.blocks(), limits), workLimit);
    Allocation allocation = clearing.allocation();
    AuctionSettlement settlement =
        new AuctionSettlement(curves, products, offers, clearing, allocation::price);
    double scale = supply.toDouble();
    return IntStream.range(0, areas.size())
        .mapToObj(
            i -> {
              Curve curve = areas.get(i).curve();
              Rational price = settlement.price(i);
              return new AreaOutcome(
                  price.toDouble(),
                  scale * allocation.clearedIn(i).toDouble(),
                  scale * allocation.total(i).plus(areas.get(i).importLimit()).toDouble(),
                  factors.get(1).toDouble(),
                  scale * settlement.annualRevenue(i).toDouble(),
                  !price.isBelow(curve.topPrice().round(2)),
                  !price.isAbove(curve.last().price().round(2)),
                  clearing.optimal());
            })
        .toList();
  }

  /**
   * The factor on supply at which the root's mean price is the target, or as near as its steps
   * allow.
   *
   * @throws InvalidValueException if no amount of supply gives it
   */
  public double longRunSupplyFactor(int draws, double target) {
    Curve curve = problem.areas().get(0).curve();
    if (target >= curve.topPrice().toDouble() || target <= curve.last().price().toDouble()) {
      boolean high = target >= curve.topPrice().toDouble();
      throw new InvalidValueException(
          String.format(
              Locale.US,
              "the curve's %s of %s keeps the mean price from Net CONE, %.2f.",
              high ? "cap" : "floor",
              (high ? curve.topPrice() : curve.last().price()).toDecimal(2),
              target));
    }
    double near = root(Math.min(draws, FIRST_SAMPLE), target, 1, 0.02);
    return draws <= FIRST_SAMPLE ? near : root(draws, target, near, 0.002);
  }

  /** Brackets the factor, then closes in by the Illinois method. */
  private double root(int draws, double target, double start, double firstStep) {
    DoubleUnaryOperator excess =
        factor ->
            run(draws, factor).stream()
                    .mapToDouble(areas -> areas.get(0).price)
                    .average()
                    .orElseThrow()
                - target;
    double a = start;
    double atA = excess.applyAsDouble(a);
    double b = a;
    double atB = atA;
    for (double step = firstStep; atA * atB > 0; step *= 2) {
      if (b > MAX_SUPPLY || b < 1 / MAX_SUPPLY) {
        throw new InvalidValueException(
            "no amount of these offers brings the mean price to Net CONE.");
      }
      a = b;
      atA = atB;
      b = atB > 0 ? b * (1 + step) : b / (1 + step);
      atB = excess.applyAsDouble(b);
    }
    for (int trial = 0;
        trial < MAX_TRIALS && Math.abs(atB) > 0.005 && Math.abs(a - b) > 1e-6;
        trial++) {
      double next = b - atB * (b - a) / (atB - atA);
      double atNext = excess.applyAsDouble(next);
      a = atNext * atB < 0 ? b : a;
      atA = atNext * atB < 0 ? atB : atA / 2;
      b = next;
      atB = atNext;
    }
    return Shocks.factor(b).toDouble();
  }
}
