package tariff.cli.command;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import tariff.Result;
import tariff.Tariff;
import tariff.cli.support.Console;
import tariff.cli.support.ParametersCommand;

/** The {@code clear} command, which clears a Base Residual Auction. */
@Command(
    name = "clear",
    description = "Clear a Base Residual Auction.",
    footer =
        Commands.EXAMPLE
            + "tariff clear golden/2025-2026/parameters.yaml golden/2025-2026/offers.csv")
final class ClearCommand extends ParametersCommand {
  @Parameters(index = "1", paramLabel = "OFFERS", description = "The sell offers.")
  Path offers = Path.of("");

  ClearCommand(Console console) {
    super(console);
  }

  @Override
  protected Result run(Tariff tariff) {
    return options.applyTo(tariff).clear(parameters, offers);
  }
}
