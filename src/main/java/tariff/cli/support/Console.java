package tariff.cli.support;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import tariff.app.InstallLayout;

/**
 * The streams of one run of the program: results go to {@code out}, and messages to {@code err}.
 */
public record Console(OutputStream out, PrintWriter err) {
  /**
   * Whether results go to a terminal. Java cannot tell of one stream, so the launcher sets a
   * property. A batch file cannot tell either, and asks for a guess from whether there is a
   * console.
   */
  static boolean isOutputTerminal() {
    return isTerminal("tariff.terminal.out");
  }

  static boolean isErrorTerminal() {
    return isTerminal("tariff.terminal.err");
  }

  @SuppressWarnings(
      "SystemConsoleNull") // The Windows launcher asks for the console that can be null.
  private static boolean isTerminal(String property) {
    return Boolean.getBoolean(property)
        || (System.getProperty(property, "").equals("console") && System.console() != null);
  }

  /** Returns the width of the terminal, which the launcher measures, or else 100. */
  static int width() {
    int measured = Integer.getInteger("tariff.terminal.width", 0);
    return measured > 0 ? measured : 100;
  }

  static boolean hasColour() {
    return System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
        && !System.getenv().getOrDefault("TERM", "dumb").equals("dumb");
  }

  /** Overwrites the line that shows progress. */
  void status(String text) {
    err.print("\r" + text + "\u001B[K");
    err.flush();
  }

  /**
   * Returns the folder of rules that the user named, or else the rules that came with the program.
   */
  public Path rules(@Nullable Path named) {
    if (named == null && InstallLayout.workingFolderHasOtherRules()) {
      err.print(
          "warning: These are the program's own rules. For those here, add --rules"
              + " tariff-rules/pjm.\n");
    }
    return named == null ? InstallLayout.standardRules() : named;
  }
}
