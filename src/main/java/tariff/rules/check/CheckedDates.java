package tariff.rules.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;
import tariff.rules.contract.EngineContract;
import tariff.rules.selection.FilingFilter;

/** Chooses the dates as of which a rule set is checked, each as a filter of filings. */
public final class CheckedDates {
  private CheckedDates() {}

  /** Returns one filter for each state of the rules, up to the date of the base filter. */
  static Set<FilingFilter> all(RuleSet rules, FilingFilter base) {
    LocalDate until = Objects.requireNonNullElse(base.asOf(), LocalDate.MAX);
    NavigableMap<LocalDate, List<FilingFilter>> byDate = new TreeMap<>();
    for (RuleFile file : rules.files()) {
      Filing filing = file.filing();
      if (!filing.isPractice() && !base.without().contains(filing.docket())) {
        NavigableSet<LocalDate> dates = new TreeSet<>(Set.of(filing.countsFrom(null)));
        file.provisions().forEach(provision -> dates.add(provision.countsFrom()));
        dates.addAll(Stream.ofNullable(filing.vacated()).toList());
        for (LocalDate date : dates) {
          byDate
              .computeIfAbsent(date, unused -> new ArrayList<>())
              .add(on(date, filing, rules, base));
        }
      }
    }
    Set<FilingFilter> filters = new LinkedHashSet<>();
    byDate.headMap(until, true).values().forEach(filters::addAll);
    if (filters.isEmpty() || !base.with().isEmpty()) {
      filters.add(base);
    }
    return filters;
  }

  /**
   * Returns a filter for the filings that counted on a day in a filing's life, or would have if it
   * had been accepted. Practice, and a filing that is older than every curve, cannot be judged
   * alone, so the day is no earlier than the first on which the rules give a curve.
   */
  static FilingFilter on(LocalDate day, Filing filing, RuleSet rules, FilingFilter base) {
    LocalDate date = Collections.max(List.of(day, firstDayWithCurve(rules)));
    Set<String> with = new TreeSet<>(base.with());
    with.removeIf(docket -> rules.file(docket).filing().countsFrom(null).isAfter(day));
    if (filing.status() != Filing.Status.ACCEPTED && !with.contains(filing.docket())) {
      // The user did not ask for this pending or rejected filing, so check it without the drafts
      // that the user did ask for. Otherwise it could conflict with them.
      with.clear();
    }
    boolean isUndated = date.equals(LocalDate.MAX) || date.equals(LocalDate.MIN);
    FilingFilter filter = new FilingFilter(isUndated ? null : date, with, base.without());
    return filing.status() == Filing.Status.ACCEPTED ? filter : filter.including(filing.docket());
  }

  /**
   * Returns the first day on which an accepted filing gives a curve. If practice gives it, or
   * nothing does, it is the first day of any accepted filing.
   */
  public static LocalDate firstDayWithCurve(RuleSet rules) {
    ProvisionKey curve = ProvisionKey.value(ProvisionKey.AREA, EngineContract.CURVE);
    LocalDate withCurve = firstDay(rules, provision -> provision.key().equals(curve));
    return withCurve.equals(LocalDate.MIN)
        ? firstDay(rules, provision -> !provision.filing().isPractice())
        : withCurve;
  }

  private static LocalDate firstDay(RuleSet rules, Predicate<Provision> test) {
    return rules.files().stream()
        .filter(file -> file.filing().status() == Filing.Status.ACCEPTED)
        .flatMap(file -> file.provisions().stream().filter(test))
        .map(Provision::countsFrom)
        .min(Comparator.naturalOrder())
        .orElse(LocalDate.MIN);
  }
}
