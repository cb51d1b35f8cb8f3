package tariff.simulation;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.AreaId;
import tariff.auction.market.AuctionSetup;
import tariff.auction.market.ClearingProblemBuilder;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.SellOffer;
import tariff.clearing.problem.ClearingProblem;
import tariff.diagnostic.InvalidValueException;
import tariff.rules.contract.EngineContract;
import tariff.util.ProgressListener;

/**
 * A Monte Carlo simulation of a Base Residual Auction, of the kind used in the periodic review of
 * the demand curve (Attachment DD, section 5.10(a)(iii)). It clears the auction many times under
 * random shocks, to show the prices and the reliability that a curve would give.
 *
 * @param longRun whether to shift supply until the mean price is Net CONE
 * @param lossOfLoad the user's table of it against reserve margin; null for none
 * @param nodeLimit bounds each draw's search for the best minimum blocks
 */
public record Simulation(
    int draws,
    Shocks shocks,
    boolean longRun,
    @Nullable LossOfLoadTable lossOfLoad,
    long nodeLimit) {

  public SimulationResult run(
      AuctionSetup setup,
      List<SellOffer> offers,
      ProgressListener progress,
      Consumer<String> warn) {
    DemandCurves curves = setup.curves();
    ClearingProblem problem =
        ClearingProblemBuilder.build(setup, offers, setup.products().kernelLimits());
    DrawClearing clearing = new DrawClearing(setup, offers, problem, shocks, nodeLimit, progress);
    Double supplyFactor = longRun ? longRunFactor(clearing, setup, warn) : null;
    List<List<AreaDraw>> outcomes = clearing.clear(draws, requireNonNullElse(supplyFactor, 1.0));

    Map<AreaId, Double> requirements = new HashMap<>();
    for (AreaCurve area : curves.areas()) {
      setup
          .query()
          .findValue(area.area(), EngineContract.TARGET_CAPACITY)
          .ifPresent(mw -> requirements.put(area.id(), mw.amount().toDouble()));
    }
    List<AreaDraw> ofRoot = outcomes.stream().map(areas -> areas.get(AreaId.ROOT.index())).toList();
    SampleStatistics losses =
        lossOfLoad == null ? null : expectedLosses(lossOfLoad, ofRoot, setup, warn);
    long unproven = ofRoot.stream().filter(draw -> !draw.provenOptimal()).count();
    if (unproven > 0) {
      warn.accept(
          "In %s draws the choice of blocks is not proven optimal. Raise the work limit."
              .formatted(unproven));
    }
    return new SimulationResult(curves, outcomes, requirements, supplyFactor, losses);
  }

  private @Nullable Double longRunFactor(
      DrawClearing clearing, AuctionSetup setup, Consumer<String> warn) {
    try {
      return LongRunEquilibrium.supplyFactor(
          clearing,
          setup.curves().root().clearingCurve(),
          draws,
          rootValue(setup, EngineContract.TARGET_PRICE));
    } catch (InvalidValueException e) {
      warn.accept(
          "The long-run entry condition cannot be met, so supply is not shifted: " + e.message());
      return null;
    }
  }

  /**
   * Looks up each draw's reserve margin in the table. The margin is (1 + the target margin) times
   * the ratio of capacity to the requirement, less 1.
   */
  private static SampleStatistics expectedLosses(
      LossOfLoadTable table, List<AreaDraw> draws, AuctionSetup setup, Consumer<String> warn) {
    double targetMargin = rootValue(setup, EngineContract.TARGET_MARGIN);
    double requirement = rootValue(setup, EngineContract.TARGET_CAPACITY);
    double[] margins =
        draws.stream()
            .mapToDouble(draw -> (1 + targetMargin) * draw.ratioTo(requirement) - 1)
            .toArray();
    long beyond = Arrays.stream(margins).filter(margin -> !table.covers(margin)).count();
    if (beyond > 0) {
      warn.accept(
          beyond + " draws have a reserve margin beyond the table, and take its nearest row.");
    }
    return new SampleStatistics(Arrays.stream(margins).map(table::at).toArray());
  }

  private static double rootValue(AuctionSetup setup, String name) {
    return setup.query().requireValue(setup.curves().root().area(), name).amount().toDouble();
  }
}
