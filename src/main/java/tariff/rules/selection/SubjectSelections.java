package tariff.rules.selection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tariff.util.LruCache;

/**
 * Asks Drools about each subject, such as {@code area curve}, only once for each state that it can
 * be in.
 *
 * <p>The selection rules decide a subject from its own provisions and their filings alone. They
 * compare the year only with those provisions' years, and the as-of date only with their dates. So
 * an answer holds until one of those is passed, and most of the answer for a new year or date is
 * known already.
 */
final class SubjectSelections {
  /**
   * Editing a formula changes no fact, so an editor need not run Drools again after such an edit.
   */
  private static final LruCache<List<List<?>>, SubjectSelections> BY_FACTS = new LruCache<>(8);

  private final List<FilingFact> filings;
  private final int provisionCount;
  private final List<Subject> subjects = new ArrayList<>();

  private SubjectSelections(List<FilingFact> filings, List<ProvisionFact> provisions) {
    this.filings = filings;
    provisionCount = provisions.size();
    Map<String, List<ProvisionFact>> bySubject = new LinkedHashMap<>();
    provisions.forEach(
        each -> bySubject.computeIfAbsent(each.subject(), unused -> new ArrayList<>()).add(each));
    bySubject.values().forEach(ofSubject -> subjects.add(new Subject(ofSubject)));
  }

  /** Takes the facts in the order of their ids, with no filing included or left out. */
  static SubjectSelections of(List<FilingFact> filings, List<ProvisionFact> provisions) {
    return BY_FACTS.computeIfAbsent(
        List.of(filings, provisions), unused -> new SubjectSelections(filings, provisions));
  }

  /**
   * Returns the status of each provision by its id, or null for one that does not cover the year.
   *
   * @param included the ids of the filings that count whatever their date and status
   * @param excluded the ids of those that are left out
   */
  synchronized @Nullable SelectionStatus[] select(
      QueryFact query, BitSet included, BitSet excluded) {
    @Nullable SelectionStatus[] statuses = new SelectionStatus[provisionCount];
    Map<Candidates, List<Object>> unknown = new LinkedHashMap<>();
    for (Subject subject : subjects) {
      Candidates candidates = subject.in(query.year());
      List<Object> state = candidates.stateOf(query.asOf(), included, excluded);
      List<SelectionStatus> known = candidates.answers.get(state);
      if (known != null) {
        candidates.copy(known, statuses);
      } else if (!candidates.provisions.isEmpty()) {
        unknown.put(candidates, state);
      }
    }
    if (!unknown.isEmpty()) {
      Map<Integer, SelectionStatus> decided =
          DroolsSelectionEngine.select(query, factsOf(unknown.keySet(), included, excluded));
      unknown.forEach(
          (candidates, state) -> {
            List<SelectionStatus> answer =
                candidates.provisions.stream()
                    .map(each -> Objects.requireNonNull(decided.get(each.id())))
                    .toList();
            candidates.answers.put(state, answer);
            candidates.copy(answer, statuses);
          });
    }
    return statuses;
  }

  private List<Object> factsOf(Set<Candidates> asked, BitSet included, BitSet excluded) {
    BitSet needed = new BitSet();
    asked.forEach(candidates -> needed.or(candidates.filingIds));
    List<Object> facts = new ArrayList<>();
    needed.stream()
        .forEach(id -> facts.add(filings.get(id).asRequested(included.get(id), excluded.get(id))));
    asked.forEach(candidates -> facts.addAll(candidates.provisions));
    return facts;
  }

  /** All the provisions of one subject. */
  private final class Subject {
    private final List<ProvisionFact> provisions;
    private final NavigableSet<Long> firstYears = new TreeSet<>(Set.of(Long.MIN_VALUE));
    private final Map<Long, Candidates> byFirstYear = new HashMap<>();

    Subject(List<ProvisionFact> provisions) {
      this.provisions = provisions;
      for (ProvisionFact provision : provisions) {
        firstYears.add((long) provision.firstYear());
        firstYears.add(provision.lastYear() + 1L);
      }
    }

    Candidates in(int year) {
      return byFirstYear.computeIfAbsent(
          Objects.requireNonNull(firstYears.floor((long) year)),
          unused ->
              new Candidates(
                  provisions.stream()
                      .filter(each -> each.firstYear() <= year && year <= each.lastYear())
                      .toList()));
    }
  }

  /** The provisions of one subject that cover a span of years, and what Drools has said of them. */
  private final class Candidates {
    private final List<ProvisionFact> provisions;

    /** Their filings, and the filings that those correct. */
    private final BitSet filingIds = new BitSet();

    private final NavigableSet<Long> dates = new TreeSet<>(Set.of(Long.MIN_VALUE));
    private final Map<List<Object>, List<SelectionStatus>> answers = new HashMap<>();

    Candidates(List<ProvisionFact> provisions) {
      this.provisions = provisions;
      for (ProvisionFact provision : provisions) {
        dates.add(provision.effective());
        for (int id = provision.filing();
            id >= 0 && !filingIds.get(id);
            id = filings.get(id).corrects()) {
          filingIds.set(id);
          dates.add(filings.get(id).corrected());
          dates.add(filings.get(id).vacated());
        }
      }
    }

    /**
     * Returns all that matters of a request: the last date that it has passed, and what it says of
     * these filings.
     */
    List<Object> stateOf(long asOf, BitSet included, BitSet excluded) {
      Long passed = Objects.requireNonNull(dates.floor(asOf));
      return filingIds.intersects(included) || filingIds.intersects(excluded)
          ? List.of(passed, among(included), among(excluded))
          : List.of(passed);
    }

    private BitSet among(BitSet requested) {
      BitSet own = (BitSet) filingIds.clone();
      own.and(requested);
      return own;
    }

    void copy(List<SelectionStatus> answer, @Nullable SelectionStatus[] statuses) {
      for (int i = 0; i < provisions.size(); i++) {
        statuses[provisions.get(i).id()] = answer.get(i);
      }
    }
  }
}
