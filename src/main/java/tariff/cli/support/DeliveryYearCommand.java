package tariff.cli.support;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The base class of the commands that take a delivery year as an option. */
public abstract class DeliveryYearCommand extends ResultCommand {
  @Mixin public ValueOptions options = new ValueOptions();

  @Option(
      names = "--year",
      required = true,
      paramLabel = "YEAR",
      description = "The delivery year.")
  public String year = "";

  protected DeliveryYearCommand(Console console) {
    super(console);
  }
}
