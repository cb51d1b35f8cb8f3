package tariff.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import tariff.Format;
import tariff.Result;
import tariff.Tariff;

/** The commands about PJM's workbook, and those that set a user up. */
final class FileCommands {
  private FileCommands() {}

  @Command(
      name = "import",
      description = "Write PJM's planning-parameters workbook as a parameters file.",
      footer = Commands.EXAMPLE + "tariff import planning-parameters.xlsx --output parameters.yaml")
  static final class ImportCommand extends ResultCommand {
    @Mixin FilingOptions options = new FilingOptions();

    @Parameters(paramLabel = "WORKBOOK", description = "As PJM posted it.")
    Path workbook = Path.of("");

    ImportCommand(Console console) {
      super(console);
    }

    @Override
    Result run(Tariff tariff) {
      return options.applyTo(tariff).importWorkbook(workbook);
    }
  }

  @Command(
      name = "reconcile",
      description = "Recompute what PJM's workbook posts, and list each difference.",
      footer = Commands.EXAMPLE + "tariff reconcile planning-parameters.xlsx")
  static final class ReconcileCommand extends ResultCommand {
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

  @Command(
      name = "init",
      description = "Copy the rules and golden cases to a folder, for editing.",
      footer = Commands.EXAMPLE + "tariff init my-rules")
  static final class InitCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "DIR", description = "Where to put them.")
    Path folder = Path.of("");

    InitCommand(Console console) {
      this.console = console;
    }

    @Override
    public Integer call() throws IOException {
      Tariff.init(folder).write(Format.TEXT, console.out());
      return 0;
    }
  }

  @Command(
      name = "completion",
      description = "Print the completion script for bash and zsh.",
      footer = Commands.EXAMPLE + "tariff completion")
  static final class CompletionCommand implements Callable<Integer> {
    private final Console console;

    CompletionCommand(Console console) {
      this.console = console;
    }

    @Override
    public Integer call() throws IOException {
      CommandLine all = Commands.line(console, "");
      console
          .out()
          .write(AutoComplete.bash(all.getCommandName(), all).getBytes(StandardCharsets.UTF_8));
      return 0;
    }
  }
}
