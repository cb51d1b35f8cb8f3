package tariff.app.job;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.app.AuctionContext;
import tariff.app.RunContext;
import tariff.auction.Auction;
import tariff.auction.OperatorPositions;
import tariff.auction.market.DemandCurves;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.UserOption;
import tariff.io.file.UserFile;
import tariff.io.parameters.ParametersFile;
import tariff.report.RedlineReport;
import tariff.report.RedlineReport.Side;
import tariff.report.document.Document;
import tariff.review.redline.ProvisionChange;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;
import tariff.rules.check.CheckedDates;
import tariff.rules.check.RuleChecker;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.selection.FilingFilter;
import tariff.rules.selection.ProvisionSelector;

/**
 * Compares the rules with and without a filing, or on two dates, and measures the effect on an
 * auction. It serves the {@code redline} command.
 */
public final class RedlineJob {
  private RedlineJob() {}

  /** The provisions that differ, and what the rules give on each side. */
  public record Comparison(String title, List<ProvisionChange> changes, Side before, Side after) {
    public Document report(RunContext run) {
      return RedlineReport.of(title, changes, before, after, run.warnings());
    }
  }

  /** The files on which the effect is measured. Each is null if it was not given. */
  public record Inputs(@Nullable Path parameters, @Nullable Path offers, @Nullable Path bids) {}

  /**
   * Compares the rules with and without one filing. An accepted filing is compared as of its own
   * effective date, so that later filings do not hide its changes. Any other filing is compared
   * with the rules as they stand.
   */
  public static Comparison ofFiling(RunContext run, String docketOrFile, Inputs inputs) {
    ProvisionSelector base = run.selector();
    Path draft = run.repository().draftPath(docketOrFile).orElse(null);
    if (draft == null) {
      return ofDocket(
          run,
          base,
          InvalidInputException.locate(
                  Location.of(docketOrFile), () -> base.ruleSet().file(docketOrFile))
              .filing(),
          inputs);
    }
    ProvisionSelector after = run.withOptions(run.options().with(docketOrFile)).selector();
    RuleFile file = run.repository().ruleFile(draft, new Diagnostics()).orElseThrow();
    Filing filing = after.ruleSet().file(file.filing().docket()).filing();
    RuleFile earlier = base.ruleSet().find(filing.docket()).orElse(null);
    if (earlier != null && earlier.source().name().equals(file.source().name())) {
      return ofDocket(run, base, earlier.filing(), inputs);
    }
    Diagnostics faults = new Diagnostics();
    RuleChecker.run(after.ruleSet(), after.filter(), faults);
    if (!faults.isEmpty()) {
      run.warn(
          "With this draft the rules have faults. To see them, run check with %s."
              .formatted(run.names().at(UserOption.WITH, docketOrFile)));
    }
    ProvisionSelector before =
        earlier == null
            ? new ProvisionSelector(after.ruleSet(), after.filter().excluding(filing.docket()))
            : new ProvisionSelector(
                base.ruleSet(), base.filter().including(earlier.filing().docket()));
    return compare(run, title(filing), before, after, inputs);
  }

  /** Returns the redline of a filing together with its audit. */
  public static Document withAudit(
      RunContext run, String docketOrFile, Path filingText, Inputs inputs) {
    Document audit = AuditJob.run(run, docketOrFile, filingText);
    return RedlineReport.withAudit(ofFiling(run, docketOrFile, inputs).report(run), audit);
  }

  private static Comparison ofDocket(
      RunContext run, ProvisionSelector base, Filing filing, Inputs inputs) {
    RuleSet rules = base.ruleSet();
    boolean isDated =
        base.filter().asOf() == null
            && filing.status() == Filing.Status.ACCEPTED
            && !filing.isPractice();
    List<Provision> provisions = rules.file(filing.docket()).provisions();
    if (!isDated || provisions.isEmpty()) {
      return compare(
          run,
          title(filing),
          without(filing, base.filter(), rules),
          with(filing, base.filter(), rules),
          inputs);
    }
    // Each section is held against the rules of its own first day.
    NavigableMap<LocalDate, List<Provision>> byDay =
        provisions.stream()
            .collect(
                Collectors.groupingBy(Provision::countsFrom, TreeMap::new, Collectors.toList()));
    LocalDate firstCurve = CheckedDates.firstDayWithCurve(rules);
    Function<LocalDate, FilingFilter> on =
        day -> base.filter().withAsOf(day.isBefore(firstCurve) ? firstCurve : day);
    List<ProvisionChange> changes = new ArrayList<>();
    byDay.forEach(
        (day, ofDay) ->
            ProvisionChange.between(
                    without(filing, on.apply(day), rules), with(filing, on.apply(day), rules))
                .stream()
                .filter(change -> ofDay.stream().anyMatch(change::concerns))
                .forEach(changes::add));
    FilingFilter last = on.apply(byDay.lastKey());
    return measure(
        run,
        title(filing),
        changes,
        without(filing, last, rules),
        with(filing, last, rules),
        inputs);
  }

