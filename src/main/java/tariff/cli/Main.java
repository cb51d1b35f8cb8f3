package tariff.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;
import tariff.Tariff;
import tariff.app.LibraryPreloader;
import tariff.cli.command.Commands;
import tariff.cli.support.Console;
import tariff.cli.support.ExitCodes;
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
    if (selectsRules(List.of(arguments))) {
      LibraryPreloader.startDrools();
    }
    // Picocli would otherwise look for Groovy, and load converters for types that no option has.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    // System.out would swallow a full disk or a closed pipe.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(run(arguments, out, System.err));
  }

  private static boolean selectsRules(List<String> words) {
    return !words.isEmpty()
        && !words.get(0).startsWith("-")
        && !List.of("completion", "fmt", "init").contains(words.get(0))
        && !words.contains("--help");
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
        .registerConverter(LocalDate.class, new DateConverter())
        .setParameterExceptionHandler(new Failures(console.err()))
        .setExecutionExceptionHandler(new Failures(console.err()));
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError e) {
      console.err().print("tariff: out of memory. Give Java more, as in JAVA_OPTS=-Xmx4g.\n");
      return ExitCodes.ENGINE_FAULT;
    } catch (StackOverflowError | LinkageError | AssertionError e) {
      return new Failures(console.err()).report(e);
    } finally {
      line.getOut().flush();
      console.err().flush();
    }
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
  }

  /**
   * This and {@link Failures} are not lambdas, which would keep picocli's classes out of the class
   * archive.
   */
  private static final class DateConverter implements CommandLine.ITypeConverter<LocalDate> {
    @Override
    public LocalDate convert(String text) {
      try {
        return Dates.parse(text);
      } catch (InvalidValueException e) {
        throw new CommandLine.TypeConversionException(e.message());
      }
    }
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"tariff " + Tariff.version()};
    }
  }
}
