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
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;
import tariff.rules.ast.Rulebook;
import tariff.rules.ast.Subject;

/** Puts a rule set to Drools, one delivery year at a time, and remembers the answers. */
public final class Selector {
  private final RuleSet rules;
  private final Query query;
  private final List<Provision> provisions;
  private final Referee referee;
  private final Map<DeliveryYear, Selection> selections;
  private final Consumer<DeliveryYear> watcher;

  public Selector(RuleSet rules, Query query) {
    this.rules = rules;
    this.query = query;
    provisions = new ArrayList<>();
    selections = new ConcurrentHashMap<>();
    watcher = year -> {};
    List<Object> facts = new ArrayList<>();
    for (int id = 0; id < rules.files().size(); id++) {
      RuleFile file = rules.files().get(id);
      facts.add(fact(id, file.filing()));
      for (Provision provision : file.provisions()) {
        facts.add(fact(provisions.size(), id, provision));
        provisions.add(provision);
      }
    }
    referee = Referee.of(facts);
  }

  private Selector(Selector other, Consumer<DeliveryYear> watcher) {
    rules = other.rules;
    query = other.query;
    provisions = other.provisions;
    referee = other.referee;
    selections = other.selections;
    this.watcher = watcher;
  }

  /** The same selector, telling of each year that it is asked about. */
  public Selector watchedBy(Consumer<DeliveryYear> other) {
    return new Selector(this, other);
  }

  public RuleSet rules() {
    return rules;
  }

  public Query query() {
    return query;
  }

  public Rulebook book(DeliveryYear year) {
    return select(year).book();
  }

  public Selection select(DeliveryYear year) {
    watcher.accept(year);
    return selections.computeIfAbsent(year, this::decide);
  }

  private Selection decide(DeliveryYear year) {
    LocalDate asOf = Objects.requireNonNullElse(query.asOf(), LocalDate.MAX);
    Map<Provision, Outcome> outcomes = new LinkedHashMap<>();
    referee
        .decide(new QueryFact(year.startYear(), asOf.toEpochDay()))
        .forEach((id, outcome) -> outcomes.put(provisions.get(id), outcome));
    return Selection.of(year, outcomes);
  }

  private FilingFact fact(int id, Filing filing) {
    return new FilingFact(
        id,
        filing.status(),
        filing.rank().toEpochDay(),
        query.with().contains(filing.docket()),
        query.without().contains(filing.docket()));
  }

  private static ProvisionFact fact(int id, int filing, Provision provision) {
    Subject subject = provision.subject();
    YearSpan years = provision.years();
    return new ProvisionFact(
        id,
        filing,
        subject.kind() + " " + subject,
        years.first().startYear(),
        years.lastStartYear());
  }
}
