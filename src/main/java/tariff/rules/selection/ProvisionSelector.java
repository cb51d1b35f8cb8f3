package tariff.rules.selection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import tariff.model.DeliveryYear;
import tariff.model.YearSpan;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;

/** Puts a rule set to Drools, one delivery year at a time, and remembers the answers. */
public final class ProvisionSelector {
  private final RuleSet ruleSet;
  private final FilingFilter filter;
  private final List<Provision> provisions;
  private final DroolsSelectionEngine referee;
  private final Map<DeliveryYear, Selection> selections;
  private final Consumer<DeliveryYear> watcher;

  public ProvisionSelector(RuleSet ruleSet, FilingFilter filter) {
    this.ruleSet = ruleSet;
    this.filter = filter;
    provisions = new ArrayList<>();
    selections = new ConcurrentHashMap<>();
    watcher = year -> {};
    List<Object> facts = new ArrayList<>();
    for (int id = 0; id < ruleSet.files().size(); id++) {
      RuleFile file = ruleSet.files().get(id);
      facts.add(fact(id, file.filing()));
      for (Provision provision : file.provisions()) {
        facts.add(fact(provisions.size(), id, provision));
        provisions.add(provision);
      }
    }
    referee = DroolsSelectionEngine.of(facts);
  }

  private ProvisionSelector(ProvisionSelector other, Consumer<DeliveryYear> watcher) {
    ruleSet = other.ruleSet;
    filter = other.filter;
    provisions = other.provisions;
    referee = other.referee;
    selections = other.selections;
    this.watcher = watcher;
  }

  /** The same selector, telling of each year that it is asked about. */
  public ProvisionSelector withYearListener(Consumer<DeliveryYear> other) {
    return new ProvisionSelector(this, other);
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
    watcher.accept(year);
    return selections.computeIfAbsent(year, this::decide);
  }

  private Selection decide(DeliveryYear year) {
    LocalDate asOf = Objects.requireNonNullElse(filter.asOf(), LocalDate.MAX);
    Map<Provision, SelectionStatus> outcomes = new LinkedHashMap<>();
    referee
        .decide(new QueryFact(year.startYear(), asOf.toEpochDay()))
        .forEach((id, status) -> outcomes.put(provisions.get(id), status));
    return Selection.of(year, outcomes);
  }

  private FilingFact fact(int id, Filing filing) {
    return new FilingFact(
        id,
        filing.status(),
        filing.rankingDate().toEpochDay(),
        filter.with().contains(filing.docket()),
        filter.without().contains(filing.docket()));
  }

  private static ProvisionFact fact(int id, int filing, Provision provision) {
    ProvisionKey key = provision.key();
    YearSpan years = provision.years();
    return new ProvisionFact(
        id, filing, key.kind() + " " + key, years.first().startYear(), years.lastStartYear());
  }
}
