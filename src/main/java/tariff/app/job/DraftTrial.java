package tariff.app.job;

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
import java.util.function.Consumer;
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
import tariff.model.YearSpan;
import tariff.rules.ast.Bound;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.RuleFile;
import tariff.rules.check.RuleWarnings;
import tariff.rules.contract.EngineContract;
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
  private static final String YEAR_IN_NAME = "\\d{4}-\\d{4}";

  private DraftTrial() {}

  /**
   * Returns the warnings for the drafts that the options name, or else for the newest filing.
   *
   * @param notes is told of each year in which a filing could not be tried
   */
  static List<Diagnostic> run(
      RunContext run, ProvisionSelector selector, Consumer<Diagnostic> notes) {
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
              .filter(file -> RuleWarnings.counts(file.filing(), selector.filter()))
              .stream()
              .toList();
    }
    Set<Diagnostic> warnings = new LinkedHashSet<>();
    for (RuleFile file : files) {
      for (DeliveryYear year : yearsToTry(file, selector)) {
        warnings.addAll(tryInYear(file.filing(), year, run, selector, notes));
      }
    }
    return List.copyOf(warnings);
  }

  /** Returns, for each provision, the first of its years that has an auction. */
  private static List<DeliveryYear> yearsToTry(RuleFile file, ProvisionSelector selector) {
    List<DeliveryYear> starts =
        YearSpan.partition(selector.ruleSet().provisions().stream().map(Provision::years).toList())
            .stream()
            .map(YearSpan::first)
            .toList();
    return file.provisions().stream()
        .map(Provision::years)
        .distinct()
        .map(
            years ->
                starts.stream()
                    .filter(years::contains)
                    .filter(year -> EngineContract.hasAuction(selector.provisionIndex(year)))
                    .findFirst()
                    .orElse(years.first()))
        .distinct()
        .toList();
  }

  private static List<Diagnostic> tryInYear(
      Filing filing,
      DeliveryYear year,
      RunContext run,
      ProvisionSelector selector,
      Consumer<Diagnostic> notes) {
    ProvisionSelector without =
        new ProvisionSelector(selector.ruleSet(), selector.filter().excluding(filing.docket()));
    RunOptions inYear = run.options().set(ParametersFile.YEAR + "=" + year);
    List<String> misfits = new ArrayList<>();
    for (Path folder : nearestCases(year)) {
      // The trial has a context of its own, so that the case's own warnings are not passed on.
      RunContext trial = new RunContext(inYear, run.repository());
      Optional<List<Diagnostic>> after = findings(trial, selector, folder, filing, misfits::add);
      if (after.isPresent()) {
        List<Diagnostic> before =
            findings(trial, without, folder, filing, misfit -> {}).orElse(List.of());
        return after.get().stream().filter(each -> !before.contains(each)).toList();
      }
    }
    notes.accept(
        new Diagnostic(
            filing.location(),
            "%s was not tried for %s, because no golden case has parameters that fit. Run 'tariff curve' on parameters of your own to see whether its curves are plausible.%s"
                .formatted(filing.docket(), year, misfits.isEmpty() ? "" : " " + misfits.get(0))));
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

  /**
   * Returns nothing if the case's parameters do not fit these rules.
   *
   * @param misfit is then told why
   */
  private static Optional<List<Diagnostic>> findings(
      RunContext trial,
      ProvisionSelector selector,
      Path folder,
      Filing filing,
      Consumer<String> misfit) {
    String onCase = "On the parameters of the golden case " + GoldenCase.nameOf(folder);
    try {
      Path parameters = GoldenCase.read(folder).findInput("parameters").orElse(null);
      if (parameters == null) {
        return Optional.empty();
      }
      RuleQuery query = trial.query(trial.readParameters(parameters), selector);
      List<Diagnostic> findings =
          new ArrayList<>(CurvePlausibility.check(DemandCurveCompiler.compile(query), query));
      Lineage lineage = query.lineage();
      findings.addAll(outOfRange(lineage, filing));
      for (String warning : lineage.warnings()) {
        findings.add(
            new Diagnostic(
                filing.location(),
                "%s, the rules for %s warn for %s"
                    .formatted(onCase, query.rules().year(), warning)));
      }
      return Optional.of(findings);
    } catch (InvalidInputException e) {
      // An error in a rule file, such as a curve that doubles back, is a finding.
      List<Diagnostic> findings =
          e.diagnostics().stream()
              .filter(error -> error.location().file().endsWith(".tariff"))
              .map(error -> asFinding(error, filing, onCase))
              .toList();
      if (findings.isEmpty()) {
        misfit.accept(onCase + ": " + e.diagnostics().get(0).message());
        return Optional.empty();
      }
      return Optional.of(findings);
    }
  }

  /** Puts an error at its own line if that is in the filing, and otherwise at the filing's head. */
  private static Diagnostic asFinding(Diagnostic error, Filing filing, String onCase) {
    String message = onCase + ", the curves cannot be built. " + error.message();
    return error.location().file().equals(filing.location().file())
        ? new Diagnostic(error.location(), message, error.notes())
        : new Diagnostic(filing.location(), message)
            .withNote(error.location(), "That formula is here.");
  }

  /**
   * Returns the cases that are named after a year alone, the nearest first, and then those with no
   * year in their names, which belong to other rule sets. Variants of a year's case are left out.
   */
  private static List<Path> nearestCases(DeliveryYear year) {
    Path golden = InstallLayout.standardGoldenCases();
    if (!Files.isDirectory(golden)) {
      return List.of();
    }
    return GoldenCase.list(golden).stream()
        .filter(folder -> GoldenCase.nameOf(folder).matches(YEAR_IN_NAME + "|\\D.*"))
        .sorted(Comparator.comparingInt(folder -> distance(GoldenCase.nameOf(folder), year)))
        .toList();
  }

  private static int distance(String caseName, DeliveryYear year) {
    return caseName.matches(YEAR_IN_NAME)
        ? Math.abs(Integer.parseInt(caseName.substring(0, 4)) - year.startYear())
        : Integer.MAX_VALUE;
  }
}
