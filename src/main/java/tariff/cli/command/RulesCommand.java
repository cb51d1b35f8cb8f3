package tariff.cli.command;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tariff.Result;
import tariff.Tariff;
import tariff.cli.support.Console;
import tariff.cli.support.DeliveryYearCommand;

/**
 * The {@code rules} command, which lists a year's provisions, or writes a template of its
 * parameters.
 */
@Command(
    name = "rules",
    description = "List the provisions in force for a delivery year, and what each superseded.",
    footer = Commands.EXAMPLE + "tariff rules --year 2028/2029 --as-of 2026-02-01")
final class RulesCommand extends DeliveryYearCommand {
  @Option(names = "--template", description = "Write a parameters file with the year's inputs.")
  boolean template;

  RulesCommand(Console console) {
    super(console);
  }

  @Override
  protected Result run(Tariff tariff) {
    return template ? options.applyTo(tariff).template(year) : options.applyTo(tariff).rules(year);
  }
}
