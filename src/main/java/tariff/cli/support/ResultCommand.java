package tariff.cli.support;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import tariff.Format;
import tariff.Result;
import tariff.Tariff;

/**
 * The base class of the commands that print a result. It holds their common options, and writes the
 * result in the format that the user asks for.
 */
public abstract class ResultCommand implements Callable<Integer> {
  private final Console console;
  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  @Option(
      names = "--rules",
      paramLabel = "DIR",
      order = 10,
      description = "The rule files. Default: the PJM rules.")
  @Nullable Path rules;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 30,
      description =
          "The format: text, json, csv, html, xlsx, markdown, docx or junit. Default: by the ending"
              + " of --output, else text.")
  @Nullable Format format;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      order = 31,
      description = "Print only this table.")
  @Nullable String table;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      order = 32,
      description = "Write to a file, whole or not at all.")
  @Nullable Path output;

  protected ResultCommand(Console console) {
    this.console = console;
  }

  protected abstract Result run(Tariff tariff);

  /** Returns whether an output file that ends in .xml is to be JUnit XML. */
  protected boolean hasTestCases() {
    return false;
  }

  @Override
  public Integer call() throws IOException {
    if (output == null && !format().isText() && Console.isOutputTerminal()) {
      throw misuse(
          "This format cannot be shown here. Add --output FILE.%s.".formatted(format().ending()));
    }
    Tariff tariff = Tariff.using(console.rules(rules)).withOptionNames(ResultCommand::flagOf);
    Result whole;
    try {
      whole = run(Console.isErrorTerminal() ? tariff.reportingTo(console::status) : tariff);
    } finally {
      if (Console.isErrorTerminal()) {
        console.status("");
      }
    }
    Result result = table == null ? whole : whole.table(table);
    result.warnings().forEach(warning -> console.err().print("warning: " + warning + "\n"));
    console.err().flush();
    if (output == null && format() == Format.TEXT && Console.isOutputTerminal()) {
      result.writeToTerminal(console.out(), Console.width(), Console.hasColour());
    } else if (output == null) {
      result.write(format(), console.out());
    } else {
      result.write(format(), output);
    }
    return result.passed() ? 0 : ExitCodes.FOUND_SOMETHING;
  }

  /** Returns what a message tells the user to type for an option. */
  private static String flagOf(String key) {
    return switch (key) {
      case "template" -> "'tariff rules --year YEAR --template'";
      case "approve" -> "'tariff golden --approve'";
      default -> "--" + key;
    };
  }

  private Format format() {
    if (format != null) {
      return format;
    }
    String file = String.valueOf(output).toLowerCase(Locale.ROOT);
    return Arrays.stream(Format.values())
        .filter(
            each -> file.endsWith("." + each.ending()) && (each != Format.JUNIT || hasTestCases()))
        .findAny()
        .orElse(Format.TEXT);
  }

  protected CommandLine.ParameterException misuse(String advice) {
    return new CommandLine.ParameterException(requireNonNull(spec).commandLine(), advice);
  }
}
