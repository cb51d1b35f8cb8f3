package tariff.rules.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import tariff.diagnostic.Diagnostic;
import tariff.model.DeliveryYear;
import tariff.model.YearSpan;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.RuleSet;
import tariff.rules.contract.EngineContract;
import tariff.rules.selection.FilingFilter;
import tariff.rules.selection.ProvisionSelector;
import tariff.rules.selection.SelectionStatus;

/**
 * Finds the formulas and inputs of practice files that never have an effect. A practice has no date
 * and serves many filings, so it is enough that one year reads it as of one effective date.
 */
final class UnreadPractice {
  /** The provisions that nothing has read so far. */
  private final Set<Provision> pending = new LinkedHashSet<>();

  private final Map<Provision, ProvisionIndex> firstUnreadIn = new LinkedHashMap<>();
  private final Set<Provision> superseded = new LinkedHashSet<>();

  private UnreadPractice() {}

  /**
   * Returns a warning for each such formula or input among the candidates.
   *
   * @param base gives the drafts. A filing that it leaves out still counts as a reader
   */
  static List<Diagnostic> find(
      List<Provision> candidates,
      RuleSet rules,
      FilingFilter base,
      Function<FilingFilter, ProvisionSelector> selectors) {
    UnreadPractice finder = new UnreadPractice();
    candidates.stream()
        .filter(each -> each.filing().isPractice() && UnreadProvisions.isFormulaOrInput(each))
        .forEach(finder.pending::add);
    if (finder.pending.isEmpty()) {
      return List.of();
    }

    for (FilingFilter filter :
        CheckedDates.all(rules, new FilingFilter(null, base.with(), Set.of()))) {
      if (finder.pending.isEmpty()) {
        break;
      }
      for (YearSpan span : selectors.apply(filter).spans()) {
        for (DeliveryYear year : List.of(span.first(), span.first().plus(1))) {
          if (span.contains(year)
              && finder.pending.stream().anyMatch(each -> each.years().contains(year))) {
            finder.search(selectors.apply(filter), year);
          }
        }
      }
    }
    return finder.warnings();
  }

  private void search(ProvisionSelector selector, DeliveryYear year) {
    ProvisionIndex index = selector.provisionIndex(year);
    if (!EngineContract.hasAuction(index)) {
      return;
    }
    for (Provision provision : List.copyOf(pending)) {
      SelectionStatus status = selector.select(year).statuses().get(provision);
      if (status == SelectionStatus.SUPERSEDED) {
        superseded.add(provision);
      } else if (status == SelectionStatus.IN_FORCE) {
        if (UnreadProvisions.in(selector, year).contains(provision)) {
          firstUnreadIn.putIfAbsent(provision, index);
        } else {
          pending.remove(provision);
        }
      }
    }
  }

  private List<Diagnostic> warnings() {
    List<Diagnostic> warnings = new ArrayList<>();
    for (Provision provision : pending) {
      ProvisionIndex index = firstUnreadIn.get(provision);
      if (index != null) {
        warnings.add(UnreadProvisions.describe(provision, index, "any year"));
      } else if (superseded.contains(provision)) {
        warnings.add(
            new Diagnostic(
                provision.location(),
                "'%s' is never in force, because a filing states it too and outranks a practice. Move it to a filing, or delete it."
                    .formatted(provision.key())));
      }
    }
    return warnings;
  }
}
