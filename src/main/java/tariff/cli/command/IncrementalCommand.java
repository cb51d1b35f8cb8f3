package tariff.cli.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tariff.Result;
import tariff.Tariff;
import tariff.cli.support.Console;
import tariff.cli.support.ParametersCommand;

/** The {@code incremental} command, which clears an Incremental Auction. */
@Command(
    name = "incremental",
    description = "Clear an Incremental Auction.",
    footer =
        Commands.EXAMPLE
            + "tariff incremental golden/2016-2017/first.yaml golden/2016-2017/first-offers.csv"
            + " --after golden/2016-2017/clear.approved.json")
final class IncrementalCommand extends ParametersCommand {
  @Parameters(index = "1", paramLabel = "OFFERS", description = "The sell offers.")
  Path offers = Path.of("");

  @Option(names = "--bids", paramLabel = "BIDS", description = "The participants' buy bids.")
  @Nullable Path bids;

  IncrementalCommand(Console console) {
    super(console);
  }

  @Override
  protected Result run(Tariff tariff) {
    return options.applyTo(tariff).incremental(parameters, offers, bids);
  }
}
