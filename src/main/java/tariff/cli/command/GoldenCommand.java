package tariff.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
 * The {@code golden} command, which runs the golden cases and compares them with their approved
 * results.
 */
@Command(
    name = "golden",
    description = "Run the golden cases, and say what is not as approved.",
    footer = Commands.EXAMPLE + "tariff golden 2028-2029")
final class GoldenCommand extends ResultCommand {
  @Mixin ValueOptions options = new ValueOptions();

  @Parameters(paramLabel = "CASE", description = "The cases to run. Default: all.")
  List<String> cases = new ArrayList<>();

  @Option(
      names = "--dir",
      paramLabel = "DIR",
      description = "The folder of cases. Default: golden.")
  @Nullable Path folder;

  @Option(names = "--approve", description = "Accept the present outputs.")
  boolean approve;

  @Option(names = "--detail", description = "List the differences case by case.")
  boolean detail;

  GoldenCommand(Console console) {
    super(console);
  }

  @Override
  protected boolean hasTestCases() {
    return true;
  }

  @Override
  protected Result run(Tariff tariff) {
    Result result =
        approve
            ? options.applyTo(tariff).approve(folder, cases)
            : options.applyTo(tariff).golden(folder, cases);
    return detail ? result.withDetail() : result;
  }
}
