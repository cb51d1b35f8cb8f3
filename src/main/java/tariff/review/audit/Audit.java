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

/** Holds the figures and delivery years of a rule file against its filing's text. */
public final class Audit {
  private static final Pattern TARIFF =
      Pattern.compile(
          "(?i)^(?!ours|manual)(?:\\d|.*(?:§|\\b(?:DD|tariff|OATT|attachment|section)\\b)).*");
  private static final int MAX_CANDIDATES = 3;

  private final SectionLocator outline;
  private final List<CitedFigure> mentions;
  private final Map<String, BitSet> sections = new LinkedHashMap<>();
  private final List<Finding> findings = new ArrayList<>();

  /** Where a figure stands in the text. */
  public enum Verdict {
    FOUND,
    ELSEWHERE,
    STRUCK,
    ABSENT;

    public boolean fails() {
      return this == STRUCK || this == ABSENT;
    }
  }

  /**
   * One figure or year of a provision.
   *
   * @param citedFigure null when it is absent
   * @param candidates where it fails, the live figures that it could be a slip for
   */
  public record Finding(
      Provision provision,
      String figure,
      Location location,
      Verdict verdict,
      @Nullable CitedFigure citedFigure,
      List<CitedFigure> candidates) {}

  public Audit(RuleFile file, FilingText text) {
    outline = new SectionLocator(text);
    mentions = CitedFigure.allIn(text);
    Set<DeliveryYear> years = new HashSet<>();
    for (Provision provision : file.provisions()) {
      if (!citesTariff(provision)) {
        continue;
      }
      sections.computeIfAbsent(provision.citation(), outline::linesOf);
      Stream.concat(
              Stream.of(provision.years().first()), Stream.ofNullable(provision.years().last()))
          .filter(years::add)
          .forEach(year -> look(provision, year.toString(), year.toString(), provision.location()));
      for (Provision.StatedNumber stated : statedIn(provision)) {
        look(
            provision,
            CitedFigure.keyOf(stated.number().amount()),
            stated.text(),
            stated.location());
      }
    }
  }

  public static boolean citesTariff(Provision provision) {
    return TARIFF.matcher(provision.citation()).matches();
  }

  /** Ranges guard against typing slips, and 0 and 1 are arithmetic's own: no tariff states them. */
  private static List<Provision.StatedNumber> statedIn(Provision provision) {
    return provision.numbers().stream()
        .filter(
            stated ->
                provision.body() instanceof Body.Definition
                    && !Set.of("0", "1").contains(CitedFigure.keyOf(stated.number().amount())))
        .toList();
  }

  private void look(Provision provision, String key, String figure, Location at) {
    BitSet section = requireNonNull(sections.get(provision.citation()));
    Comparator<CitedFigure> nearness =
        Comparator.comparingInt(mention -> distance(section, mention.line()));
    // Struck in the cited section outweighs live in a cover letter, which may quote the old figure.
    CitedFigure best =
        mentions.stream()
            .filter(mention -> mention.key().equals(key))
            .min(
                Comparator.comparing((CitedFigure mention) -> !section.get(mention.line()))
                    .thenComparing(CitedFigure::struck)
                    .thenComparing(nearness)
                    .thenComparingInt(mention -> linesSinceYear(mention, provision)))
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
            verdict.fails() ? candidates(key, section, nearness) : List.of()));
  }

  /**
   * A section repeats its figures year by year, and the copy under the provision's year is meant.
   */
  private int linesSinceYear(CitedFigure mention, Provision provision) {
    String year = provision.years().first().toString();
    return mentions.stream()
        .filter(
            other -> other.key().equals(year) && !other.struck() && other.line() <= mention.line())
        .mapToInt(other -> mention.line() - other.line())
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

  private List<CitedFigure> candidates(
      String key, BitSet section, Comparator<CitedFigure> nearness) {
    boolean year = key.contains("/");
    Set<String> seen = new HashSet<>(Set.of(key));
    LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
    return mentions.stream()
        .filter(
            mention ->
                !mention.struck() && (year ? mention.key().contains("/") : mention.quantity()))
        .sorted(
            Comparator.comparingInt(
                    (CitedFigure mention) ->
                        edits.apply(key, mention.key()) + (section.get(mention.line()) ? 0 : 2))
                .thenComparing(nearness))
        .filter(mention -> seen.add(mention.key()))
        .limit(MAX_CANDIDATES)
        .toList();
  }

  public List<Finding> findings() {
    return findings;
  }

  /** The citations that have no heading in the text, and were looked for in all of it. */
  public List<String> unlocatedCitations() {
    return sections.keySet().stream()
        .filter(citation -> requireNonNull(sections.get(citation)).isEmpty())
        .toList();
  }

  /**
   * The live amounts in the cited sections that the file lacks, each with the filings that have it.
   */
  public Map<CitedFigure, List<String>> unusedFigures(RuleFile file, RuleSet rules) {
    BitSet cited = new BitSet();
    sections.values().forEach(cited::or);
    Set<String> seen = keys(file);
    Map<CitedFigure, List<String>> left = new LinkedHashMap<>();
    for (CitedFigure mention : mentions) {
      if (mention.quantity()
          && !mention.struck()
          && (cited.isEmpty() || cited.get(mention.line()))
          && seen.add(mention.key())) {
        left.put(
            mention,
            rules.files().stream()
                .filter(other -> keys(other).contains(mention.key()))
                .map(other -> other.filing().docket())
                .toList());
      }
    }
    return left;
  }

  private static Set<String> keys(RuleFile file) {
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
