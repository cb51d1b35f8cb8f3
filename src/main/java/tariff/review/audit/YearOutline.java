package tariff.review.audit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tells which delivery years govern each place in a text. Years that open a sentence or a heading
 * hold until others do, or until their numbered paragraph ends. A subparagraph inherits them.
 */
final class YearOutline {
  private static final String YEAR =
      "(?:\\b(?:19|20)\\d\\d ?[-/] ?(?:\\d\\d){1,2}\\b(?![-/]\\d)|June 1, \\d{4}\\b)";
  private static final String LINK =
      "(?:delivery|years?|and|the|for|through|to|including|subsequent|commencing|commences|that|on|continuing|thereafter|all|each|every|later|onwards?|beyond|ending"
          + " with|ending)\\b";
  private static final Pattern YEARS = Pattern.compile(YEAR);
  private static final Pattern PHRASE =
      Pattern.compile(
          "(?i)\\b(?<lead>for|from|beginning|starting|effective|up to|(?-i:Prior to|Before|After|Through))(?: (?:with|in|up|after|before|prior|%2$s)){0,9} %1$s(?:,? (?:%1$s|%2$s)){0,40}"
              .formatted(YEAR, LINK));
  private static final Pattern EXCEPTION =
      Pattern.compile(
          "(?i),? \\(?(?:except|other than|excluding|but not)(?:,? (?:%s|%s)){1,12}"
              .formatted(YEAR, LINK));
  private static final Pattern BULLET = Pattern.compile("\\s*[-*\\u2022] .*");
  private static final Pattern MARKER =
      Pattern.compile("(\\(?)([A-Za-z]|[ivxVX][ivx]+|\\d{1,2})(?:-\\d)?\\)(?: [^a-z].*| ?)");
  private static final Pattern SECTION = Pattern.compile("\\d+\\.\\d{1,2}[A-Z]?(?: \\p{Lu}.*| ?)");

  /** How far into a sentence or a heading its years may stand. */
  private static final int MAX_OPENING = 70;

  private final NavigableMap<Integer, StatedYears> byOffset = new TreeMap<>();
  private final List<Level> levels = new ArrayList<>();

  /** An open paragraph, with the style of its marker, such as "(1)". */
  private record Level(String style, StatedYears years) {}

  private YearOutline() {}

  static YearOutline of(Prose prose) {
    YearOutline outline = new YearOutline();
    outline.levels.add(new Level("", StatedYears.ANY));
    outline.byOffset.put(0, StatedYears.ANY);
    outline.scan(prose);
    return outline;
  }

  StatedYears at(int offset) {
    return Objects.requireNonNull(byOffset.floorEntry(offset)).getValue();
  }

  /** Returns the years with which the passages in these ranges begin. */
  NavigableSet<Integer> firstYearsIn(List<Prose.Range> ranges) {
    return ranges.stream()
        .flatMap(range -> byOffset.subMap(range.from(), range.to()).values().stream())
        .map(StatedYears::first)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private void scan(Prose prose) {
    String words = prose.words();
    Matcher phrase = PHRASE.matcher(words);
    boolean found = phrase.find();
    int paragraph = 0;
    // The years of a list, while a remark at the end of one of its items names others.
    StatedYears interrupted = null;
    for (int i = 0; i + 1 < prose.lineStarts().size(); i++) {
      int from = prose.lineStarts().get(i);
      int to = prose.lineStarts().get(i + 1);
      String line = words.substring(from, to);
      Matcher marker = MARKER.matcher(line);
      if (interrupted != null && BULLET.matcher(prose.source().lines().get(i).live()).matches()) {
        setYears(from, interrupted);
        interrupted = null;
      }
      if (marker.matches()) {
        interrupted = null;
        open(styleOf(marker));
        paragraph = from + line.indexOf(')') + 1;
        byOffset.put(from, levels.get(levels.size() - 1).years);
      } else if (SECTION.matcher(line).matches()) {
        interrupted = null;
        levels.clear();
        levels.add(new Level("", StatedYears.ANY));
        byOffset.put(from, StatedYears.ANY);
      }
      for (; found && phrase.start() < to; found = phrase.find()) {
        int sentence = Math.max(paragraph, words.lastIndexOf(". ", phrase.start()) + 1);
        String opening = words.substring(Math.min(sentence, phrase.start()), phrase.start());
        if (Character.isUpperCase(words.charAt(phrase.start()))
            || (opening.length() < MAX_OPENING && !opening.matches(".*\\d.*"))) {
          boolean isRemark =
              sentence > Math.max(from, paragraph) && !introducesList(prose, phrase.end());
          interrupted = isRemark ? requireNonNullElse(interrupted, at(phrase.start())) : null;
          setYears(phrase.start(), read(phrase).without(exceptedYears(words, phrase.end())));
        }
      }
    }
  }

  private void setYears(int offset, StatedYears years) {
    levels.add(new Level(levels.remove(levels.size() - 1).style, years));
    byOffset.put(offset, years);
  }

  private static boolean introducesList(Prose prose, int from) {
    return prose.words().substring(from, prose.sentenceEnd(from)).contains(":");
  }

  private static List<Integer> exceptedYears(String words, int from) {
    Matcher exception = EXCEPTION.matcher(words).region(from, words.length());
    return exception.lookingAt() ? yearsIn(exception.group()) : List.of();
  }

  private static List<Integer> yearsIn(String words) {
    return YEARS
        .matcher(words)
        .results()
        .map(year -> Integer.parseInt(year.group().replace("June 1, ", "").substring(0, 4)))
        .toList();
  }

  /** Opens a paragraph, and closes the last one of the same style with all that it holds. */
  private void open(String style) {
    int sibling = levels.stream().map(Level::style).toList().indexOf(style);
    if (sibling > 0) {
      levels.subList(sibling, levels.size()).clear();
    }
    levels.add(new Level(style, levels.get(levels.size() - 1).years));
  }

  private static String styleOf(Matcher marker) {
    String name = marker.group(2);
    String kind =
        name.matches("[ivxVX][ivx]*")
            ? "i"
            : name.matches("\\d+") ? "1" : name.matches("[a-z]") ? "a" : "A";
    return marker.group(1) + kind + ")";
  }

  private static StatedYears read(Matcher phrase) {
    List<Integer> listed = yearsIn(phrase.group());
    IntSummaryStatistics years = listed.stream().mapToInt(year -> year).summaryStatistics();
    String text = phrase.group().toLowerCase(Locale.ROOT);
    if (years.getCount() == 1 && text.matches("\\D*\\b(prior to|before)\\b.*")) {
      return new StatedYears(StatedYears.NO_START, years.getMax() - 1);
    }
    if (years.getCount() == 1 && text.matches("\\D*\\bafter\\b.*")) {
      return new StatedYears(years.getMin() + 1, StatedYears.NO_END);
    }
    if (years.getCount() == 1 && text.matches("\\D*(up to|through).*")) {
      return new StatedYears(StatedYears.NO_START, years.getMax());
    }
    boolean ends = text.matches(".*\\b(through|to|ending)\\b.*\\d.*");
    boolean runsOn =
        text.matches(
            "(from|beginning|starting|effective).*|.*(subsequent|thereafter|later|onward|beyond).*");
    Set<Integer> skipped =
        IntStream.range(years.getMin(), years.getMax())
            .filter(year -> !ends && !listed.contains(year))
            .boxed()
            .collect(Collectors.toSet());
    return new StatedYears(
        years.getMin(), runsOn && !ends ? StatedYears.NO_END : years.getMax(), skipped);
  }
}
