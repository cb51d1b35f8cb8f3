package tariff.cli.support;

import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The base class of the commands whose first argument is an auction's parameters file. */
public abstract class ParametersCommand extends ResultCommand {
  @Mixin public AuctionOptions options = new AuctionOptions();

  @Parameters(
      index = "0",
      paramLabel = "PARAMETERS",
      description = "The year's planning parameters.")
  public Path parameters = Path.of("");

  protected ParametersCommand(Console console) {
    super(console);
  }
}
