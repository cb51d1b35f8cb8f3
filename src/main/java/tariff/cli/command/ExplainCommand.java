package tariff.cli.command;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tariff.Result;
import tariff.Tariff;
import tariff.cli.support.Console;
import tariff.cli.support.ParametersCommand;

/** The {@code explain} command. */
@Command(
    name = "explain",
    description = "How a value or a curve point is derived.",
    footer =
        Commands.EXAMPLE + "tariff explain golden/2028-2029/parameters.yaml point_1 --area BGE")
final class ExplainCommand extends ParametersCommand {
  @Parameters(
      index = "1",
      paramLabel = "NAME",
      description = "A name, or a path as --set takes it.")
  String name = "";

  @Option(
      names = "--area",
      paramLabel = "AREA",
      description = "Whose value. Default: the outermost area's.")
  @Nullable String area;

  ExplainCommand(Console console) {
    super(console);
  }

  @Override
  protected Result run(Tariff tariff) {
    return options.applyTo(tariff).explain(parameters, name, area);
  }
}
