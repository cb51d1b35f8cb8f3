package tariff.app.job;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import tariff.app.InstallLayout;
import tariff.app.RunContext;
import tariff.app.RunOptions;
import tariff.auction.market.CurvePlausibility;
import tariff.auction.market.DemandCurveCompiler;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.InvalidInputException;
import tariff.io.golden.GoldenCase;
import tariff.io.parameters.ParametersFile;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Filing;
import tariff.rules.ast.RuleFile;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.selection.ProvisionSelector;

/**
 * Tries a new filing on the parameters of the golden case that is nearest in delivery year, to find
 * results that are implausible although every formula is sound.
 */
final class DraftTrial {
  private DraftTrial() {}

  /** Returns the warnings for the drafts that the options name, or else for the newest filing. */
  static List<Diagnostic> run(RunContext run, ProvisionSelector selector) {
    List<RuleFile> files =
        selector.ruleSet().files().stream()
            .filter(file -> selector.filter().with().contains(file.filing().docket()))
            .toList();
    if (files.isEmpty()) {
      files =
          selector.ruleSet().files().stream()
              .filter(file -> !file.filing().isPractice())
              .filter(file -> file.filing().status() == Filing.Status.ACCEPTED)
              .max(Comparator.comparing(RuleFile::filing, Filing.BY_RANK))
              .stream()
              .toList();
    }
    Set<Diagnostic> warnings = new LinkedHashSet<>();
    for (RuleFile file : files) {
      file.provisions().stream()
          .map(provision -> provision.years().first())
          .distinct()
          .forEach(year -> warnings.addAll(tryInYear(file.filing(), year, run, selector)));
    }
    return List.copyOf(warnings);
  }

  private static List<Diagnostic> tryInYear(
      Filing filing, DeliveryYear year, RunContext run, ProvisionSelector selector) {
    ProvisionSelector without =
        new ProvisionSelector(selector.ruleSet(), selector.filter().excluding(filing.docket()));
    RunOptions inYear = run.options().set(ParametersFile.YEAR + "=" + year);
    for (Path parameters : nearestParameters(year)) {
      // The trial has a context of its own, so that the case's own warnings are not passed on.
      RunContext trial = new RunContext(inYear, run.repository());
      Optional<List<Diagnostic>> after = findings(trial, selector, parameters, filing);
      if (after.isPresent()) {
        List<Diagnostic> before = findings(trial, without, parameters, filing).orElse(List.of());
        return after.get().stream().filter(each -> !before.contains(each)).toList();
      }
    }
    return List.of();
  }

  /** Returns nothing if the case's parameters do not fit these rules. */
  private static Optional<List<Diagnostic>> findings(
      RunContext trial, ProvisionSelector selector, Path parameters, Filing filing) {
    try {
      // This makes the names of all years' inputs known to the context.
      trial.selector();
      RuleQuery query = trial.query(trial.readParameters(parameters), selector);
      List<Diagnostic> findings =
          new ArrayList<>(CurvePlausibility.check(DemandCurveCompiler.compile(query), query));
      for (String warning : query.lineage().warnings()) {
        findings.add(
            new Diagnostic(
                filing.location(),
                "On the parameters of the golden case %s, the rules for %s warn for %s"
                    .formatted(
                        GoldenCase.nameOf(requireNonNull(parameters.getParent())),
                        query.rules().year(),
                        warning)));
      }
      return Optional.of(findings);
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  /** Returns the parameters of the cases that are named after a year alone, the nearest first. */
  private static List<Path> nearestParameters(DeliveryYear year) {
    Path golden = InstallLayout.standardGoldenCases();
    if (!Files.isDirectory(golden)) {
      return List.of();
    }
    return GoldenCase.list(golden).stream()
        .filter(folder -> GoldenCase.nameOf(folder).matches("\\d{4}-\\d{4}"))
        .sorted(
            Comparator.comparingInt(
                folder ->
                    Math.abs(
                        Integer.parseInt(GoldenCase.nameOf(folder).substring(0, 4))
                            - year.startYear())))
        .map(folder -> folder.resolve("parameters.yaml"))
        .toList();
  }
}
