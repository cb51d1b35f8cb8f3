package tariff.app.job;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tariff.app.AuctionContext;
import tariff.app.RunContext;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.UserOption;
import tariff.io.parameters.ParametersFile;
import tariff.model.DeliveryYear;
import tariff.report.HistoryReport;
import tariff.report.document.Document;
import tariff.review.history.HistoryStep;
import tariff.review.history.ProvisionHistory;
import tariff.rules.ast.Body;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.RuleSet;
import tariff.rules.check.CheckedDates;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.Value;
import tariff.rules.selection.FilingFilter;
import tariff.rules.selection.ProvisionSelector;

/** Follows one provision through time, for the {@code history} command. */
public final class HistoryJob {
  private final RunContext run;
  private final RuleSet rules;
  private final @Nullable String area;
  private final @Nullable ParametersFile parameters;
  private final List<InvalidInputException> failures = new ArrayList<>();

  private HistoryJob(
      RunContext run, RuleSet rules, @Nullable String area, @Nullable ParametersFile parameters) {
    this.run = run;
    this.rules = rules;
    this.area = area;
    this.parameters = parameters;
  }

  /**
   * Lists the steps of a provision.
   *
   * @param year null for every delivery year, or for that of the parameters
   * @param area null for the outermost
   * @param parametersFile null to list no values
   */
  public static Document run(
      RunContext run,
      String name,
      @Nullable String year,
      @Nullable String area,
      @Nullable Path parametersFile) {
    ProvisionSelector selector = run.selector();
    RuleSet rules = selector.ruleSet();
    ParametersFile parameters = parametersFile == null ? null : run.readParameters(parametersFile);
    DeliveryYear only = chooseYear(run, year, parameters);
    HistoryJob job = new HistoryJob(run, rules, area, parameters);
    job.requireArea(selector);
    List<HistoryReport.Row> rows =
        InvalidInputException.locate(
                Location.of(name), () -> ProvisionHistory.keysNamed(name, rules))
            .stream()
            .flatMap(key -> ProvisionHistory.of(key, rules, selector.filter(), only).stream())
            .map(job::rowOf)
            .toList();
    if (!job.failures.isEmpty() && rows.stream().allMatch(row -> row.value() == null)) {
      // No day's rules can use the parameters, so the fault lies with them.
      throw job.failures.get(job.failures.size() - 1);
    }
    return HistoryReport.of(name, only, selector.filter(), rows, run.warnings());
  }

  private static @Nullable DeliveryYear chooseYear(
      RunContext run, @Nullable String year, @Nullable ParametersFile parameters) {
    DeliveryYear asked = year == null ? null : run.deliveryYear(year);
    if (parameters != null && asked != null && !asked.equals(parameters.year())) {
      throw new InvalidInputException(
          run.names().at(UserOption.YEAR, asked),
          "The parameters are for %s. Give that year, or none.".formatted(parameters.year()));
    }
    return parameters == null ? asked : parameters.year();
  }

  private void requireArea(ProvisionSelector selector) {
    String name = area;
    if (name != null) {
      DeliveryYear last =
          rules.provisions().stream()
              .map(each -> each.years().first())
              .max(Comparator.naturalOrder())
              .orElseThrow();
      InvalidInputException.locate(
          run.names().at(UserOption.AREA, name),
          () -> selector.provisionIndex(last).geography().require(ProvisionKey.AREA, name));
    }
  }

  private HistoryReport.Row rowOf(HistoryStep step) {
    if (!step.defines()
        || step.key().kind() != ProvisionKey.Kind.VALUE
        || (area == null && parameters == null)) {
      return new HistoryReport.Row(step, null, null, "");
    }
    ProvisionSelector selector = new ProvisionSelector(rules, firstDayWithCurve(step));
    Member member =
        memberOf(step, selector.provisionIndex(step.years().first()).geography()).orElse(null);
    if (member == null) {
      return new HistoryReport.Row(
          step, null, null, "Name an area that lies in one %s.".formatted(step.key().scope()));
    }
    Body body = step.source().body();
    String row =
        body instanceof Body.Definition definition
                && definition.formula() instanceof Expr.Table table
            ? table.rowFor(member).map(Expr.Row::text).orElse("no row")
            : null;
    if (parameters == null
        || (body instanceof Body.Definition function && !function.parameters().isEmpty())) {
      return new HistoryReport.Row(step, row, null, "");
    }
    try {
      return new HistoryReport.Row(step, row, valueOf(step, member, selector, parameters), "");
    } catch (InvalidInputException e) {
      failures.add(e);
      String firstSentence =
          e.diagnostics().get(0).message().replaceFirst("(?<=\\.) \\p{Lu}.*", "");
      return new HistoryReport.Row(step, row, null, firstSentence);
    }
  }

  /** A provision that is older than every curve is computed on the first day that has one. */
  private FilingFilter firstDayWithCurve(HistoryStep step) {
    LocalDate first = CheckedDates.firstDayWithCurve(rules);
    boolean isTooEarly =
        step.from().isBefore(first) && (step.until() == null || step.until().isAfter(first));
    return isTooEarly ? step.filter().withAsOf(first) : step.filter();
  }

  /** Returns the member of the provision's scope that is the area, or that holds it. */
  private Optional<Member> memberOf(HistoryStep step, Geography geography) {
    String scope = step.key().scope();
    if (scope.equals(ProvisionKey.REGION)) {
      return Optional.of(geography.region());
    }
    String name = area;
    Optional<Member> asked =
        name == null
            ? Optional.of(geography.root())
            : geography.members(ProvisionKey.AREA).stream()
                .filter(each -> each.hasName(name))
                .findFirst();
    if (scope.equals(ProvisionKey.AREA) || asked.isEmpty()) {
      return asked;
    }
    List<Member> members = geography.members(scope).stream().filter(asked.get()::overlaps).toList();
    return members.size() == 1 ? Optional.of(members.get(0)) : Optional.empty();
  }

  private Value valueOf(
      HistoryStep step, Member member, ProvisionSelector selector, ParametersFile given) {
    RuleQuery query = AuctionContext.of(run, selector, given).query().withAnyName();
    query.requireInputs(List.of(member), List.of(step.key().name()));
    Derivation derived = query.peek(member, step.key().name());
    Lineage lineage = Lineage.of(List.of(derived), query.rules());
    run.withWarningPrefix("Under " + step.source().filing().docket() + ": ").recordLineage(lineage);
    if (Lineage.replacesFormula(derived)) {
      run.warn("The parameters give %s, so its formulas are not used.".formatted(step.key()));
    }
    return derived.value();
  }
}
