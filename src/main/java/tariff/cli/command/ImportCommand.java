package tariff.cli.command;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import tariff.Result;
import tariff.Tariff;
import tariff.cli.support.Console;
import tariff.cli.support.FilingOptions;
import tariff.cli.support.ResultCommand;

/** The {@code import} command, which converts PJM's workbook to a parameters file. */
@Command(
    name = "import",
    description = "Write PJM's planning-parameters workbook as a parameters file.",
    footer = Commands.EXAMPLE + "tariff import planning-parameters.xlsx --output parameters.yaml")
final class ImportCommand extends ResultCommand {
  @Mixin FilingOptions options = new FilingOptions();

  @Parameters(paramLabel = "WORKBOOK", description = "The workbook, as PJM posted it.")
  Path workbook = Path.of("");

  ImportCommand(Console console) {
    super(console);
  }

  @Override
  protected Result run(Tariff tariff) {
    return options.applyTo(tariff).importWorkbook(workbook);
  }
}
