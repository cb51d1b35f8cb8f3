package tariff.cli.command;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tariff.cli.support.Console;
import tariff.lsp.TariffLanguageServer;

/** The {@code lsp} command, which an editor starts and speaks to over standard input and output. */
@Command(
    name = "lsp",
    description = "Serve an editor by the Language Server Protocol.",
    footer = Commands.EXAMPLE + "tariff lsp < /dev/null")
final class LanguageServerCommand implements Callable<Integer> {
  private final Console console;

  @Option(names = "--stdio", description = "Has no effect; some editors always add it.")
  boolean stdio;

  LanguageServerCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    // The protocol asks for exit code 1 if the editor did not shut the server down first.
    return TariffLanguageServer.serve(System.in, console.out()) ? 0 : 1;
  }
}
