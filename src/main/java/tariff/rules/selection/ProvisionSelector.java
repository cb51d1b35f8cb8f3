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

/**
 * Selects the provisions of a rule set that are in force for a delivery year, counting only the
 * filings that a {@link FilingFilter} allows. Each year is decided by Drools on first use and then
 * cached.
 */
public final class ProvisionSelector {
  private final RuleSet ruleSet;
  private final FilingFilter filter;
  private final List<Provision> provisions;
  private final DroolsSelectionEngine engine;
  private final Map<DeliveryYear, Selection> selections;
  private final Consumer<DeliveryYear> yearListener;

  public ProvisionSelector(RuleSet ruleSet, FilingFilter filter) {
    this.ruleSet = ruleSet;
    this.filter = filter;
    provisions = new ArrayList<>();
    selections = new ConcurrentHashMap<>();
    yearListener = year -> {};
    List<Object> facts = new ArrayList<>();
    for (int id = 0; id < ruleSet.files().size(); id++) {
      RuleFile file = ruleSet.files().get(id);
      facts.add(toFact(id, file.filing()));
      for (Provision provision : file.provisions()) {
        facts.add(toFact(provisions.size(), id, provision));
        provisions.add(provision);
      }
    }
    engine = DroolsSelectionEngine.of(facts);
  }

  private ProvisionSelector(ProvisionSelector other, Consumer<DeliveryYear> yearListener) {
    ruleSet = other.ruleSet;
    filter = other.filter;
    provisions = other.provisions;
    engine = other.engine;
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
    return selections.computeIfAbsent(year, this::computeSelection);
  }

  private Selection computeSelection(DeliveryYear year) {
    LocalDate asOf = Objects.requireNonNullElse(filter.asOf(), LocalDate.MAX);
    Map<Provision, SelectionStatus> statuses = new LinkedHashMap<>();
    engine
        .select(new QueryFact(year.startYear(), asOf.toEpochDay()))
        .forEach((id, status) -> statuses.put(provisions.get(id), status));
    return Selection.of(year, statuses);
  }

  private FilingFact toFact(int id, Filing filing) {
    return new FilingFact(
        id,
        filing.status(),
        ruleSet.correctedBy(filing).map(this::idOf).orElse(-1),
        filing.corrects() == null ? id : idOf(ruleSet.originalOf(filing)),
        filing.correctionDate().toEpochDay(),
        filing.vacated() == null ? Long.MAX_VALUE : filing.vacated().toEpochDay(),
        filter.with().contains(filing.docket()),
        filter.without().contains(filing.docket()));
  }

  private int idOf(Filing filing) {
    return ruleSet.filings().indexOf(filing);
  }

  private static ProvisionFact toFact(int id, int filing, Provision provision) {
    ProvisionKey key = provision.key();
    YearSpan years = provision.years();
    return new ProvisionFact(
        id,
        filing,
        key.kind() + " " + key,
        provision.rankingDate().toEpochDay(),
        years.first().startYear(),
        years.lastStartYear());
  }
}
