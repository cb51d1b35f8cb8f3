package tariff.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import tariff.Tariff;
import tariff.TariffException;
import tariff.app.LibraryPreloader;
import tariff.cli.command.Commands;
import tariff.cli.support.Console;
import tariff.cli.support.ExitCodes;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.InvalidValueException;
import tariff.model.Dates;

/**
 * The entry point of the program. It parses the command line, runs the command, and turns its
 * outcome into an exit code.
 */
@Command(
    name = "tariff",
    description = "Demand curves and capacity auctions from effective-dated rule files.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100)
public final class Main {

  Main() {}

  public static void main(String[] arguments) {
    if (arguments.length > 0 && !arguments[0].startsWith("-")) {
      LibraryPreloader.startDrools();
    }
    // System.out would swallow a full disk or a closed pipe.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(run(arguments, out, System.err));
  }

  /** Runs one command line, and returns its exit code. */
  public static int run(String[] arguments, OutputStream out, OutputStream err) {
    Console console = new Console(out, writer(err));
    CommandLine line = new CommandLine(new Main());
    Commands.addTo(line, console, arguments.length == 0 ? "" : arguments[0]);
    line.setOut(writer(out))
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(LocalDate.class, Main::date)
        .setParameterExceptionHandler((e, unused) -> usage(e, console.err()))
        .setExecutionExceptionHandler((e, unusedLine, unusedResult) -> failure(e, console.err()));
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError e) {
      console.err().print("tariff: out of memory. Give Java more, as in JAVA_OPTS=-Xmx4g.\n");
      return ExitCodes.ENGINE_FAULT;
    } catch (StackOverflowError | LinkageError | AssertionError e) {
      return failure(e, console.err());
    } finally {
      line.getOut().flush();
      console.err().flush();
    }
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
  }

  private static LocalDate date(String text) {
    try {
      return Dates.parse(text);
    } catch (InvalidValueException e) {
      throw new CommandLine.TypeConversionException(e.message());
    }
  }

  private static int usage(ParameterException e, PrintWriter err) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    err.print(command + ": error: " + e.getMessage() + "\n");
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    err.print("See '" + command + " --help'.\n");
    return ExitCodes.BAD_INPUT;
  }

  private static int failure(Throwable e, PrintWriter err) {
    if (e instanceof TariffException || e instanceof InvalidInputException) {
      err.print(e.getMessage());
      return ExitCodes.BAD_INPUT;
    }
    if (e instanceof IOException) {
      err.print("tariff: error: the result could not be written: " + e.getMessage() + "\n");
      return ExitCodes.BAD_INPUT;
    }
    err.print("tariff: the engine has a fault; your input is not to blame. Please report this:\n");
    e.printStackTrace(err);
    return ExitCodes.ENGINE_FAULT;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"tariff " + Tariff.version()};
    }
  }
}
