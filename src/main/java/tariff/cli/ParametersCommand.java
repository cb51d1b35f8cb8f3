package tariff.cli;

import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command whose first argument is the parameters file of an auction. */
abstract class ParametersCommand extends ResultCommand {
  @Mixin AuctionOptions options = new AuctionOptions();

  @Parameters(
      index = "0",
      paramLabel = "PARAMETERS",
      description = "The year's planning parameters.")
  Path parameters = Path.of("");

  ParametersCommand(Console console) {
    super(console);
  }
}
