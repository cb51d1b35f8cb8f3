package tariff.review.redline;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.model.NumberLiteral;
import tariff.model.YearSpan;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.RuleSet;
import tariff.rules.selection.ProvisionSelector;
import tariff.rules.selection.Selection;
import tariff.rules.selection.SelectionStatus;

/**
 * A provision that is added, changed or repealed between two versions of the rules, over a span of
 * delivery years.
 *
 * @param before the old provision; null if it is added
 * @param after the new provision; null if it is repealed
 * @param filing the filing that adds, changes or repeals it; the old filing if it is just dropped
 * @param vacated the filing whose vacatur ends the old provision; null if that is not the cause
 */
public record ProvisionChange(
    ProvisionKey key,
    YearSpan years,
    @Nullable Provision before,
    @Nullable Provision after,
    Filing filing,
    @Nullable Filing vacated) {
  /** Returns every change, ordered by its first delivery year and then as in the rule files. */
  public static List<ProvisionChange> between(ProvisionSelector before, ProvisionSelector after) {
    List<YearSpan> spans =
        Stream.of(before, after)
            .flatMap(side -> side.ruleSet().provisions().stream())
            .map(Provision::years)
            .toList();
    List<ProvisionChange> changes = new ArrayList<>();
    for (YearSpan span : YearSpan.partition(spans)) {
      ProvisionIndex oldIndex = before.provisionIndex(span.first());
      Selection newSelection = after.select(span.first());
      Map<ProvisionKey, Provision> provisionsByKey = new LinkedHashMap<>();
      Stream.concat(newSelection.inForce().stream(), oldIndex.provisions().stream())
          .forEach(each -> provisionsByKey.putIfAbsent(each.key(), each));
      provisionsByKey.forEach(
          (key, provision) -> {
            Provision old = oldIndex.provision(key).orElse(null);
            ProvisionChange change =
                new ProvisionChange(
                    key,
                    span,
                    old,
                    newSelection.provisionIndex().provision(key).orElse(null),
                    provision.filing(),
                    old == null ? null : vacatedWith(old, newSelection, after.ruleSet()));
            if (!isEquivalent(change.before, change.after) || change.changesCitation()) {
              change.mergeInto(changes);
            }
          });
    }
    return changes;
  }

  /** Returns the vacated filing with which a provision fell: its own, or one that it corrects. */
  private static @Nullable Filing vacatedWith(Provision old, Selection selection, RuleSet rules) {
    SelectionStatus status = selection.statuses().get(old);
    return status == SelectionStatus.VACATED || status == SelectionStatus.ORIGINAL_NOT_COUNTED
        ? rules.firstVacated(old.filing()).orElse(null)
        : null;
  }

  /** Returns whether two provisions have the same words, or are both missing. */
  public static boolean isEquivalent(@Nullable Provision one, @Nullable Provision other) {
    return (one == null || other == null)
        ? Objects.equals(one, other)
        : normalizedTokens(one).equals(normalizedTokens(other));
  }

  /** Returns the provision's tokens with numbers normalized, so that 1,000 equals 1000.0. */
  private static List<String> normalizedTokens(Provision provision) {
    return provision.tokens().stream()
        .map(
            token ->
                token.matches("[\\d,.]*\\d")
                    ? NumberLiteral.parse(token).amount().stripTrailingZeros().toPlainString()
                    : token)
        .toList();
  }

  /** Whether both versions come from the same docket but have different citations. */
  public boolean changesCitation() {
    return before != null
        && after != null
        && before.filing().docket().equals(after.filing().docket())
        && !before.citation().equals(after.citation());
  }

  /** Extends the same change in the preceding years to cover this one, or else appends this one. */
  private void mergeInto(List<ProvisionChange> changes) {
    for (int i = 0; i < changes.size(); i++) {
      ProvisionChange earlier = changes.get(i);
      if (earlier.key.equals(key)
          && earlier.years.lastStartYear() == years.first().startYear() - 1
          && earlier.filing.equals(filing)
          && isEquivalent(earlier.before, before)
          && isEquivalent(earlier.after, after)) {
        changes.set(
            i,
            new ProvisionChange(
                key,
                new YearSpan(earlier.years.first(), years.last()),
                earlier.before,
                earlier.after,
                filing,
                vacated));
        return;
      }
    }
    changes.add(this);
  }

  /** Returns whether a provision has this change's key, in some of its years. */
  public boolean concerns(Provision provision) {
    return provision.key().equals(key) && provision.years().overlaps(years);
  }

  /** Returns "added", "changed" or "repealed". */
  public String kind() {
    if (before == null) {
      return "added";
    }
    return after == null ? "repealed" : "changed";
  }

  /** Returns the day from which the change counts; null for practice and for an undated draft. */
  public @Nullable LocalDate date() {
    if (vacated != null) {
      return vacated.vacated();
    }
    LocalDate date = after == null ? filing.countsFrom(null) : after.countsFrom();
    return date.equals(LocalDate.MIN) || date.equals(LocalDate.MAX) ? filing.effective() : date;
  }

  /** Whether the change applies to a delivery year that began before the change counted. */
  public boolean isRetroactive() {
    LocalDate date = date();
    return date != null && years.first().firstDay().isBefore(date);
  }
}
