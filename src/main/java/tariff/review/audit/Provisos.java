package tariff.review.audit;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the words that qualify a formula without being part of it. An audit cannot read them, so a
 * provision that they touch is never called matched.
 */
final class Provisos {
  /** Matches further arithmetic, or another figure for other places, directly after a formula. */
  private static final Pattern ADDITION =
      Pattern.compile(
          "(?i),? (?:less|plus|minus)\\b| (?:for|in) [^.;,\\d]{1,60},? and \\$?\\d[\\d,.]*%? ");

  /** Matches a condition, an alternative or a percentage shortly after a formula. */
  private static final Pattern CONDITION =
      Pattern.compile(
          "(?i)[^.;]{0,60}?(?:;? \\(?(?:provided|except|unless|but|subject to|escalated|then|or"
              + " \\$?\\d+)\\b|\\d ?%)");

  private static final String ENDING =
      "[^.;]{0,80}\\b(?:not apply|no longer|ceases?|expires?|terminates?)\\b";

  private Provisos() {}

  /** Returns whether the clause that follows an offset qualifies the formula that ends there. */
  static boolean follow(Prose prose, int offset) {
    return Stream.of(ADDITION, CONDITION)
        .anyMatch(
            each -> each.matcher(prose.words()).region(offset, prose.words().length()).lookingAt());
  }

  /** Returns whether a section says that a value stops applying, in a sentence of its own. */
  static boolean end(AuditContext context, String name, List<Prose.Range> section) {
    String terms =
        Stream.concat(Stream.of(name.replace('_', ' ')), context.vocabulary().terms(name).stream())
            .map(Pattern::quote)
            .collect(Collectors.joining("|"));
    Pattern ending = Pattern.compile("(?i)\\b(?:" + terms + ")\\b" + ENDING);
    return section.stream().anyMatch(range -> !context.prose().find(ending, range).isEmpty());
  }
}
