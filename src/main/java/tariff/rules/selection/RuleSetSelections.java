package tariff.rules.selection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tariff.model.DeliveryYear;
import tariff.model.YearSpan;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;
import tariff.util.LruCache;

/**
 * What all the selectors of one rule set share. The same provisions are in force in many years and
 * as of many dates, and they are indexed only once.
 */
final class RuleSetSelections {
  private static final LruCache<List<Object>, RuleSetSelections> BY_FILES = new LruCache<>(4);

  private final RuleSet ruleSet;
  private final List<Provision> provisions;
  private final SubjectSelections subjects;
  private final Map<BitSet, ProvisionIndex> indexes = new ConcurrentHashMap<>();

  private RuleSetSelections(RuleSet ruleSet) {
    this.ruleSet = ruleSet;
    provisions = ruleSet.provisions();
    List<FilingFact> filingFacts = new ArrayList<>();
    List<ProvisionFact> provisionFacts = new ArrayList<>();
    for (RuleFile file : ruleSet.files()) {
      int id = filingFacts.size();
      filingFacts.add(toFact(id, file.filing()));
      file.provisions()
          .forEach(provision -> provisionFacts.add(toFact(provisionFacts.size(), id, provision)));
    }
    subjects = SubjectSelections.of(filingFacts, provisionFacts);
  }

  static RuleSetSelections of(RuleSet ruleSet) {
    List<Object> key = new ArrayList<>();
    // A correction takes its date from another file.
    ruleSet
        .files()
        .forEach(
            file ->
                key.addAll(
                    List.of(
                        file.source().name(), file.source().text(), file.filing().rankingDate())));
    return BY_FILES.computeIfAbsent(key, unused -> new RuleSetSelections(ruleSet));
  }

  Selection select(DeliveryYear year, FilingFilter filter) {
    QueryFact query =
        new QueryFact(
            year.startYear(),
            Objects.requireNonNullElse(filter.asOf(), LocalDate.MAX).toEpochDay());
    @Nullable SelectionStatus[] statuses =
        subjects.select(query, idsOf(filter.with()), idsOf(filter.without()));
    BitSet winners = new BitSet();
    for (int id = 0; id < statuses.length; id++) {
      winners.set(
          id, statuses[id] == SelectionStatus.IN_FORCE || statuses[id] == SelectionStatus.TIED);
    }
    ProvisionIndex index =
        indexes.computeIfAbsent(
            winners,
            unused -> Selection.index(year, winners.stream().mapToObj(provisions::get).toList()));
    return new Selection(index.forYear(year), provisions, Arrays.asList(statuses));
  }

  private BitSet idsOf(Set<String> dockets) {
    BitSet ids = new BitSet();
    for (int id = 0; !dockets.isEmpty() && id < ruleSet.files().size(); id++) {
      ids.set(id, dockets.contains(ruleSet.files().get(id).filing().docket()));
    }
    return ids;
  }

  private FilingFact toFact(int id, Filing filing) {
    return new FilingFact(
        id,
        filing.status(),
        ruleSet.correctedBy(filing).map(this::idOf).orElse(-1),
        filing.corrects() == null ? id : idOf(ruleSet.originalOf(filing)),
        filing.correctionDate().toEpochDay(),
        filing.vacated() == null ? Long.MAX_VALUE : filing.vacated().toEpochDay(),
        false,
        false);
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
