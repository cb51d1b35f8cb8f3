package tariff.cli.command;

import picocli.CommandLine.Command;
import tariff.Result;
import tariff.Tariff;
import tariff.cli.support.AuctionCommand;
import tariff.cli.support.Console;

/** The {@code clear} command, which clears a Base Residual Auction. */
@Command(
    name = "clear",
    description = "Clear a Base Residual Auction.",
    footer =
        Commands.EXAMPLE
            + "tariff clear golden/2025-2026/parameters.yaml golden/2025-2026/offers.csv")
final class ClearCommand extends AuctionCommand {

  ClearCommand(Console console) {
    super(console);
  }

  @Override
  protected Result clear(Tariff tariff) {
    return tariff.clear(parameters, offers);
  }
}
