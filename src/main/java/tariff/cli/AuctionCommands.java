package tariff.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tariff.Result;
import tariff.Tariff;

/** The commands that take parameters. */
final class AuctionCommands {
  private AuctionCommands() {}

  /** What they share. */
  abstract static class OnParameters extends ResultCommand {
    @Mixin AuctionOptions options = new AuctionOptions();

    @Parameters(
        index = "0",
        paramLabel = "PARAMETERS",
        description = "The year's planning parameters.")
    Path parameters = Path.of("");

    OnParameters(Console console) {
      super(console);
    }
  }

  @Command(
      name = "curve",
      description = "CONE, Net CONE and the demand curve of every area.",
      footer =
          Commands.EXAMPLE + "tariff curve golden/2028-2029/parameters.yaml --as-of 2026-02-01")
  static final class CurveCommand extends OnParameters {
    CurveCommand(Console console) {
      super(console);
    }

    @Override
    Result run(Tariff tariff) {
      return options.applyTo(tariff).curve(parameters);
    }
  }

  @Command(
      name = "clear",
      description = "Clear a Base Residual Auction.",
      footer =
          Commands.EXAMPLE
              + "tariff clear golden/2025-2026/parameters.yaml golden/2025-2026/offers.csv")
  static final class ClearCommand extends OnParameters {
    @Parameters(index = "1", paramLabel = "OFFERS", description = "The sell offers.")
    Path offers = Path.of("");

    ClearCommand(Console console) {
      super(console);
    }

    @Override
    Result run(Tariff tariff) {
      return options.applyTo(tariff).clear(parameters, offers);
    }
  }

  @Command(
      name = "incremental",
      description = "Clear an Incremental Auction.",
      footer =
          Commands.EXAMPLE
              + "tariff incremental golden/2016-2017/first.yaml golden/2016-2017/first-offers.csv"
              + " --after golden/2016-2017/clear.approved.json")
  static final class IncrementalCommand extends OnParameters {
    @Parameters(index = "1", paramLabel = "OFFERS", description = "The sell offers.")
    Path offers = Path.of("");

    @Option(names = "--bids", paramLabel = "BIDS", description = "The participants' buy bids.")
    @Nullable Path bids;

    IncrementalCommand(Console console) {
      super(console);
    }

    @Override
    Result run(Tariff tariff) {
      return options.applyTo(tariff).incremental(parameters, offers, bids);
    }
  }

  @Command(
      name = "explain",
      description = "How a value or a curve point is derived.",
      footer =
          Commands.EXAMPLE + "tariff explain golden/2028-2029/parameters.yaml point_1 --area BGE")
  static final class ExplainCommand extends OnParameters {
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
    Result run(Tariff tariff) {
      return options.applyTo(tariff).explain(parameters, name, area);
    }
  }
}
