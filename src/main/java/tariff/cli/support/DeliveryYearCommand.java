package tariff.cli.support;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command about one delivery year. */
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
