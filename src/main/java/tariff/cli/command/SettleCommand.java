package tariff.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tariff.Result;
import tariff.Tariff;
import tariff.cli.support.Console;
import tariff.cli.support.ResultCommand;
import tariff.cli.support.ValueOptions;

/** The {@code settle} command. */
@Command(
    name = "settle",
    description = "Work out the zonal prices and charges from a year's saved auction results.",
    footer =
        Commands.EXAMPLE
            + "tariff settle golden/2016-2017/parameters.yaml golden/2016-2017/clear.approved.json"
            + " golden/2016-2017/first.approved.json")
final class SettleCommand extends ResultCommand {
  @Mixin ValueOptions options = new ValueOptions();

  @Parameters(
      index = "0",
      paramLabel = "PARAMETERS",
      description = "The year's parameters, with the zones' peak loads.")
  Path parameters = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "RESULT",
      description = "The JSON results of the base auction and any Incremental Auctions.")
  List<Path> results = new ArrayList<>();

  @Option(
      names = "--lses",
      paramLabel = "TABLE",
      description = "Load Serving Entities to charge: lse, zone and peak_load.")
  @Nullable Path lses;

  SettleCommand(Console console) {
    super(console);
  }

  @Override
  protected Result run(Tariff tariff) {
    return options.applyTo(tariff).settle(parameters, results, lses);
  }
}
