package tariff.cli.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tariff.Result;
import tariff.Tariff;
import tariff.cli.support.Console;
import tariff.cli.support.ResultCommand;
import tariff.cli.support.ValueOptions;

/**
 * The {@code reconcile} command, which compares the results in PJM's workbook with those of the
 * rules.
 */
@Command(
    name = "reconcile",
    description = "Recompute what PJM's workbook posts, and list each difference.",
    footer = Commands.EXAMPLE + "tariff reconcile planning-parameters.xlsx")
final class ReconcileCommand extends ResultCommand {
  @Mixin ValueOptions options = new ValueOptions();

  @Parameters(paramLabel = "WORKBOOK", description = "The workbook, as PJM posted it.")
  Path workbook = Path.of("");

  @Option(
      names = "--results",
      paramLabel = "WORKBOOK",
      description = "Also recompute the prices and charges in this workbook of auction results.")
  @Nullable Path results;

  ReconcileCommand(Console console) {
    super(console);
  }

  @Override
  protected Result run(Tariff tariff) {
    return results == null
        ? options.applyTo(tariff).reconcile(workbook)
        : options.applyTo(tariff).reconcile(workbook, results);
  }
}
