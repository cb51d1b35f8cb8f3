package tariff.review.history;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.InvalidValueException;
import tariff.model.DeliveryYear;
import tariff.model.YearSpan;
import tariff.review.redline.ProvisionChange;
import tariff.rules.ast.Body;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.RuleSet;
import tariff.rules.selection.FilingFilter;
import tariff.rules.selection.ProvisionSelector;
import tariff.rules.selection.Selection;
import tariff.util.NameMatcher;

/**
 * Builds the history of a provision, by selecting the rules on each day on which it could change.
 */
public final class ProvisionHistory {
  private ProvisionHistory() {}

  /**
   * Returns what a name can mean. A name alone means the value in every scope that has one.
   *
   * @param name a name such as {@code cone}, perhaps after its scope, as in {@code cone_area cone}
   * @throws InvalidValueException if no rule file has it
   */
  public static List<ProvisionKey> keysNamed(String name, RuleSet rules) {
    List<ProvisionKey> all = rules.provisions().stream().map(Provision::key).distinct().toList();
    List<Predicate<ProvisionKey>> meanings =
        List.of(
            key -> NameMatcher.matches(key.toString(), name),
            key -> key.kind() == ProvisionKey.Kind.VALUE && NameMatcher.matches(key.name(), name),
            key -> !key.name().isEmpty() && NameMatcher.matches(key.name(), name));
    return meanings.stream()
        .map(meaning -> all.stream().filter(meaning).toList())
        .filter(keys -> !keys.isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidValueException(
                    "No rule file has a provision of this name."
                        + NameMatcher.suggestion(
                            name, all.stream().map(ProvisionKey::name).toList())));
  }

  /**
   * Returns the steps in the order of their dates, and then of their delivery years.
   *
   * @param base the filings to add or leave out, and the last day to look at
   * @param year the one delivery year to follow; null for all
   */
  public static List<HistoryStep> of(
      ProvisionKey key, RuleSet rules, FilingFilter base, @Nullable DeliveryYear year) {
    List<Provision> versions =
        rules.provisions().stream().filter(each -> each.key().equals(key)).toList();
    List<YearSpan> spans =
        year == null
            ? YearSpan.partition(versions.stream().map(Provision::years).toList())
            : List.of(new YearSpan(year, year));
    NavigableMap<LocalDate, ProvisionSelector> selectors = selectorsByDay(versions, rules, base);
    List<HistoryStep> steps = new ArrayList<>();
    for (YearSpan span : spans) {
      stepsIn(span, key, selectors).forEach(step -> merge(step, steps));
    }
    steps.sort(Comparator.comparing(HistoryStep::from));
    return steps;
  }

  /** A filing that the user adds enters on its own first day, and an undated draft enters last. */
  private static NavigableMap<LocalDate, ProvisionSelector> selectorsByDay(
      List<Provision> versions, RuleSet rules, FilingFilter base) {
    LocalDate last = Objects.requireNonNullElse(base.asOf(), LocalDate.MAX);
    Function<String, LocalDate> firstDay = docket -> rules.file(docket).filing().countsFrom(null);
    NavigableSet<LocalDate> days = new TreeSet<>();
    versions.forEach(version -> days.add(version.countsFrom()));
    rules.filings().stream().map(Filing::vacated).filter(Objects::nonNull).forEach(days::add);
    days.removeIf(last::isBefore);
    base.with().stream().map(firstDay).forEach(days::add);
    NavigableMap<LocalDate, ProvisionSelector> selectors = new TreeMap<>();
    for (LocalDate day : days) {
      Set<String> with =
          base.with().stream()
              .filter(docket -> !firstDay.apply(docket).isAfter(day))
              .collect(Collectors.toSet());
      LocalDate asOf = day.isAfter(last) ? last : day;
      selectors.put(
          day,
          new ProvisionSelector(
              rules,
              new FilingFilter(asOf.equals(LocalDate.MAX) ? null : asOf, with, base.without())));
    }
    return selectors;
  }

  private static List<HistoryStep> stepsIn(
      YearSpan span, ProvisionKey key, NavigableMap<LocalDate, ProvisionSelector> selectors) {
    List<HistoryStep> steps = new ArrayList<>();
    Provision previous = null;
    for (Map.Entry<LocalDate, ProvisionSelector> day : selectors.entrySet()) {
      Selection selection = day.getValue().select(span.first());
      Provision current = selection.winner(key).orElse(null);
      if (!Objects.equals(current, previous)) {
        if (!steps.isEmpty()) {
          steps.add(steps.remove(steps.size() - 1).over(span, day.getKey()));
        }
        HistoryStep.Kind kind = kindOf(previous, current, selection);
        steps.add(
            new HistoryStep(
                key, span, day.getKey(), null, kind, current, previous, day.getValue().filter()));
        previous = current;
      }
    }
    return steps;
  }

  private static HistoryStep.Kind kindOf(
      @Nullable Provision previous, @Nullable Provision current, Selection selection) {
    if (current == null) {
      return HistoryStep.Kind.VACATED;
    } else if (previous != null
        && !requireNonNull(selection.statuses().get(previous)).isOutranked()) {
      return HistoryStep.Kind.RETURNED;
    } else if (current.body() instanceof Body.Repeal) {
      return HistoryStep.Kind.REPEALED;
    } else if (previous == null || previous.body() instanceof Body.Repeal) {
      return HistoryStep.Kind.SET;
    }
    return ProvisionChange.isEquivalent(previous, current)
        ? HistoryStep.Kind.RESTATED
        : HistoryStep.Kind.CHANGED;
  }

  /** Extends the same step in the preceding years to cover this one, or else appends this one. */
  private static void merge(HistoryStep step, List<HistoryStep> steps) {
    for (int i = 0; i < steps.size(); i++) {
      HistoryStep earlier = steps.get(i);
      if (earlier.years().lastStartYear() == step.years().first().startYear() - 1
          && earlier.over(step.years(), earlier.until()).equals(step)) {
        steps.set(
            i,
            earlier.over(new YearSpan(earlier.years().first(), step.years().last()), step.until()));
        return;
      }
    }
    steps.add(step);
  }
}
