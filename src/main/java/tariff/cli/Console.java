package tariff.cli;

import java.io.OutputStream;
import java.io.PrintWriter;

/** Where results and messages go. */
record Console(OutputStream out, PrintWriter err) {
  /** Java cannot tell whether standard error is a terminal, so the launcher says. */
  static boolean isTerminal() {
    return Boolean.getBoolean("tariff.terminal");
  }

  /** Overwrites the line that shows progress. */
  void status(String text) {
    err.print("\r" + text + "\u001B[K");
    err.flush();
  }
}
