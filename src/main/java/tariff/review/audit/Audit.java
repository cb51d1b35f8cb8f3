package tariff.review.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Location;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Body;
import tariff.rules.ast.Provision;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;

/**
 * Checks that the figures and delivery years in a rule file appear in the text of its filing.
 *
 * <p>Only provisions that cite the tariff are checked. "Live" text is text that the filing has not
 * struck out. An audit catches a mistyped figure, but cannot show that a formula is right.
 */
public final class Audit {
  /** Matches a citation of the tariff, as opposed to a PJM manual or an assumption of our own. */
  private static final Pattern TARIFF_CITATION =
      Pattern.compile(
          "(?i)^(?!ours|manual)(?:\\d|.*(?:§|\\b(?:DD|tariff|OATT|attachment|section)\\b)).*");

  private static final int MAX_CANDIDATES = 3;

  private final SectionLocator sectionLocator;
  private final List<CitedFigure> figuresInText;
  private final Map<String, BitSet> linesByCitation = new LinkedHashMap<>();
  private final List<Finding> findings = new ArrayList<>();

  /** The outcome of looking for a figure in the filing's text. */
  public enum Verdict {
    /** It is live in the cited section, or anywhere if that section could not be located. */
    FOUND,
    /** It is live, but only outside the cited section. */
    ELSEWHERE,
    /** It appears only struck out, either in the cited section or in the whole text. */
    STRUCK,
    /** It does not appear at all. */
    ABSENT;

    public boolean fails() {
      return this == STRUCK || this == ABSENT;
    }
  }

  /**
   * The result of looking for one figure or delivery year of a provision.
   *
   * @param figure the figure or year as the rule file states it
   * @param location where it stands in the rule file
   * @param citedFigure its best match in the filing's text, or null if it is absent
   * @param candidates if the verdict fails, the live figures that it could be a typo for
   */
  public record Finding(
      Provision provision,
      String figure,
      Location location,
      Verdict verdict,
      @Nullable CitedFigure citedFigure,
      List<CitedFigure> candidates) {}

  private Audit(SectionLocator sectionLocator, List<CitedFigure> figuresInText) {
    this.sectionLocator = sectionLocator;
    this.figuresInText = figuresInText;
  }

  /** Audits a rule file against the text of its filing. */
  public static Audit of(RuleFile file, FilingText text) {
    Audit audit = new Audit(new SectionLocator(text), CitedFigure.allIn(text));
    audit.checkProvisions(file);
    return audit;
  }

  private void checkProvisions(RuleFile file) {
    Set<DeliveryYear> years = new HashSet<>();
    for (Provision provision : file.provisions()) {
      if (!citesTariff(provision)) {
        continue;
      }
      linesByCitation.computeIfAbsent(provision.citation(), sectionLocator::linesOf);
      Stream.concat(
              Stream.of(provision.years().first()), Stream.ofNullable(provision.years().last()))
          .filter(years::add)
          .forEach(
              year ->
                  checkFigure(provision, year.toString(), year.toString(), provision.location()));
      for (Provision.StatedNumber stated : numbersToCheck(provision)) {
        checkFigure(
            provision,
            CitedFigure.keyOf(stated.number().amount()),
            stated.text(),
            stated.location());
      }
    }
  }

  public static boolean citesTariff(Provision provision) {
    return TARIFF_CITATION.matcher(provision.citation()).matches();
  }

  /**
   * Returns the numbers of a provision that the tariff should state. Only definitions count, since
   * the bounds on inputs merely guard against typos. So that a formula like {@code 1 - x} passes, 0
   * and 1 are left out.
   */
  private static List<Provision.StatedNumber> numbersToCheck(Provision provision) {
    return provision.numbers().stream()
        .filter(
            stated ->
                provision.body() instanceof Body.Definition
                    && !Set.of("0", "1").contains(CitedFigure.keyOf(stated.number().amount())))
        .toList();
  }

