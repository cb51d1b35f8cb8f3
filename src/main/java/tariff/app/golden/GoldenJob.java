package tariff.app.golden;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tariff.app.InstallLayout;
import tariff.app.RunContext;
import tariff.app.golden.CaseRunner.CaseOutput;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.file.AtomicFileWriter;
import tariff.io.file.RuleFolder;
import tariff.io.file.UserFile;
import tariff.io.golden.GoldenCase;
import tariff.report.GoldenReport;
import tariff.report.document.Document;
import tariff.review.golden.GoldenCaseResult;
import tariff.review.golden.GoldenCaseResult.Status;
import tariff.review.golden.GoldenCaseResult.TracedDifference;
import tariff.review.golden.GoldenDifference;
import tariff.review.golden.RootCauseTracer;
import tariff.review.golden.RuleCoverage;
import tariff.rules.selection.ProvisionSelector;
import tariff.util.NameMatcher;

/**
 * Runs the golden cases and compares each result with its approved file, for the {@code golden}
 * command. It can also approve the present results.
 */
public final class GoldenJob {

  private final RunContext run;
  private final boolean approve;
  private final RuleCoverage coverage = new RuleCoverage();
  private final Map<Path, String> toApprove = new LinkedHashMap<>();

  private GoldenJob(RunContext run, boolean approve) {
    this.run = run;
    this.approve = approve;
  }

  /**
   * Runs the named cases, or all of them if none is named.
   *
   * @param folder null for the cases that go with the standard rules
   */
  public static Document compare(
      RunContext run,
      @Nullable Path folder,
      List<String> named,
      @Nullable GoldenResultCache cache) {
    return new GoldenJob(run, false).runCases(folder, named, cache);
  }

  /**
   * Runs cases and saves their results. Nothing is saved if a case cannot be run, or the last check
   * fails.
   */
  public static Document approve(
      RunContext run, @Nullable Path folder, List<String> named, Runnable lastCheck) {
    GoldenJob job = new GoldenJob(run, true);
    Document report = job.runCases(folder, named, null);
    lastCheck.run();
    AtomicFileWriter.writeAll(job.toApprove);
    return report;
  }

  private Document runCases(
      @Nullable Path folder, List<String> named, @Nullable GoldenResultCache cache) {
    ProvisionSelector selector = run.selector();
    // The cases run in parallel, and are then compared in order.
    List<Supplier<GoldenCaseResult>> comparisons =
        selectCases(
                GoldenCase.list(
                    Objects.requireNonNullElse(folder, InstallLayout.standardGoldenCases())),
                named)
            .parallelStream()
            .map(each -> runCase(each, cache))
            .toList();
    List<GoldenCaseResult> outcomes = comparisons.stream().map(Supplier::get).toList();

    // A case that stops at an error leaves no record of the provisions that it used.
    boolean allRan =
        named.isEmpty() && outcomes.stream().noneMatch(each -> each.status() == Status.FAILED);
    return GoldenReport.of(
        outcomes,
        allRan ? coverage.unexercisedIn(selector.ruleSet()) : null,
        run.lineages(),
        selector.filter(),
        run.names());
  }

  private static List<Path> selectCases(List<Path> cases, List<String> named) {
    List<String> names = cases.stream().map(GoldenCase::nameOf).toList();
    List<String> wanted =
        named.stream()
            .map(
                name ->
                    names.contains(name.replace('/', '-'))
                        ? name.replace('/', '-')
                        : GoldenCase.nameOf(Path.of(name)))
            .toList();
    for (String name : wanted) {
      if (!names.contains(name)) {
        throw new InvalidInputException(
            Location.of(name),
            "There is no such case." + NameMatcher.suggestionOrChoices(name, names));
      }
    }
    return cases.stream()
        .filter(each -> named.isEmpty() || wanted.contains(GoldenCase.nameOf(each)))
        .toList();
  }

  /**
   * Runs a case, and returns the step that compares its results. Only that step changes this job's
   * state, so cases can run in parallel.
   */
  private Supplier<GoldenCaseResult> runCase(Path folder, @Nullable GoldenResultCache cache) {
    try {
      run.repository().protect(RuleFolder.entries(folder));
      GoldenCase golden = GoldenCase.read(folder);
      Map<String, CaseOutput> outputs = CaseRunner.outputs(golden, run, cache);
      return () -> outcome(golden, outputs);
    } catch (InvalidInputException e) {
      return () -> failed(folder, e);
    }
  }

  private GoldenCaseResult outcome(GoldenCase golden, Map<String, CaseOutput> outputs) {
    outputs.values().forEach(each -> run.merge(each.run(), GoldenCase.nameOf(golden.folder())));
    Set<String> read = new HashSet<>();
    outputs.values().forEach(each -> each.run().inputs().forEach(file -> read.add(file.name())));
    golden.unusedInputWarnings(read).forEach(run::warn);
    try {
      return compare(golden, outputs);
    } catch (InvalidInputException e) {
      return failed(golden.folder(), e);
    }
  }

  private GoldenCaseResult failed(Path folder, InvalidInputException e) {
    if (approve) {
      throw e;
    }
    return new GoldenCaseResult(
        GoldenCase.nameOf(folder),
        Status.FAILED,
        List.of(),
        e.diagnostics().stream().map(Diagnostic::render).toList());
  }

  private GoldenCaseResult compare(GoldenCase golden, Map<String, CaseOutput> outputs) {
    List<String> approved = golden.approvedOutputs();
    for (String output : approved) {
      if (!outputs.containsKey(output)) {
        throw new InvalidInputException(
            Location.of(golden.approvedFile(output).toString()),
            "The case no longer gives this output. Restore its input, or delete this file.");
      }
    }
    Map<String, List<GoldenDifference>> differences = new LinkedHashMap<>();
    outputs.forEach(
        (output, produced) -> {
          produced.run().lineages().forEach(coverage::add);
          Path file = golden.approvedFile(output);
          UserFile saved =
              approved.contains(output) ? UserFile.read(file, UserFile.MAX_TABLE_MEGABYTES) : null;
          if (saved == null || !saved.text().text().equals(produced.json())) {
            if (approve) {
              toApprove.put(file, produced.json());
            }
            if (saved != null) {
              differences.put(output, differences(saved, produced));
            }
          }
        });
    List<TracedDifference> traced = trace(differences, outputs);
    Status status = traced.isEmpty() ? Status.SAME : Status.DIFFERENT;
    status = approved.containsAll(outputs.keySet()) ? status : Status.NEW;
    return new GoldenCaseResult(
        GoldenCase.nameOf(golden.folder()),
        approve && !status.passes() ? Status.APPROVED : status,
        traced,
        List.of());
  }

  private List<GoldenDifference> differences(UserFile saved, CaseOutput produced) {
    try {
      return produced.differencesFrom(saved);
    } catch (InvalidInputException e) {
      if (!approve) {
        throw e;
      }
      return List.of(
          new GoldenDifference("", "", "the approved file", "not JSON", "written again"));
    }
  }

  private static List<TracedDifference> trace(
      Map<String, List<GoldenDifference>> differences, Map<String, CaseOutput> outputs) {
    List<GoldenDifference> all = differences.values().stream().flatMap(List::stream).toList();
    List<TracedDifference> traced = new ArrayList<>();
    differences.forEach(
        (output, found) -> {
          RootCauseTracer causes =
              new RootCauseTracer(requireNonNull(outputs.get(output)).run().lineages().get(0), all);
          found.forEach(
              each -> traced.add(new TracedDifference(output, each, causes.causesOf(each))));
        });
    return traced;
  }
}
