package tariff.cli.command;

import java.math.BigDecimal;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tariff.Result;
import tariff.Tariff;
import tariff.cli.support.Console;
import tariff.cli.support.ResultCommand;
import tariff.cli.support.ValueOptions;

/** The {@code synthesize} command. */
@Command(
    name = "synthesize",
    description = "Write synthetic offers that give the prices and cleared MW that PJM posted.",
    footer =
        Commands.EXAMPLE
            + "tariff synthesize planning-parameters.xlsx --results results.xlsx --seed 1 --slope"
            + " 10 --output offers.csv")
final class SynthesizeCommand extends ResultCommand {
  @Mixin ValueOptions options = new ValueOptions();

  @Parameters(paramLabel = "PARAMETERS", description = "The year's planning parameters.")
  Path parameters = Path.of("");

  @Option(
      names = "--results",
      required = true,
      paramLabel = "WORKBOOK",
      description = "PJM's workbook of auction results.")
  Path results = Path.of("");

  @Option(
      names = "--seed",
      required = true,
      paramLabel = "N",
      description = "The seed of the offers' sizes.")
  long seed;

  @Option(
      names = "--slope",
      required = true,
      paramLabel = "X",
      description =
          "How far the price rises near the margin, for each 1%% of an area's own cleared MW.")
  BigDecimal slope = BigDecimal.ZERO;

  SynthesizeCommand(Console console) {
    super(console);
  }

  @Override
  protected Result run(Tariff tariff) {
    return options.applyTo(tariff).synthesize(parameters, results, seed, slope);
  }
}
