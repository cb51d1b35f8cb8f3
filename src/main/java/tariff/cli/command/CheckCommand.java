package tariff.cli.command;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tariff.Result;
import tariff.Tariff;
import tariff.cli.support.Console;
import tariff.cli.support.CoverageOptions;
import tariff.cli.support.FilingOptions;
import tariff.cli.support.ResultCommand;

/** The {@code check} command, which finds the errors in the rule files and runs their examples. */
@Command(
    name = "check",
    description = "Find every fault in the rule files, and run their examples.",
    footer = Commands.EXAMPLE + "tariff check --rules tariff-rules/nyiso")
final class CheckCommand extends ResultCommand {
  @Mixin FilingOptions options = new FilingOptions();

  @Option(names = "--strict", description = "Exit with 1 if there is a warning, too.")
  boolean strict;

  @ArgGroup(exclusive = false)
  @Nullable CoverageOptions coverage;

  CheckCommand(Console console) {
    super(console);
  }

  @Override
  protected Result run(Tariff tariff) {
    Tariff rules = options.applyTo(tariff);
    if (!strict) {
      return coverage == null ? rules.check() : rules.coverage(coverage.folder);
    }
    Result checked = rules.checkStrictly();
    return coverage == null || !checked.passed() ? checked : rules.coverage(coverage.folder);
  }
}
