package tariff.cli.command;

import picocli.CommandLine.Command;
import tariff.Result;
import tariff.Tariff;
import tariff.cli.support.Console;
import tariff.cli.support.ParametersCommand;

/** The {@code curve} command, which computes the demand curve of every area. */
@Command(
    name = "curve",
    description = "Compute CONE, Net CONE and the demand curve of every area.",
    footer = Commands.EXAMPLE + "tariff curve golden/2028-2029/parameters.yaml --as-of 2026-02-01")
final class CurveCommand extends ParametersCommand {
  CurveCommand(Console console) {
    super(console);
  }

  @Override
  protected Result run(Tariff tariff) {
    return options.applyTo(tariff).curve(parameters);
  }
}
