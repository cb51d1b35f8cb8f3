package tariff.cli;

import java.io.OutputStream;
import java.io.PrintWriter;

/** Where results and messages go. */
record Console(OutputStream out, PrintWriter err) {}