  private static ProvisionSelector with(Filing filing, FilingFilter filter, RuleSet rules) {
    return new ProvisionSelector(rules, filter.including(filing.docket()));
  }

  private static ProvisionSelector without(Filing filing, FilingFilter filter, RuleSet rules) {
    return new ProvisionSelector(rules, filter.excluding(filing.docket()));
  }

  private static String title(Filing filing) {
    return "Redline of " + filing.docket() + ": " + filing.title();
  }

  public static Comparison ofDates(RunContext run, LocalDate from, LocalDate to, Inputs inputs) {
    if (to.isBefore(from)) {
      throw new InvalidInputException(
          run.names().at(UserOption.TO, to),
          "This date is before that of %s. Swap the dates."
              .formatted(run.names().nameOf(UserOption.FROM)));
    }
    ProvisionSelector base = run.selector();
    return compare(
        run,
        "Redline from " + from + " to " + to,
        new ProvisionSelector(base.ruleSet(), base.filter().withAsOf(from)),
        new ProvisionSelector(base.ruleSet(), base.filter().withAsOf(to)),
        inputs);
  }

  private static Comparison compare(
      RunContext run,
      String title,
      ProvisionSelector before,
      ProvisionSelector after,
      Inputs inputs) {
    return measure(run, title, ProvisionChange.between(before, after), before, after, inputs);
  }

  private static Comparison measure(
      RunContext run,
      String title,
      List<ProvisionChange> changes,
      ProvisionSelector before,
      ProvisionSelector after,
      Inputs inputs) {
    run.repository().protect(Stream.ofNullable(inputs.bids).toList());
    if (inputs.parameters == null) {
      return new Comparison(title, changes, Side.ofRules(before), Side.ofRules(after));
    }
    ParametersFile parameters = run.readParameters(inputs.parameters);
    UserFile offers = inputs.offers == null ? null : run.readTable(inputs.offers);
    UserFile bids = inputs.bids == null ? null : run.readTable(inputs.bids);
    List<RuleQuery> queries = new ArrayList<>();
    AuctionContext withChange = AuctionContext.of(run, after, parameters);
    queries.add(withChange.query());
    Side sideAfter = side(withChange, offers, bids);
    Side sideBefore = Side.ofRules(before);
    try {
      if (EngineContract.hasAuction(before.provisionIndex(parameters.year()))) {
        AuctionContext withoutChange =
            AuctionContext.of(run.withWarningPrefix("Before: "), before, parameters);
        queries.add(withoutChange.query());
        sideBefore = side(withoutChange, offers, bids);
      }
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          e.diagnostics().stream()
              .map(
                  diagnostic ->
                      new Diagnostic(
                          diagnostic.location(),
                          "Before the change: " + diagnostic.message(),
                          diagnostic.notes()))
              .toList());
    }
    run.warnOfUnusedInputs(parameters, queries);
    return new Comparison(title, changes, sideBefore, sideAfter);
  }

  static Side side(AuctionContext context, @Nullable UserFile offers, @Nullable UserFile bids) {
    Auction auction = offers == null ? null : context.clear(offers, bids);
    DemandCurves curves = auction == null ? context.compileCurves() : auction.curves();
    if (!context.isBase()) {
      // The operator's terms belong to the comparison even when no offers are given.
      OperatorPositions.of(curves, context.query());
    }
    Lineage lineage = context.run().recordLineage(context.query());
    return new Side(curves.rules().selector(), curves, auction, lineage);
  }
}
