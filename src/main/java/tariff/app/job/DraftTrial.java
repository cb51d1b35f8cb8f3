package tariff.app.job;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tariff.app.InstallLayout;
import tariff.app.RunContext;
import tariff.app.RunOptions;
import tariff.auction.market.CurvePlausibility;
import tariff.auction.market.DemandCurveCompiler;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.golden.GoldenCase;
import tariff.io.parameters.ParametersFile;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Bound;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.RuleFile;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.ExpectedRange;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.Value;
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

  /** Finds the values of a filing's formulas that lie outside their expected ranges. */
  private static List<Diagnostic> outOfRange(Lineage lineage, Filing filing) {
    Map<Location, Diagnostic> findings = new LinkedHashMap<>();
    for (Derivation value : lineage.values().values()) {
      Provision provision = value.provision();
      if (value.origin() == Derivation.Origin.COMPUTED
          && provision != null
          && provision.filing().equals(filing)
          && value.value() instanceof Value.NumberValue number) {
        List<Bound> bounds =
            lineage
                .rules()
                .provisionIndex()
                .expectedRange(provision.key().scope(), provision.key().name());
        if (!new ExpectedRange(bounds, number.quantity().unit())
            .admits(number.amount().toDecimal(6))) {
          findings.putIfAbsent(
              value.location(),
              new Diagnostic(
                  value.location(),
                  "'%s' of %s comes to %s. The rules expect %s. Check the figures and their units."
                      .formatted(value.label(), value.member(), number, Bound.describe(bounds))));
        }
      }
    }
    return List.copyOf(findings.values());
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
      findings.addAll(outOfRange(query.lineage(), filing));
      for (String warning : query.lineage().warnings()) {
        findings.add(
            new Diagnostic(
                filing.location(),
                "On the parameters of the golden case %s, the rules for %s warn for %s"
                    .formatted(caseOf(parameters), query.rules().year(), warning)));
      }
      return Optional.of(findings);
    } catch (InvalidInputException e) {
      // An error in a rule file, such as a curve that doubles back, is a finding.
      List<Diagnostic> findings =
          e.diagnostics().stream()
              .filter(error -> error.location().file().endsWith(".tariff"))
              .map(
                  error ->
                      new Diagnostic(
                              filing.location(),
                              "On the parameters of the golden case %s, the curves cannot be built. %s"
                                  .formatted(caseOf(parameters), error.message()))
                          .withNote(error.location(), "That formula is here."))
              .toList();
      return findings.isEmpty() ? Optional.empty() : Optional.of(findings);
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

  private static String caseOf(Path parameters) {
    return GoldenCase.nameOf(requireNonNull(parameters.getParent()));
  }
}
