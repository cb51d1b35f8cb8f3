package tariff.cli.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tariff.Draws;
import tariff.Result;
import tariff.Tariff;
import tariff.cli.support.Console;
import tariff.cli.support.ParametersCommand;

/** The {@code simulate} command, which clears an auction many times under random shocks. */
@Command(
    name = "simulate",
    description =
        "Clear an auction many times under random shocks. --with or --without compares two"
            + " curves.",
    footer =
        Commands.EXAMPLE
            + "tariff simulate golden/2028-2029/parameters.yaml golden/2028-2029/offers.csv"
            + " --draws 200 --seed 1 --without ER26-1556")
final class SimulateCommand extends ParametersCommand {
  @picocli.CommandLine.Parameters(
      index = "1",
      paramLabel = "OFFERS",
      description = "The sell offers.")
  Path offers = Path.of("");

  @Option(
      names = "--draws",
      required = true,
      paramLabel = "N",
      description = "How many auctions to clear.")
  int count;

  @Option(
      names = "--seed",
      required = true,
      paramLabel = "N",
      description = "The seed of the random shocks. The same seed gives the same result.")
  long seed;

  @Option(
      names = "--supply-sd",
      paramLabel = "X",
      description = "The standard deviation of supply, as a fraction. Default: ${DEFAULT-VALUE}.")
  double supply = Draws.SUPPLY_SD;

  @Option(
      names = "--demand-sd",
      paramLabel = "X",
      description =
          "The standard deviation of the reliability requirement. Default: ${DEFAULT-VALUE}.")
  double demand = Draws.DEMAND_SD;

  @Option(
      names = "--import-sd",
      paramLabel = "X",
      description = "The standard deviation of each import limit. Default: ${DEFAULT-VALUE}.")
  double imports = Draws.IMPORT_SD;

  @Option(names = "--long-run", description = "Shift supply until the mean price is Net CONE.")
  boolean longRun;

  @Option(
      names = "--lole",
      paramLabel = "CSV",
      description = "A table of loss-of-load expectation by reserve margin.")
  @Nullable Path lossOfLoad;

  SimulateCommand(Console console) {
    super(console);
  }

  @Override
  protected Result run(Tariff tariff) {
    Draws draws = Draws.of(count, seed).shocks(supply, demand, imports);
    draws = longRun ? draws.longRun() : draws;
    return options
        .applyTo(tariff)
        .simulate(parameters, offers, lossOfLoad == null ? draws : draws.lossOfLoad(lossOfLoad));
  }
}
