package tariff.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tariff.evaluation.Basis;
import tariff.evaluation.Evaluator;
import tariff.evaluation.RulesInForce;
import tariff.evaluation.Shown;
import tariff.input.Output;
import tariff.input.Parameters;
import tariff.input.RuleFolder;
import tariff.language.Formatter;
import tariff.language.Outputs;
import tariff.language.Provision;
import tariff.model.BadInput;
import tariff.model.DeliveryYear;
import tariff.model.Location;
import tariff.model.Problems;
import tariff.model.Source;
import tariff.model.YearSpan;
import tariff.report.CalendarReport;
import tariff.report.CheckReport;
import tariff.report.Document;
import tariff.report.ParametersSchema;
import tariff.report.RulesReport;
import tariff.report.TemplateReport;
import tariff.review.RuleCheck;
import tariff.selection.Selector;

/** The commands that need no parameters. */
public final class RuleJobs {
  private static final Location YEAR = Location.of("--year");

  private RuleJobs() {}

  public static Document rules(Run run, String year) {
    return RulesReport.of(run.rules(run.selector(), year(year), YEAR));
  }

  public static Document template(Run run, String year) {
    return TemplateReport.of(run.rules(run.selector(), year(year), YEAR));
  }

  public static Document parametersSchema(Run run) {
    Selector selector = run.selector();
    return ParametersSchema.of(
        YearSpan.stretches(selector.rules().provisions().stream().map(Provision::years).toList())
            .stream()
            .map(YearSpan::first)
            .filter(year -> Outputs.covers(selector.book(year)))
            .map(year -> run.rules(selector, year, YEAR))
            .toList());
  }

  public static Document calendar(Run run, String year, @Nullable LocalDate auctionDate) {
    Evaluator evaluator =
        run.evaluator(
            Parameters.of(year(year), run.request().dated(auctionDate).settings()), run.selector());
    RulesInForce rules = evaluator.rules();
    List<Shown> entries = Shown.on("calendar", rules.geography().region(), evaluator);
    if (entries.isEmpty()) {
      throw new BadInput(YEAR, "The rules for " + rules.year() + " show nothing 'in calendar'.");
    }
    run.restsOn(evaluator, Basis.of(entries.stream().map(Shown::derivation).toList(), rules));
    return CalendarReport.of(entries, rules, run.warnings());
  }

  static DeliveryYear year(String text) {
    return BadInput.reading(YEAR, () -> DeliveryYear.parse(text));
  }

  public static Document check(Run run) {
    Problems problems = new Problems();
    Selector selector = run.selector(problems);
    RuleCheck.Extent extent = RuleCheck.run(selector.rules(), selector.query(), problems);
    return CheckReport.of(selector.rules(), extent, problems.list());
  }

  /**
   * Formats the given files, or else all in the rules folder. If one has a syntax error, none is
   * written.
   */
  public static Document format(Run run, List<Path> named, boolean write) {
    List<Path> files = new ArrayList<>();
    for (Path path : named.isEmpty() ? List.of(run.request().rules()) : named) {
      files.addAll(
          named.isEmpty() || Files.isDirectory(path)
              ? RuleFolder.list(path, run::warn)
              : List.of(path));
    }
    Problems problems = new Problems();
    Map<Path, String> changed = new LinkedHashMap<>();
    for (Path file : files) {
      Source source = run.shelf().input(file, RuleFolder.MOST_MEGABYTES).source();
      Formatter.format(source, problems)
          .filter(text -> !text.equals(source.text()))
          .ifPresent(text -> changed.put(file, text));
    }
    if (write) {
      problems.throwIfAny();
      changed.forEach(Output::write);
    }
    List<String> names = changed.keySet().stream().map(Path::toString).toList();
    return CheckReport.formatted(files.size(), names, write, problems.list());
  }
}