  private void checkFigure(Provision provision, String key, String figure, Location at) {
    BitSet section = requireNonNull(linesByCitation.get(provision.citation()));
    Comparator<CitedFigure> byDistance =
        Comparator.comparingInt(match -> distance(section, match.line()));
    // Prefer a match in the cited section, even a struck one, to a live match elsewhere: a cover
    // letter may quote the old figure.
    CitedFigure best =
        figuresInText.stream()
            .filter(match -> match.key().equals(key))
            .min(
                Comparator.comparing((CitedFigure match) -> !section.get(match.line()))
                    .thenComparing(CitedFigure::struck)
                    .thenComparing(byDistance)
                    .thenComparingInt(match -> linesSinceYear(match, provision)))
            .orElse(null);
    Verdict verdict = Verdict.ABSENT;
    if (best != null) {
      verdict =
          best.struck()
              ? Verdict.STRUCK
              : section.isEmpty() || section.get(best.line()) ? Verdict.FOUND : Verdict.ELSEWHERE;
    }
    findings.add(
        new Finding(
            provision,
            figure,
            at,
            verdict,
            best,
            verdict.fails() ? findCandidates(key, section, byDistance) : List.of()));
  }

  /**
   * Returns how many lines a figure stands below the nearest mention of the provision's first year.
   * A section may repeat a figure for each year, and this picks the copy for the right one.
   */
  private int linesSinceYear(CitedFigure match, Provision provision) {
    String year = provision.years().first().toString();
    return figuresInText.stream()
        .filter(
            other -> other.key().equals(year) && !other.struck() && other.line() <= match.line())
        .mapToInt(other -> match.line() - other.line())
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  private static int distance(BitSet section, int line) {
    int next = section.nextSetBit(line);
    int previous = section.previousSetBit(line);
    return Math.min(
        next < 0 ? Integer.MAX_VALUE : next - line,
        previous < 0 ? Integer.MAX_VALUE : line - previous);
  }

  /** Returns the live figures most like a missing one, favouring those in the cited section. */
  private List<CitedFigure> findCandidates(
      String key, BitSet section, Comparator<CitedFigure> byDistance) {
    boolean year = key.contains("/");
    Set<String> seen = new HashSet<>(Set.of(key));
    LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
    return figuresInText.stream()
        .filter(match -> !match.struck() && (year ? match.key().contains("/") : match.isAmount()))
        .sorted(
            Comparator.comparingInt(
                    (CitedFigure match) ->
                        edits.apply(key, match.key()) + (section.get(match.line()) ? 0 : 2))
                .thenComparing(byDistance))
        .filter(match -> seen.add(match.key()))
        .limit(MAX_CANDIDATES)
        .toList();
  }

  public List<Finding> findings() {
    return findings;
  }

  /** Returns the citations that have no heading in the text, for which all of it was searched. */
  public List<String> unlocatedCitations() {
    return linesByCitation.keySet().stream()
        .filter(citation -> requireNonNull(linesByCitation.get(citation)).isEmpty())
        .toList();
  }

  /**
   * Returns the live amounts in the cited sections that the rule file does not use. Each maps to
   * the dockets of the rule files that do use it.
   */
  public Map<CitedFigure, List<String>> unusedFigures(RuleFile file, RuleSet rules) {
    BitSet cited = new BitSet();
    linesByCitation.values().forEach(cited::or);
    Set<String> seen = figureKeysIn(file);
    Map<CitedFigure, List<String>> unused = new LinkedHashMap<>();
    for (CitedFigure match : figuresInText) {
      if (match.isAmount()
          && !match.struck()
          && (cited.isEmpty() || cited.get(match.line()))
          && seen.add(match.key())) {
        unused.put(
            match,
            rules.files().stream()
                .filter(other -> figureKeysIn(other).contains(match.key()))
                .map(other -> other.filing().docket())
                .toList());
      }
    }
    return unused;
  }

  private static Set<String> figureKeysIn(RuleFile file) {
    Set<String> keys = new HashSet<>();
    file.provisions().stream()
        .filter(provision -> provision.body() instanceof Body.Definition)
        .forEach(
            provision ->
                provision
                    .numbers()
                    .forEach(stated -> keys.add(CitedFigure.keyOf(stated.number().amount()))));
    return keys;
  }
}
