package tariff.cli;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command about one delivery year. */
abstract class DeliveryYearCommand extends ResultCommand {
  @Mixin ValueOptions options = new ValueOptions();

  @Option(
      names = "--year",
      required = true,
      paramLabel = "YEAR",
      description = "The delivery year.")
  String year = "";

  DeliveryYearCommand(Console console) {
    super(console);
  }
}
