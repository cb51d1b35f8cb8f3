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

/** The {@code audit} command, which checks a rule file's figures against the text of its filing. */
@Command(
    name = "audit",
    description = "Check a rule file's figures against the filing's text.",
    footer =
        Commands.EXAMPLE + "tariff audit docs/examples/ER31-100.tariff docs/examples/ER31-100.md")
final class AuditCommand extends ResultCommand {
  @Mixin FilingOptions options = new FilingOptions();

  @Parameters(index = "0", paramLabel = "DOCKET", description = "A docket, or a draft rule file.")
  String docket = "";

  @Parameters(
      index = "1",
      paramLabel = "TEXT_FILE",
      description = "The filing: text, Markdown, Word, RTF or PDF.")
  Path text = Path.of("");

  AuditCommand(Console console) {
    super(console);
  }

  @Override
  protected Result run(Tariff tariff) {
    return options.applyTo(tariff).audit(docket, text);
  }
}
