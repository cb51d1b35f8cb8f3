package tariff.review.audit;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tariff.diagnostic.InvalidValueException;
import tariff.model.DeliveryYear;
import tariff.model.NumberLiteral;

/**
 * One occurrence of a number or a delivery year in a filing's text.
 *
 * @param key a normal form that is the same for every spelling: "50%" and "half" both give "0.5"
 * @param text the figure as the filing writes it
 * @param line the index of its line in {@link FilingText#lines}, from 0
 * @param place its location for a reader, such as "line 12" or "page 3"
 * @param context the figure with the words around it
 * @param struck whether the filing strikes it out
 * @param isAmount whether a currency sign, percent sign, unit, decimal point or comma marks it as
 *     an amount, as opposed to a date, a count or a paragraph number
 */
public record CitedFigure(
    String key,
    String text,
    int line,
    String place,
    String context,
    boolean struck,
    boolean isAmount) {
  private static final int CONTEXT_LENGTH = 35;
  private static final List<String> ZERO_TO_TEN =
      List.of(
          "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");
  private static final Map<String, String> OTHER_NUMBER_WORDS =
      Map.of(
          "half", "0.5", "fourth", "4", "twelve", "12", "twenty", "20", "thirty", "30", "fifty",
          "50", "sixty", "60", "ninety", "90");
  private static final String YEAR =
      "(?<year>\\b\\d{4} ?[-/] ?\\d{2}(?:\\d{2})?\\b(?![-/]))|June 1, (?<june>\\d{4})";

  /** Matches a number that only refers to something, such as "section 5.10", and is skipped. */
  private static final String REFERENCE =
      "(?<skip>(?:sections?|§) \\d[\\d.]*|(?:point|area)"
          + " \\d\\b(?![,.]\\d)|\\d[\\d.]*[A-Z]?\\(|\\(\\d{1,2}\\))";

  private static final String DIGITS =
      "(?<money>[$£€] ?)?(?<![\\w.,-])(?<digits>\\d{1,3}(?:,\\d{3})+(?:\\.\\d+)?|\\d*\\.?\\d+)";
  private static final String WORD =
      Stream.concat(ZERO_TO_TEN.stream(), OTHER_NUMBER_WORDS.keySet().stream())
          .collect(joining("|", "\\b(?<word>", ")\\b"));
  private static final String SUFFIX =
      "(?:(?<percent> ?%|(?:st|nd|rd|th)? percent(?:ile)?)|(?<unit> (?:times|MW|days)\\b))?";
  private static final Pattern FIGURE =
      Pattern.compile(
          "%s|%s|(?:%s|%s)%s".formatted(YEAR, REFERENCE, DIGITS, WORD, SUFFIX),
          Pattern.CASE_INSENSITIVE);

  static String keyOf(BigDecimal amount) {
    return amount.stripTrailingZeros().toPlainString();
  }

  static List<CitedFigure> allIn(FilingText text) {
    List<CitedFigure> figures = new ArrayList<>();
    for (int i = 0; i < text.lines().size(); i++) {
      FilingText.Line line = text.lines().get(i);
      scan(line.live(), i, line.place(), false, figures);
      for (String run : line.struck()) {
        scan(run, i, line.place(), true, figures);
      }
    }
    return figures;
  }

  private static void scan(
      String words, int line, String place, boolean struck, List<CitedFigure> figures) {
    Matcher found = FIGURE.matcher(words);
    while (found.find()) {
      String context =
          words.substring(
              Math.max(0, found.start() - CONTEXT_LENGTH),
              Math.min(words.length(), found.end() + CONTEXT_LENGTH));
      String digits = requireNonNullElse(found.group("digits"), "");
      boolean quantity =
          !digits.isEmpty()
              && (found.group("money") != null
                  || found.group("percent") != null
                  || found.group("unit") != null
                  || (found.start() > 0 && digits.matches(".*[.,].*")));
      for (String key : keysOf(found)) {
        figures.add(
            new CitedFigure(key, found.group().strip(), line, place, context, struck, quantity));
      }
    }
  }

  /**
   * Returns the keys for a match. "June 1, 2026" has two: the delivery year and the number 2026.
   */
  private static List<String> keysOf(Matcher found) {
    String june = found.group("june");
    if (june != null) {
      return List.of(new DeliveryYear(Integer.parseInt(june)).toString(), june);
    }
    if (found.group("skip") != null) {
      return List.of();
    }
    try {
      if (found.group("year") != null) {
        return List.of(DeliveryYear.parse(found.group("year")).toString());
      }
      String word = requireNonNullElse(found.group("word"), "").toLowerCase(Locale.ROOT);
      String digits =
          word.isEmpty()
              ? found.group("digits")
              : OTHER_NUMBER_WORDS.getOrDefault(word, Integer.toString(ZERO_TO_TEN.indexOf(word)));
      return List.of(
          keyOf(
              NumberLiteral.parse(digits + (found.group("percent") == null ? "" : "%")).amount()));
    } catch (InvalidValueException e) {
      // The match only looks like a delivery year: it may be a range of years or a phone number.
      return List.of();
    }
  }
}
