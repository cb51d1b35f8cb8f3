package tariff.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tariff.Result;
import tariff.Tariff;

/** The commands that need no parameters. */
final class RuleCommands {
  private RuleCommands() {}

  /** A command about one delivery year. */
  abstract static class OnYear extends ResultCommand {
    @Mixin ValueOptions options = new ValueOptions();

    @Option(
        names = "--year",
        required = true,
        paramLabel = "YEAR",
        description = "The delivery year.")
    String year = "";

    OnYear(Console console) {
      super(console);
    }
  }

  @Command(
      name = "rules",
      description = "The provisions in force for a delivery year, and what each superseded.",
      footer = Commands.EXAMPLE + "tariff rules --year 2028/2029 --as-of 2026-02-01")
  static final class RulesCommand extends OnYear {
    @Option(names = "--template", description = "Write a parameters file with the year's inputs.")
    boolean template;

    RulesCommand(Console console) {
      super(console);
    }

    @Override
    Result run(Tariff tariff) {
      return template
          ? options.applyTo(tariff).template(year)
          : options.applyTo(tariff).rules(year);
    }
  }

  @Command(
      name = "schema",
      description = "Write a JSON Schema of the parameters file, for an editor's completion.",
      footer = Commands.EXAMPLE + "tariff schema --output parameters.schema.json")
  static final class SchemaCommand extends ResultCommand {
    @Mixin FilingOptions options = new FilingOptions();

    SchemaCommand(Console console) {
      super(console);
    }

    @Override
    Result run(Tariff tariff) {
      return options.applyTo(tariff).parametersSchema();
    }
  }

  @Command(
      name = "calendar",
      description = "The review years and deadlines.",
      footer = Commands.EXAMPLE + "tariff calendar --year 2030/2031 --auction-date 2027-05-12")
  static final class CalendarCommand extends OnYear {
    @Option(
        names = "--auction-date",
        paramLabel = "DATE",
        description = "The day that the auction opens.")
    @Nullable LocalDate auctionDate;

    CalendarCommand(Console console) {
      super(console);
    }

    @Override
    Result run(Tariff tariff) {
      return options.applyTo(tariff).calendar(year, auctionDate);
    }
  }

  @Command(
      name = "check",
      description = "Find every fault in the rule files, and run their examples.",
      footer = Commands.EXAMPLE + "tariff check --rules tariff-rules/nyiso")
  static final class CheckCommand extends ResultCommand {
    @Mixin FilingOptions options = new FilingOptions();

    CheckCommand(Console console) {
      super(console);
    }

    @Override
    Result run(Tariff tariff) {
      return options.applyTo(tariff).check();
    }
  }

  @Command(
      name = "fmt",
      description = "Give rule files the standard layout.",
      footer = Commands.EXAMPLE + "tariff fmt --check")
  static final class FormatCommand extends ResultCommand {
    @Parameters(
        paramLabel = "FILE",
        description = "Rule files or folders. Default: all in --rules.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--check", description = "Change nothing; exit with 1 if a file would change.")
    boolean check;

    FormatCommand(Console console) {
      super(console);
    }

    @Override
    Result run(Tariff tariff) {
      return check ? tariff.checkFormat(files) : tariff.format(files);
    }
  }
}
