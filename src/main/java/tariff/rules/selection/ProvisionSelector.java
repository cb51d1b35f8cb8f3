package tariff.rules.selection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import tariff.model.DeliveryYear;
import tariff.model.YearSpan;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.RuleSet;

/**
 * Selects the provisions of a rule set that are in force for a delivery year, counting only the
 * filings that a {@link FilingFilter} allows. Each year is decided by Drools on first use and then
 * cached.
 */
public final class ProvisionSelector {
  private final RuleSet ruleSet;
  private final FilingFilter filter;

  private final RuleSetSelections shared;
  private final Map<DeliveryYear, Selection> selections;
  private final Consumer<DeliveryYear> yearListener;

  public ProvisionSelector(RuleSet ruleSet, FilingFilter filter) {
    this.ruleSet = ruleSet;
    this.filter = filter;
    selections = new ConcurrentHashMap<>();
    yearListener = year -> {};
    shared = RuleSetSelections.of(ruleSet);
  }

  private ProvisionSelector(ProvisionSelector other, Consumer<DeliveryYear> yearListener) {
    ruleSet = other.ruleSet;
    filter = other.filter;
    shared = other.shared;
    selections = other.selections;
    this.yearListener = yearListener;
  }

  /**
   * Returns a selector that shares this one's cache and tells the listener of every year that is
   * requested.
   */
  public ProvisionSelector withYearListener(Consumer<DeliveryYear> listener) {
    return new ProvisionSelector(this, listener);
  }

  public RuleSet ruleSet() {
    return ruleSet;
  }

  public FilingFilter filter() {
    return filter;
  }

  public ProvisionIndex provisionIndex(DeliveryYear year) {
    return select(year).provisionIndex();
  }

  public Selection select(DeliveryYear year) {
    yearListener.accept(year);
    return selections.computeIfAbsent(year, unused -> shared.select(year, filter));
  }

  /**
   * Divides the years, from the first that any provision names, into spans in which the same
   * provisions are in force.
   */
  public List<YearSpan> spans() {
    LocalDate asOf = Objects.requireNonNullElse(filter.asOf(), LocalDate.MAX);
    // A provision that takes effect later changes nothing, so its years need not be asked about.
    Set<YearSpan> stated = new HashSet<>();
    for (Provision provision : ruleSet.provisions()) {
      if (!provision.rankingDate().isAfter(asOf)
          || filter.with().contains(provision.filing().docket())) {
        stated.add(provision.years());
      }
    }
    List<YearSpan> spans = new ArrayList<>();
    for (YearSpan span : YearSpan.partition(stated)) {
      int last = spans.size() - 1;
      if (last >= 0
          && provisionIndex(spans.get(last).first())
              .hasSameProvisions(provisionIndex(span.first()))) {
        spans.set(last, new YearSpan(spans.get(last).first(), span.last()));
      } else {
        spans.add(span);
      }
    }
    return spans;
  }
}
