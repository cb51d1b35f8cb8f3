package tariff.cli.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tariff.Result;
import tariff.Tariff;
import tariff.cli.support.AuctionCommand;
import tariff.cli.support.Console;

/** The {@code incremental} command, which clears an Incremental Auction. */
@Command(
    name = "incremental",
    description = "Clear an Incremental Auction.",
    footer =
        Commands.EXAMPLE
            + "tariff incremental golden/2016-2017/first.yaml golden/2016-2017/first-offers.csv"
            + " --after golden/2016-2017/clear.approved.json")
final class IncrementalCommand extends AuctionCommand {

  @Option(names = "--bids", paramLabel = "BIDS", description = "The participants' buy bids.")
  @Nullable Path bids;

  IncrementalCommand(Console console) {
    super(console);
  }

  @Override
  protected Result clear(Tariff tariff) {
    return tariff.incremental(parameters, offers, bids);
  }
}
