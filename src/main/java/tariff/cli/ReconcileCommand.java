package tariff.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import tariff.Result;
import tariff.Tariff;

/** The {@code reconcile} command. */
@Command(
    name = "reconcile",
    description = "Recompute what PJM's workbook posts, and list each difference.",
    footer = Commands.EXAMPLE + "tariff reconcile planning-parameters.xlsx")
final class ReconcileCommand extends ResultCommand {
  @Mixin ValueOptions options = new ValueOptions();

  @Parameters(paramLabel = "WORKBOOK", description = "As PJM posted it.")
  Path workbook = Path.of("");

  ReconcileCommand(Console console) {
    super(console);
  }

  @Override
  Result run(Tariff tariff) {
    return options.applyTo(tariff).reconcile(workbook);
  }
}
