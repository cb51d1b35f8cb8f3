package tariff.cli.support;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import tariff.app.InstallLayout;

/** Where results and messages go. */
public record Console(OutputStream out, PrintWriter err) {
  /** Java cannot tell which of its streams is a terminal, so the launcher says. */
  static boolean isOutputTerminal() {
    return Boolean.getBoolean("tariff.terminal.out");
  }

  static boolean isErrorTerminal() {
    return Boolean.getBoolean("tariff.terminal.err");
  }

  /** Overwrites the line that shows progress. */
  void status(String text) {
    err.print("\r" + text + "\u001B[K");
    err.flush();
  }

  /** The rules that were named, else the program's own. */
  public Path rules(@Nullable Path named) {
    if (named == null && InstallLayout.workingFolderHasOtherRules()) {
      err.print(
          "warning: These are the program's own rules. For those here, add --rules"
              + " tariff-rules/pjm.\n");
    }
    return named == null ? InstallLayout.standardRules() : named;
  }
}
