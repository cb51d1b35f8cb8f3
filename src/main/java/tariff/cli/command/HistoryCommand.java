package tariff.cli.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tariff.Result;
import tariff.Tariff;
import tariff.cli.support.AuctionOptions;
import tariff.cli.support.Console;
import tariff.cli.support.ResultCommand;

/** The {@code history} command, which shows one provision through time. */
@Command(
    name = "history",
    description = "Show each filing that set, changed or repealed a provision.",
    footer = Commands.EXAMPLE + "tariff history point_3 --year 2026/2027")
final class HistoryCommand extends ResultCommand {
  @Mixin AuctionOptions options = new AuctionOptions();

  @Parameters(
      index = "0",
      paramLabel = "NAME",
      description = "The provision's name, perhaps after its scope.")
  String name = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "PARAMETERS",
      description = "Planning parameters, to add the value at each step.")
  @Nullable Path parameters;

  @Option(
      names = "--year",
      paramLabel = "YEAR",
      description = "One delivery year. Default: all, or that of the parameters.")
  @Nullable String year;

  @Option(
      names = "--area",
      paramLabel = "AREA",
      description = "The area whose row and value to show. Default: the outermost.")
  @Nullable String area;

  HistoryCommand(Console console) {
    super(console);
  }

  @Override
  protected Result run(Tariff tariff) {
    return options.applyTo(tariff).history(name, year, area, parameters);
  }
}
