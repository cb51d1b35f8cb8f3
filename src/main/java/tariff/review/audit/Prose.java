package tariff.review.audit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The live words of a filing as one string, so that a phrase is found wherever its lines break.
 *
 * @param lineStarts the offset of each line in {@code words}, and then the length of the words
 * @param searches the results of earlier searches, since many provisions cite the same section
 */
record Prose(
    FilingText source,
    String words,
    List<Integer> lineStarts,
    Map<List<Object>, List<MatchResult>> searches) {
  private static final Pattern MARKUP =
      Pattern.compile("^[-*#>_ \\p{Co}\\u2022]+|\\\\(?=\\p{Punct})|\\*\\*|\\p{Co}");
  private static final Pattern SENTENCE_END = Pattern.compile("[.;](?= |$)");
  private static final int MAX_SENTENCE = 900;

  /** A stretch of the words, which includes {@code from} and excludes {@code to}. */
  record Range(int from, int to) {
    boolean overlaps(Range other) {
      return from < other.to && other.from < to;
    }
  }

  static Prose of(FilingText text) {
    StringBuilder words = new StringBuilder();
    List<Integer> starts = new ArrayList<>();
    for (FilingText.Line line : text.lines()) {
      starts.add(words.length());
      String plain = MARKUP.matcher(line.live()).replaceAll("").strip();
      words.append(plain).append(plain.isEmpty() ? "" : " ");
    }
    starts.add(words.length());
    return new Prose(text, words.toString(), starts, new HashMap<>());
  }

  /** Returns the stretches that these lines make up. */
  List<Range> rangesOf(BitSet lines) {
    List<Range> ranges = new ArrayList<>();
    for (int i = lines.nextSetBit(0); i >= 0; i = lines.nextSetBit(lines.nextClearBit(i))) {
      ranges.add(new Range(lineStarts.get(i), lineStarts.get(lines.nextClearBit(i))));
    }
    return ranges;
  }

  List<MatchResult> find(Pattern pattern, Range range) {
    return searches.computeIfAbsent(
        List.of(pattern.pattern(), range),
        key ->
            pattern
                .matcher(words)
                .region(range.from, range.to)
                .useTransparentBounds(true)
                .results()
                .toList());
  }

  /** Returns the offset of the next full stop or semicolon. */
  int sentenceEnd(int from) {
    int limit = Math.min(words.length(), from + MAX_SENTENCE);
    Matcher end = SENTENCE_END.matcher(words).region(from, limit);
    return end.find() ? end.start() : limit;
  }

  /** Returns the location of an offset for a reader, such as "line 12". */
  String placeOf(int offset) {
    int line = 0;
    while (line + 2 < lineStarts.size() && lineStarts.get(line + 1) <= offset) {
      line++;
    }
    return source.lines().get(line).place();
  }

  /** Returns the words of a range, widened to whole words. */
  String quote(Range range) {
    int end = words.indexOf(' ', Math.max(range.from, range.to - 1));
    return words
        .substring(words.lastIndexOf(' ', range.from) + 1, end < 0 ? words.length() : end)
        .strip();
  }
}
