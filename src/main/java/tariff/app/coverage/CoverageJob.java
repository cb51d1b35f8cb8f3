package tariff.app.coverage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tariff.app.InstallLayout;
import tariff.app.RunContext;
import tariff.app.job.CheckJob;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.InvalidInputException;
import tariff.io.golden.GoldenCase;
import tariff.report.CoverageReport;
import tariff.report.document.Document;
import tariff.review.coverage.Coverage;
import tariff.review.coverage.CoverageAnalyzer;
import tariff.review.coverage.RuleTest;
import tariff.rules.ast.Example;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;
import tariff.rules.check.ExampleRunner;
import tariff.rules.evaluation.Lineage;
import tariff.rules.selection.FilingFilter;
import tariff.rules.selection.ProvisionSelector;

/** Finds the formulas and figures that no example or golden case pins. */
public final class CoverageJob {
  private CoverageJob() {}

  /**
   * Covers the filings that the options add, or every rule file if they add none.
   *
   * @param goldenFolder null for the cases that came with the program, if there are any
   * @throws InvalidInputException if a rule file has an error, or an example fails
   */
  public static Document run(RunContext run, @Nullable Path goldenFolder) {
    List<Diagnostic> errors = CheckJob.findErrors(run);
    if (!errors.isEmpty()) {
      throw new InvalidInputException(errors);
    }
    ProvisionSelector selector = run.selector();
    RuleSet rules = selector.ruleSet();
    FilingFilter filter = selector.filter();
    List<RuleFile> counted =
        rules.files().stream()
            .filter(file -> !filter.without().contains(file.filing().docket()))
            .toList();
    List<RuleFile> covered =
        counted.stream()
            .filter(
                file -> filter.with().isEmpty() || filter.with().contains(file.filing().docket()))
            .toList();
    List<Path> cases = listCases(goldenFolder);
    GoldenTests golden = new GoldenTests(run);
    Coverage coverage =
        new CoverageAnalyzer(rules, examples(counted, rules, filter), golden.of(cases))
            .analyze(covered);
    return CoverageReport.of(coverage, golden.notApproved());
  }

  private static List<Path> listCases(@Nullable Path folder) {
    if (folder != null) {
      return GoldenCase.list(folder);
    }
    Path standard = InstallLayout.standardGoldenCases();
    return Files.isDirectory(standard) ? GoldenCase.list(standard) : List.of();
  }

  private static List<RuleTest> examples(List<RuleFile> files, RuleSet rules, FilingFilter filter) {
    List<RuleTest> tests = new ArrayList<>();
    for (RuleFile file : files) {
      for (Example example : file.examples()) {
        Function<RuleSet, Optional<Lineage>> runOn =
            each ->
                ExampleRunner.lineageIfPassing(
                    example, ExampleRunner.selectorFor(example, each, filter));
        runOn
            .apply(rules)
            .ifPresent(
                lineage ->
                    tests.add(
                        new RuleTest(
                            "example " + example.location().shortForm(),
                            List.of(lineage),
                            changed -> runOn.apply(changed).isPresent())));
      }
    }
    return tests;
  }
}
