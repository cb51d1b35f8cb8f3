package tariff.rules.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.SourceText;
import tariff.model.DeliveryYear;
import tariff.model.YearSpan;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;
import tariff.rules.contract.EngineContract;
import tariff.rules.selection.FilingFilter;
import tariff.rules.selection.ProvisionSelector;
import tariff.rules.selection.Selection;
import tariff.rules.selection.SelectionStatus;

/**
 * Finds what is allowed in a filing and is probably a slip: a formula that nothing reads, a
 * provision that can never be in force, a comparison that can never hold, and dates that disagree.
 */
public final class RuleWarnings {
  private static final Pattern DATE_IN_NAME = Pattern.compile("^\\d{4}-\\d\\d-\\d\\d");

  private final RuleSet rules;
  private final FilingFilter base;
  private final List<YearSpan> spans;
  private final Map<FilingFilter, ProvisionSelector> selectors = new HashMap<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  private RuleWarnings(RuleSet rules, FilingFilter base, List<YearSpan> spans) {
    this.rules = rules;
    this.base = base;
    this.spans = spans;
  }

  /**
   * Returns the warnings about a rule set that has no errors.
   *
   * @param base the filings to include or leave out throughout, and the last date to check
   */
  public static List<Diagnostic> find(RuleSet rules, FilingFilter base) {
    RuleWarnings finder =
        new RuleWarnings(
            rules,
            base,
            YearSpan.partition(rules.provisions().stream().map(Provision::years).toList()));
    finder.warnings.addAll(rules.warnings());
    for (RuleFile file : rules.files()) {
      Filing filing = file.filing();
      if (!filing.isPractice() && counts(filing, base)) {
        finder.checkDates(file);
        Map<LocalDate, List<Provision>> byDate =
            file.provisions().stream()
                .collect(
                    Collectors.groupingBy(
                        Provision::countsFrom, TreeMap::new, Collectors.toList()));
        byDate.forEach(
            (date, provisions) ->
                finder.checkRead(provisions, CheckedDates.on(date, filing, rules, base)));
        finder.checkCountsBeforeVacated(file);
        finder.checkCanWin(file);
        finder.checkComparisons(file);
      }
    }
    List<Provision> counted =
        rules.provisions().stream()
            .filter(provision -> !base.without().contains(provision.filing().docket()))
            .toList();
    finder.warnings.addAll(UnreadPractice.find(counted, rules, base, finder::selectorFor));
    return finder.warnings;
  }

  /** Returns whether a check with this filter looks at the filing. */
  public static boolean counts(Filing filing, FilingFilter filter) {
    return !filter.without().contains(filing.docket())
        && (filter.with().contains(filing.docket())
            || filter.asOf() == null
            || !filing.countsFrom(null).isAfter(filter.asOf()));
  }

  private ProvisionSelector selectorFor(FilingFilter filter) {
    return selectors.computeIfAbsent(filter, unused -> new ProvisionSelector(rules, filter));
  }

  private void checkCountsBeforeVacated(RuleFile file) {
    Filing fallen = rules.firstVacated(file.filing()).orElse(null);
    for (Provision provision : file.provisions()) {
      if (fallen != null && !provision.countsFrom().isBefore(fallen.vacated())) {
        warnings.add(
            new Diagnostic(
                provision.location(),
                "'%s' is never in force, because %s is vacated first, on %s. Check the dates."
                    .formatted(provision.key(), fallen.docket(), fallen.vacated())));
      }
    }
  }

  private void checkComparisons(RuleFile file) {
    for (Provision provision : file.provisions()) {
      warnings.addAll(ImpossibleComparisons.in(provision, rules, () -> productsOf(provision)));
    }
  }

  private List<String> productsOf(Provision provision) {
    ProvisionSelector selector = selectorFor(base.including(provision.filing().docket()));
    return spansOf(List.of(provision)).stream()
        .flatMap(span -> selector.provisionIndex(span.first()).products().stream())
        .map(spellings -> spellings.get(0))
        .distinct()
        .toList();
  }

  private void checkDates(RuleFile file) {
    Filing filing = file.filing();
    LocalDate effective = filing.effective();
    if (effective == null) {
      return;
    }
    if (filing.corrects() == null && filing.filed() != null && effective.isBefore(filing.filed())) {
      warnings.add(
          new Diagnostic(
              filing.location(),
              "The filing takes effect on %s, before it is filed on %s. Check both dates."
                  .formatted(effective, filing.filed())));
    }
    Matcher named = DATE_IN_NAME.matcher(SourceText.fileName(file.source().name()));
    if (named.find()
        && !named.group().equals(effective.toString())
        && !named.group().equals(filing.countsFrom(null).toString())) {
      warnings.add(
          new Diagnostic(
              filing.location(),
              "The file's name has the date %s, but the filing takes effect on %s. Correct one."
                  .formatted(named.group(), effective)));
    }
  }

  /** Judges provisions by the rules of their own first day, before later filings replace some. */
  private void checkRead(List<Provision> provisions, FilingFilter filter) {
    ProvisionSelector selector = selectorFor(filter);
    Set<Provision> reported = new HashSet<>();
    for (YearSpan span : selector.spans()) {
      if (provisions.stream().noneMatch(each -> each.years().overlaps(span))) {
        continue;
      }
      // What a later year looks back at can differ between a span's first year and the next.
      for (DeliveryYear year : List.of(span.first(), span.first().plus(1))) {
        ProvisionIndex index = selector.provisionIndex(year);
        if (span.contains(year) && EngineContract.hasAuction(index)) {
          UnreadProvisions.in(selector, year).stream()
              .filter(unread -> provisions.contains(unread) && reported.add(unread))
              .forEach(
                  unread ->
                      warnings.add(UnreadProvisions.describe(unread, index, year.toString())));
        }
      }
    }
  }

  /**
   * Looks for provisions that were already superseded in all their years on the day of filing. A
   * draft with no such day is held against all the filings that count.
   */
  private void checkCanWin(RuleFile file) {
    Filing filing = file.filing();
    if (filing.filed() == null && !base.with().contains(filing.docket())) {
      return;
    }
    LocalDate filed = filing.filed();
    // A draft that takes effect after the day of filing, or has no date yet, did not count on that
    // day.
    Set<String> with =
        base.with().stream()
            .filter(
                docket ->
                    filed == null || !rules.file(docket).filing().countsFrom(null).isAfter(filed))
            .collect(Collectors.toSet());
    ProvisionSelector selector =
        selectorFor(
            new FilingFilter(filed == null ? base.asOf() : filed, with, base.without())
                .including(filing.docket()));
    for (Provision provision : file.provisions()) {
      List<Selection> selections =
          spansOf(List.of(provision)).stream().map(span -> selector.select(span.first())).toList();
      if (selections.stream()
          .allMatch(each -> each.statuses().get(provision) == SelectionStatus.SUPERSEDED)) {
        String winner =
            selections.get(0).inForce().stream()
                .filter(each -> each.key().equals(provision.key()))
                .map(each -> each.filing().docket())
                .findFirst()
                .orElse("another filing");
        warnings.add(
            new Diagnostic(
                provision.location(),
                "'%s' is never in force, because %s takes effect later and supersedes it. Check the effective date."
                    .formatted(provision.key(), winner)));
      }
    }
  }

  private List<YearSpan> spansOf(List<Provision> provisions) {
    return spans.stream()
        .filter(span -> provisions.stream().anyMatch(each -> each.years().overlaps(span)))
        .toList();
  }
}
