package tariff.app.job;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.app.AuctionContext;
import tariff.app.RunContext;
import tariff.app.RunOptions;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.Products;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.io.auction.LossOfLoadReader;
import tariff.io.file.UserFile;
import tariff.io.parameters.ParametersFile;
import tariff.report.SimulationReport;
import tariff.report.document.Document;
import tariff.rules.ast.Member;
import tariff.rules.contract.EngineContract;
import tariff.rules.selection.ProvisionSelector;
import tariff.simulation.LossOfLoadTable;
import tariff.simulation.Shocks;
import tariff.simulation.Simulation;

/** The probabilistic review of a curve. */
public final class SimulationJob {
  private static final int MAX_DRAWS = 1_000_000;

  private SimulationJob() {}

  /**
   * What to draw.
   *
   * @param longRun whether to shift supply until the mean price is Net CONE
   * @param lossOfLoad a table of it against reserve margin; null for none
   */
  public record Plan(int draws, Shocks shocks, boolean longRun, @Nullable Path lossOfLoad) {}

  public static Document run(RunContext run, Path parametersFile, Path offersFile, Plan plan) {
    Diagnostics diagnostics = new Diagnostics();
    if (plan.draws < 1 || plan.draws > MAX_DRAWS) {
      diagnostics.add(
          Location.of("--draws " + plan.draws), "Give from 1 to " + MAX_DRAWS + " draws.");
    }
    new TreeMap<>(
            Map.of(
                "--supply-sd",
                plan.shocks.supplySd(),
                "--demand-sd",
                plan.shocks.demandSd(),
                "--import-sd",
                plan.shocks.importSd()))
        .forEach(
            (option, sd) -> {
              if (!(sd >= 0 && sd < 1)) {
                diagnostics.add(
                    Location.of(option + " " + sd),
                    "Give a fraction from 0 and below 1, like 0.03 for 3%.");
              }
            });
    diagnostics.throwIfAny();
    ParametersFile parameters = run.readParameters(parametersFile);
    UserFile offers = run.readTable(offersFile);
    LossOfLoadTable lossOfLoad =
        plan.lossOfLoad == null
            ? null
            : LossOfLoadReader.read(run.readTable(plan.lossOfLoad), run::warn);
    RunOptions asked = run.options();
    SimulationReport.Side side = side(run, run.selector(), parameters, offers, plan, lossOfLoad);
    SimulationReport.Side baseline =
        asked.with().isEmpty() && asked.without().isEmpty()
            ? null
            : side(
                run.withWarningPrefix("Baseline: "),
                run.withOptions(asked.withoutFilingOverrides()).selector(),
                parameters,
                offers,
                plan,
                lossOfLoad);
    run.warnOfUnusedInputs(
        parameters,
        Stream.of(side, baseline)
            .filter(Objects::nonNull)
            .map(each -> each.curves().evaluator())
            .toList());
    return SimulationReport.of(side, baseline, plan.shocks, run.warnings());
  }

  private static SimulationReport.Side side(
      RunContext run,
      ProvisionSelector selector,
      ParametersFile parameters,
      UserFile offers,
      Plan plan,
      @Nullable LossOfLoadTable lossOfLoad) {
    AuctionContext auctionContext = AuctionContext.of(run, selector, parameters);
    auctionContext.requireBase(true);
    if (run.options().after() != null) {
      throw new InvalidInputException(
          Location.of("--after"),
          "A simulation takes over nothing from an earlier auction. Leave this out.");
    }
    DemandCurves curves = auctionContext.curves();
    Products products = new Products(curves);
    Simulation simulation =
        new Simulation(
            curves,
            products,
            auctionContext.readOffers(offers, curves, products),
            plan.shocks,
            run.options().nodeLimit(),
            run.progress());
    Member root = curves.areas().get(0).area();
    Double factor = null;
    if (plan.longRun) {
      try {
        factor =
            simulation.longRunSupplyFactor(
                plan.draws,
                curves.requireValue(root, EngineContract.TARGET_PRICE).amount().toDouble());
      } catch (InvalidValueException e) {
        run.warn(
            "The long-run entry condition cannot be met, so supply is not shifted: " + e.message());
      }
    }
    List<List<Simulation.AreaOutcome>> draws =
        simulation.run(plan.draws, requireNonNullElse(factor, 1.0));
    List<Double> targets =
        curves.areas().stream()
            .map(
                area ->
                    curves
                        .findValue(area.area(), EngineContract.TARGET_CAPACITY)
                        .map(value -> value.amount().toDouble())
                        .orElse(Double.NaN))
            .toList();
    double[] losses = new double[0];
    if (lossOfLoad != null) {
      double margin = curves.requireValue(root, EngineContract.TARGET_MARGIN).amount().toDouble();
      double target = curves.requireValue(root, EngineContract.TARGET_CAPACITY).amount().toDouble();
      double[] margins =
          draws.stream()
              .map(areas -> areas.get(0))
              .mapToDouble(
                  each ->
                      (1 + margin) * each.clearedPlusImports() / (target * each.demandFactor()) - 1)
              .toArray();
      long beyond = Arrays.stream(margins).filter(each -> !lossOfLoad.covers(each)).count();
      if (beyond > 0) {
        run.warn(
            beyond + " draws have a reserve margin beyond the table, and take its nearest row.");
      }
      losses = Arrays.stream(margins).map(lossOfLoad::at).toArray();
    }
    long unproven = draws.stream().filter(areas -> !areas.get(0).proven()).count();
    if (unproven > 0) {
      run.warn(
          "In "
              + unproven
              + " draws the choice of blocks is not proven optimal. Raise --work-limit.");
    }
    run.recordLineage(curves.evaluator(), curves.lineage());
    return new SimulationReport.Side(
        curves, draws, targets, factor, Arrays.stream(losses).boxed().toList());
  }
}
