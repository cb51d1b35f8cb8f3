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
 * Describes the columns that one kind of table, such as a table of offers, is expected to have.
 *
 * @param required the columns that must be present
 * @param optional the columns that may be present
 * @param numeric the required and optional columns that hold numbers
 * @param isExport whether the table is a database export, such as one from PJM's Data Miner. An
 *     export has no limit on its rows, and its unknown columns are ignored without a warning
 * @param aliases for each column, regular expressions for the headings that other publishers give
 *     it, in order of preference. They are matched against a heading's letters and digits in lower
 *     case
 */
public record TableSchema(
    List<String> required,
    List<String> optional,
    List<String> numeric,
    boolean isExport,
    Map<String, List<String>> aliases) {
  private static final Pattern BRACKETED = Pattern.compile("(.+?)\\s*[(\\[](.*)[)\\]]\\s*");

  public TableSchema(List<String> required, List<String> optional, List<String> numeric) {
    this(required, optional, numeric, false, Map.of());
  }

  /** Returns the position of each column in a row of headings, preferring names to aliases. */
  Map<String, Integer> positionsIn(List<String> headings) {
    Map<String, Integer> positions = new HashMap<>();
    for (int i = 0; i < headings.size(); i++) {
      String column = findColumn(headings.get(i)).orElse(null);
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

  /** Returns the column that a heading names, ignoring case, spacing and a bracketed unit. */
  Optional<String> findColumn(String heading) {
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

  /** Returns the text in brackets at the end of a heading, or "" if there is none. */
  static String unitIn(String heading) {
    Matcher bracketed = BRACKETED.matcher(heading);
    return bracketed.matches() ? bracketed.group(2) : "";
  }

  /** Returns the absent column of which a heading seems to be a misspelling or a longer form. */
  Optional<String> findSimilarColumn(String heading, Set<String> present) {
    List<String> absent = all().stream().filter(column -> !present.contains(column)).toList();
    return NameMatcher.nearest(heading, absent)
        .or(() -> absent.stream().filter(column -> isLongFormOf(heading, column)).findFirst());
  }

  private static boolean isLongFormOf(String heading, String column) {
    String words = Arrays.stream(column.split("_", -1)).map(Pattern::quote).collect(joining(".*"));
    return column.contains("_") && NameMatcher.normalize(heading).matches(words);
  }
}
