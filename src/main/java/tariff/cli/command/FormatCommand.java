package tariff.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tariff.Result;
import tariff.Tariff;
import tariff.cli.support.Console;
import tariff.cli.support.ResultCommand;

/** The {@code fmt} command, which rewrites rule files in the standard layout. */
@Command(
    name = "fmt",
    description = "Rewrite rule files in the standard layout.",
    footer = Commands.EXAMPLE + "tariff fmt --check")
final class FormatCommand extends ResultCommand {
  @Parameters(paramLabel = "FILE", description = "Rule files or folders. Default: all in --rules.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--check", description = "Change nothing; exit with 1 if a file would change.")
  boolean check;

  FormatCommand(Console console) {
    super(console);
  }

  @Override
  protected Result run(Tariff tariff) {
    return check ? tariff.checkFormat(files) : tariff.format(files);
  }
}
