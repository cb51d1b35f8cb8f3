package tariff.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import picocli.CommandLine;
import tariff.cli.command.Commands;
import tariff.cli.support.Console;

/** Gives tests in other packages picocli's model of every command. */
public final class CommandModel {
  private CommandModel() {}

  public static CommandLine ofAllCommands() {
    CommandLine line = new CommandLine(new Main());
    Commands.addTo(
        line,
        new Console(OutputStream.nullOutputStream(), new PrintWriter(Writer.nullWriter())),
        "");
    return line;
  }
}
