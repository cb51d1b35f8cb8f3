package tariff.app.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tariff.app.AuctionContext;
import tariff.app.RunContext;
import tariff.app.RunOptions;
import tariff.auction.market.AuctionSetup;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.UserOption;
import tariff.io.auction.LossOfLoadReader;
import tariff.io.file.UserFile;
import tariff.io.parameters.ParametersFile;
import tariff.report.SimulationReport;
import tariff.report.document.Document;
import tariff.rules.evaluation.RuleQuery;
import tariff.simulation.LossOfLoadTable;
import tariff.simulation.Shocks;
import tariff.simulation.Simulation;
import tariff.simulation.SimulationResult;

/**
 * Simulates an auction from its files, for the {@code simulate} command. If the options add or
 * leave out a filing, it also simulates the unchanged rules on the same draws.
 */
public final class SimulationJob {
  private static final int MAX_DRAWS = 1_000_000;

  private SimulationJob() {}

  /**
   * The settings of a simulation, as the user gave them.
   *
   * @param longRun whether to shift supply until the mean price is Net CONE
   * @param lossOfLoad a table of it against reserve margin; null for none
   */
  public record Plan(int draws, Shocks shocks, boolean longRun, @Nullable Path lossOfLoad) {}

  public static Document run(RunContext run, Path parametersFile, Path offersFile, Plan plan) {
    boolean compare = !run.options().with().isEmpty() || !run.options().without().isEmpty();
    return run(run, parametersFile, offersFile, plan, compare);
  }

  /** Runs the simulation, and also that of the unchanged rules if {@code compare} is true. */
  public static Document run(
      RunContext run, Path parametersFile, Path offersFile, Plan plan, boolean compare) {
    Diagnostics diagnostics = new Diagnostics();
    if (plan.draws < 1 || plan.draws > MAX_DRAWS) {
      diagnostics.add(
          run.names().at(UserOption.DRAWS, plan.draws), "Give from 1 to " + MAX_DRAWS + " draws.");
    }
    new TreeMap<>(
            Map.of(
                UserOption.SUPPLY_SD,
                plan.shocks.supplySd(),
                UserOption.DEMAND_SD,
                plan.shocks.demandSd(),
                UserOption.IMPORT_SD,
                plan.shocks.importSd()))
        .forEach(
            (option, sd) -> {
              if (!(sd >= 0 && sd < 1)) {
                diagnostics.add(
                    run.names().at(option, sd),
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
    RunOptions options = run.options();
    Simulation simulation =
        new Simulation(plan.draws, plan.shocks, plan.longRun, lossOfLoad, options.nodeLimit());
    AuctionContext context = AuctionContext.of(run, run.selector(), parameters);
    List<RuleQuery> queries = new ArrayList<>(List.of(context.query()));
    SimulationReport.Side side = simulate(simulation, context, offers);
    SimulationReport.Side baseline = null;
    if (compare) {
      AuctionContext unchanged =
          AuctionContext.of(
              run.withWarningPrefix("Baseline: "),
              run.withOptions(options.withoutFilingOverrides()).selector(),
              parameters);
      queries.add(unchanged.query());
      baseline = simulate(simulation, unchanged, offers);
    }
    run.warnOfUnusedInputs(parameters, queries);
    return SimulationReport.of(side, baseline, plan.shocks, run.warnings());
  }

  private static SimulationReport.Side simulate(
      Simulation simulation, AuctionContext context, UserFile offers) {
    RunContext run = context.run();
    context.requireBase();
    if (run.options().after() != null) {
      throw new InvalidInputException(
          run.names().at(UserOption.AFTER),
          "A simulation takes over nothing from an earlier auction. Leave this out.");
    }
    AuctionSetup setup = context.setUp();
    SimulationResult result =
        simulation.run(setup, context.readOffers(offers, setup), run.progress(), run::warn);
    return new SimulationReport.Side(result, run.recordLineage(context.query()));
  }
}
