package tariff.cli.command;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import tariff.Result;
import tariff.Tariff;
import tariff.cli.support.Console;
import tariff.cli.support.FilingOptions;
import tariff.cli.support.ResultCommand;

/** The {@code schema} command, which writes a JSON Schema of the parameters file. */
@Command(
    name = "schema",
    description = "Write a JSON Schema of the parameters file, for an editor's completion.",
    footer = Commands.EXAMPLE + "tariff schema --output parameters.schema.json")
final class SchemaCommand extends ResultCommand {
  @Mixin FilingOptions options = new FilingOptions();

  SchemaCommand(Console console) {
    super(console);
  }

  @Override
  protected Result run(Tariff tariff) {
    return options.applyTo(tariff).parametersSchema();
  }
}
