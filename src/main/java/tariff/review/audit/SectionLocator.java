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

/**
 * Finds the lines of a cited tariff section, such as 5.10(a)(iv), in a filing's text. It follows
 * the section numbers and the paragraph markers, such as "(a)" or "iv.", that begin the lines.
 */
final class SectionLocator {
  private static final Pattern SECTION_HEADING =
      Pattern.compile(
          "^[-*#>_ ]*(?:(?i:section) |§ ?)?(\\d+\\.\\d{1,2}[A-Z]?)[.*_]*(?: \\**\\p{Lu}.*)?");
  private static final Pattern MARKER =
      Pattern.compile("^[-*#>_ ]*(\\(?)([A-Za-z]|[ivx]+|\\d{1,2})(-\\d)?([).])(?:[ *_].*)?");
  private static final Pattern CITATION =
      Pattern.compile("(\\d+\\.\\d+[A-Z]?)((?:\\([\\w-]+\\))*)");
  private static final List<String> ROMAN_NUMERALS =
      List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");

  private final List<FilingText.Line> lines;

  /** A range of line indices that includes {@code from} and excludes {@code to}. */
  private record LineRange(int from, int to) {}

  SectionLocator(FilingText text) {
    lines = text.lines();
  }

  /**
   * Returns the lines of a cited section, in every copy of it that the text holds. If a subsection
   * cannot be found, the lines of the enclosing one are returned. If the section itself cannot be
   * found, the result is empty.
   */
  BitSet linesOf(String citation) {
    BitSet found = new BitSet();
    Matcher cited = CITATION.matcher(citation);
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
      Matcher heading = SECTION_HEADING.matcher(lines.get(i).live());
      if (heading.matches() && heading.group(1).equals(cited.group(1))) {
        LineRange span =
            new LineRange(
                i,
                findFirstLine(
                    i + 1, lines.size(), line -> SECTION_HEADING.matcher(line).matches()));
        for (int depth = 0; depth < path.size(); depth++) {
          span = findSubsection(span, path.get(depth), depth == 1);
        }
        found.set(span.from, span.to);
      }
    }
    return found;
  }

  /**
   * Returns whether each part of a citation narrows the one before, in some copy of the section.
   */
  boolean hasEveryMarker(String citation) {
    int last = citation.lastIndexOf('(');
    if (last < 0) {
      return !linesOf(citation).isEmpty();
    }
    String outer = citation.substring(0, last);
    return !linesOf(citation).equals(linesOf(outer)) && hasEveryMarker(outer);
  }

  /** Returns the named subsection of a span, or the whole span if it has no such subsection. */
  private LineRange findSubsection(LineRange outer, String name, boolean roman) {
    int from =
        findFirstLine(
            outer.from + 1,
            outer.to,
            line -> parseMarker(line).filter(m -> markerName(m).equals(name)).isPresent());
    if (from == outer.to) {
      return outer;
    }
    MatchResult startMarker = parseMarker(lines.get(from).live()).orElseThrow();
    Set<String> next = successors(startMarker, roman);
    // The next sibling must have the same style of brackets: a nested "(b)" does not end "a)".
    return new LineRange(
        from,
        findFirstLine(
            from + 1,
            outer.to,
            line ->
                parseMarker(line)
                    .filter(
                        m ->
                            next.contains(markerName(m))
                                && brackets(m).equals(brackets(startMarker)))
                    .isPresent()));
  }

  /** Returns the markers that can follow this one at its level: "a" is followed by "a-1" or "b". */
  private static Set<String> successors(MatchResult marker, boolean roman) {
    String stem = marker.group(2);
    String inserted =
        stem + "-" + (marker.group(3) == null ? 1 : 1 - Integer.parseInt(marker.group(3)));
    if (stem.matches("\\d+")) {
      return Set.of(inserted, Integer.toString(Integer.parseInt(stem) + 1));
    }
    int numeral = roman || stem.length() > 1 ? ROMAN_NUMERALS.indexOf(stem) : -1;
    return Set.of(
        inserted,
        numeral >= 0
            ? ROMAN_NUMERALS.get((numeral + 1) % ROMAN_NUMERALS.size())
            : Character.toString(stem.charAt(0) + 1));
  }

  private static Optional<MatchResult> parseMarker(String line) {
    Matcher marker = MARKER.matcher(line);
    return marker.matches() ? Optional.of(marker) : Optional.empty();
  }

  private static String markerName(MatchResult marker) {
    return marker.group(2) + requireNonNullElse(marker.group(3), "");
  }

  private static String brackets(MatchResult marker) {
    return marker.group(1) + marker.group(4);
  }

  private int findFirstLine(int from, int to, Predicate<String> test) {
    return IntStream.range(from, to)
        .filter(i -> test.test(lines.get(i).live()))
        .findFirst()
        .orElse(to);
  }
}
