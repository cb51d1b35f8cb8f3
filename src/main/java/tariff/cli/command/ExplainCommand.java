package tariff.cli.command;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tariff.Result;
import tariff.Tariff;
import tariff.cli.support.Console;
import tariff.cli.support.ParametersCommand;

/** The {@code explain} command, which shows how one value is derived. */
@Command(
    name = "explain",
    description = "Show how a value or a curve point is derived.",
    footer =
        Commands.EXAMPLE + "tariff explain golden/2028-2029/parameters.yaml point_1 --area BGE")
final class ExplainCommand extends ParametersCommand {
  @Parameters(
      index = "1",
      paramLabel = "NAME",
      description = "The name of a value, or its path as --set takes it.")
  String name = "";

  @Option(
      names = "--area",
      paramLabel = "AREA",
      description = "The area whose value to explain. Default: the outermost.")
  @Nullable String area;

  ExplainCommand(Console console) {
    super(console);
  }

  @Override
  protected Result run(Tariff tariff) {
    return options.applyTo(tariff).explain(parameters, name, area);
  }
}
