package tariff.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code completion} command. */
@Command(
    name = "completion",
    description = "Print the completion script for bash and zsh.",
    footer = Commands.EXAMPLE + "tariff completion")
final class CompletionCommand implements Callable<Integer> {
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
