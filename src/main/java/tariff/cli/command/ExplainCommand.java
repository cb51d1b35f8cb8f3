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

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "OFFERS",
      description = "The sell offers, for a value that depends on the auction's result.")
  @Nullable Path offers;

  @Option(
      names = "--bids",
      paramLabel = "BIDS",
      description = "The buy bids of an Incremental Auction.")
  @Nullable Path bids;

  @Option(
      names = "--offer",
      paramLabel = "ID",
      description = "The offer whose value to explain. The name 'revenue' gives its whole payment.")
  @Nullable String offer;

  ExplainCommand(Console console) {
    super(console);
  }

  @Override
  protected Result run(Tariff tariff) {
    Tariff set = options.applyTo(tariff);
    if (offers == null) {
      if (offer != null || bids != null) {
        throw misuse("--offer and --bids need the offers. Give their file after the name.");
      }
      return set.explain(parameters, name, area);
    }
    if (offer != null && area != null) {
      throw misuse("An offer lies in its own area. Give --offer or --area, and not both.");
    }
    return offer == null
        ? set.explainResult(parameters, offers, bids, name, area)
        : set.explainOffer(parameters, offers, bids, name, offer);
  }
}
