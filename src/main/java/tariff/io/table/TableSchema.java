package tariff.io.table;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tariff.util.NameMatcher;

/**
 * The columns of one kind of table.
 *
 * @param numeric those of them that hold numbers
 * @param export whether it is a database's export: of any length, and with other columns as a rule
 * @param aliases for a column, patterns for the headings that other publishers give it, the best
 *     first. They are matched against a heading's letters and digits in lower case
 */
public record TableSchema(
    List<String> required,
    List<String> optional,
    List<String> numeric,
    boolean export,
    Map<String, List<String>> aliases) {
  private static final Pattern BRACKETED = Pattern.compile("(.+?)\\s*[(\\[](.*)[)\\]]\\s*");

  public TableSchema(List<String> required, List<String> optional, List<String> numeric) {
    this(required, optional, numeric, false, Map.of());
  }

  /** The position of each column that a row of headings has. A column's own name beats an alias. */
  Map<String, Integer> positionsIn(List<String> headings) {
    Map<String, Integer> positions = new HashMap<>();
    for (int i = 0; i < headings.size(); i++) {
      String column = named(headings.get(i)).orElse(null);
      if (column != null) {
        positions.putIfAbsent(column, i);
      }
    }
    for (String column : all()) {
      for (String alias : aliases.getOrDefault(column, List.of())) {
        IntStream.range(0, headings.size())
            .filter(
                i ->
                    !positions.containsValue(i)
                        && NameMatcher.normalize(headings.get(i)).matches(alias))
            .findFirst()
            .ifPresent(i -> positions.putIfAbsent(column, i));
      }
    }
    return positions;
  }

  List<String> all() {
    return Stream.concat(required.stream(), optional.stream()).toList();
  }

  /** The column that a heading names, in any case or spacing, with or without a bracketed unit. */
  Optional<String> named(String heading) {
    Matcher bracketed = BRACKETED.matcher(heading);
    String key = NameMatcher.normalize(heading);
    String stem = bracketed.matches() ? NameMatcher.normalize(bracketed.group(1)) : key;
    return all().stream()
        .filter(
            column ->
                NameMatcher.normalize(column).equals(key)
                    || NameMatcher.normalize(column).equals(stem))
        .findFirst();
  }

  /** What a heading says in brackets; empty if nothing. */
  static String unitIn(String heading) {
    Matcher bracketed = BRACKETED.matcher(heading);
    return bracketed.matches() ? bracketed.group(2) : "";
  }

  /** The absent column that a heading is a misspelling, or a longer spelling, of. */
  Optional<String> resembled(String heading, Set<String> present) {
    List<String> absent = all().stream().filter(column -> !present.contains(column)).toList();
    return NameMatcher.nearest(heading, absent)
        .or(() -> absent.stream().filter(column -> spellsOut(heading, column)).findFirst());
  }

  private static boolean spellsOut(String heading, String column) {
    String words = Arrays.stream(column.split("_", -1)).map(Pattern::quote).collect(joining(".*"));
    return column.contains("_") && NameMatcher.normalize(heading).matches(words);
  }
}
