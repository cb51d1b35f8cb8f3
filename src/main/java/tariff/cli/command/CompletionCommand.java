package tariff.cli.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import tariff.cli.support.Console;

/** The {@code completion} command, which prints the shell's tab-completion script. */
@Command(
    name = "completion",
    description = "Print the completion script for bash and zsh.",
    footer = Commands.EXAMPLE + "tariff completion")
final class CompletionCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    CommandLine all = requireNonNull(spec).root().commandLine();
    console
        .out()
        .write(AutoComplete.bash(all.getCommandName(), all).getBytes(StandardCharsets.UTF_8));
    return 0;
  }
}
