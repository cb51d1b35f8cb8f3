package tariff.cli.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import tariff.Format;
import tariff.Tariff;
import tariff.cli.support.Console;

/** The {@code init} command, which copies the rules and golden cases to a folder for editing. */
@Command(
    name = "init",
    description = "Copy the rules and golden cases to a folder, for editing.",
    footer = Commands.EXAMPLE + "tariff init my-rules")
final class InitCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "DIR", description = "The folder to copy them to.")
  Path folder = Path.of("");

  InitCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Tariff.init(folder).write(Format.TEXT, console.out());
    String nextSteps =
"""
To work on them:

  cd "%s"
  tariff check --rules tariff-rules/pjm
  tariff golden --rules tariff-rules/pjm --dir golden
"""
            .formatted(folder);
    console.out().write(nextSteps.getBytes(StandardCharsets.UTF_8));
    console.out().flush();
    return 0;
  }
}
