package tariff.review.audit;

import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds a cited section in a filing's text, by the markers that begin its lines. */
final class SectionLocator {
  private static final Pattern SECTION =
      Pattern.compile(
          "^[-*#>_ ]*(?:(?i:section) |§ ?)?(\\d+\\.\\d+[A-Z]?)[.*_]*(?: \\**\\p{Lu}.*)?");
  private static final Pattern MARKER =
      Pattern.compile("^[-*#>_ ]*(\\(?)([A-Za-z]|[ivx]+|\\d{1,2})(-\\d)?([).])(?:[ *_].*)?");
  private static final Pattern CITED = Pattern.compile("(\\d+\\.\\d+[A-Z]?)((?:\\([\\w-]+\\))*)");
  private static final List<String> ROMAN =
      List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");

  private final List<FilingText.Line> lines;

  private record Span(int from, int to) {}

  SectionLocator(FilingText text) {
    lines = text.lines();
  }

  /**
   * The lines of a section, in every copy of it that the text holds. Where a subsection cannot be
   * found, the one around it stands in; where not even the section can, there are none.
   */
  BitSet linesOf(String citation) {
    BitSet found = new BitSet();
    Matcher cited = CITED.matcher(citation);
    if (!cited.find()) {
      return found;
    }
    List<String> path =
        Pattern.compile("[\\w-]+")
            .matcher(cited.group(2))
            .results()
            .map(MatchResult::group)
            .toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher heading = SECTION.matcher(lines.get(i).live());
      if (heading.matches() && heading.group(1).equals(cited.group(1))) {
        Span span =
            new Span(i, first(i + 1, lines.size(), line -> SECTION.matcher(line).matches()));
        for (int depth = 0; depth < path.size(); depth++) {
          span = narrow(span, path.get(depth), depth == 1);
        }
        found.set(span.from, span.to);
      }
    }
    return found;
  }

  private Span narrow(Span outer, String name, boolean roman) {
    int from =
        first(
            outer.from + 1,
            outer.to,
            line -> marker(line).filter(m -> name(m).equals(name)).isPresent());
    if (from == outer.to) {
      return outer;
    }
    MatchResult own = marker(lines.get(from).live()).orElseThrow();
    Set<String> next = successors(own, roman);
    // "(b)" deep inside "a)" is not its successor, so the brackets must agree.
    return new Span(
        from,
        first(
            from + 1,
            outer.to,
            line ->
                marker(line)
                    .filter(m -> next.contains(name(m)) && brackets(m).equals(brackets(own)))
                    .isPresent()));
  }

  private static Set<String> successors(MatchResult marker, boolean roman) {
    String stem = marker.group(2);
    String inserted =
        stem + "-" + (marker.group(3) == null ? 1 : 1 - Integer.parseInt(marker.group(3)));
    if (stem.matches("\\d+")) {
      return Set.of(inserted, Integer.toString(Integer.parseInt(stem) + 1));
    }
    int numeral = roman || stem.length() > 1 ? ROMAN.indexOf(stem) : -1;
    return Set.of(
        inserted,
        numeral >= 0
            ? ROMAN.get((numeral + 1) % ROMAN.size())
            : Character.toString(stem.charAt(0) + 1));
  }

  private static Optional<MatchResult> marker(String line) {
    Matcher marker = MARKER.matcher(line);
    return marker.matches() ? Optional.of(marker) : Optional.empty();
  }

  private static String name(MatchResult marker) {
    return marker.group(2) + requireNonNullElse(marker.group(3), "");
  }

  private static String brackets(MatchResult marker) {
    return marker.group(1) + marker.group(4);
  }

  private int first(int from, int to, Predicate<String> test) {
    return IntStream.range(from, to)
        .filter(i -> test.test(lines.get(i).live()))
        .findFirst()
        .orElse(to);
  }
}
