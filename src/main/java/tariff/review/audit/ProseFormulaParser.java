package tariff.review.audit;

import java.time.Month;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.model.NumberLiteral;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Operator;

/**
 * Reads arithmetic that is written in words, such as "the greater of [A] or [2 times (A minus B)]",
 * into the syntax tree of a formula. It reads only terms that the rule files declare, and gives up
 * on a formula that it cannot follow to its end.
 */
final class ProseFormulaParser {
  private static final Location IN_TEXT = Location.of("text");
  private static final int MAX_DEPTH = 30;
  private static final Map<String, Integer> NUMBER_WORDS = numberWords();
  private static final Pattern FILLER =
      word("(?:: ?)?(?-i:[A-Z]?\\. )?(?:(?:the|an?|applicable|approved) ){0,4}");
  private static final Pattern OPEN = word("[(\\[{]");
  private static final Pattern CLOSE = word("[)\\]}]");
  private static final Pattern EXTREME =
      word("(?:(greater|higher|larger|maximum)|lesser|lower|smaller|minimum) of\\b");
  private static final Pattern COMPARISON = word("is (?:(less)|greater|more) than\\b");
  private static final Pattern AVERAGE = word("average of\\b");
  private static final Pattern EACH = word("(?:for|of) (?:each|all)(?: such)?\\b");
  private static final Pattern APPLYING = word("applying\\b");
  private static final Pattern TO = word("to\\b");
  private static final Pattern THEN =
      word(",? (?:and )?then (?:multiplying|(dividing)) the result by\\b");
  private static final Pattern OR = word(",? ?(?:or|and)\\b");
  private static final Pattern SUM = word("(?:(plus)|minus|less(?! than))\\b");
  private static final Pattern PRODUCT =
      word("(?:(divided by)|times|multiplied by|(?<=%|percent) of)\\b");
  private static final Pattern PERCENTILE = word("(\\d{1,2})(?:st|nd|rd|th) percentile of\\b");
  private static final Pattern DAY =
      word(
          "("
              + Arrays.stream(Month.values()).map(Month::name).collect(Collectors.joining("|"))
              + ") (\\d{1,2})(?!\\d)");
  private static final Pattern NUMBER =
      word(
          "([$£€])? ?(\\d{1,3}(?:,\\d{3}){1,3}(?:\\.\\d{1,9})?|\\d{0,9}\\.?\\d{1,9})(?![\\d/]?\\d)("
              + " ?%| percent\\b)?(?:(?: ?/ ?| per"
              + " )([kMG]Wh?(?:-(?:day|month|year))?|MMBtu|start)(?:-up)?)?(?:"
              + " \\(?([IU]CAP)\\b(?:(?<=\\([IU]CAP)\\))?)?");
  private static final Pattern NUMBER_WORD =
      word("(" + String.join("|", NUMBER_WORDS.keySet()) + ")\\b(?!-)");
  private static final Pattern AFTER_TERM =
      Pattern.compile("(?: \\([\"\\u201C][^)]{1,20}\\))?%?(?: values?\\b)?(?: for such \\w+)?");

  /** Matches arithmetic later in the clause, which shows that a formula was not read to its end. */
  private static final Pattern MORE_ARITHMETIC =
      word(
          ",? ?(?:[\\w-]+"
              + " ){0,5}(?:plus|minus|times|multipl(?:ied|ying)|divid(?:ed|ing)|converted|adjusted|reduced|increased)\\b");

  private final String words;
  private final Map<String, String> namesByTerm;
  private final Map<String, String> sectionsByTerm;
  private int position;

  ProseFormulaParser(
      String words, int from, Map<String, String> namesByTerm, Map<String, String> sectionsByTerm) {
    this.words = words;
    this.position = from;
    this.namesByTerm = namesByTerm;
    this.sectionsByTerm = sectionsByTerm;
  }

  /** Reads one formula, or returns empty if the words here are not one. */
  Optional<Expr> parse() {
    Expr formula = sum(0);
    for (MatchResult step; formula != null && (step = take(THEN)) != null; ) {
      formula =
          combine(step.group(1) == null ? Operator.TIMES : Operator.DIVIDED, formula, operand(0));
    }
    MatchResult comparison = take(COMPARISON);
    if (formula != null && comparison != null) {
      formula =
          combine(comparison.group(1) == null ? Operator.MORE : Operator.LESS, formula, sum(0));
    }
    return formula == null || peek(MORE_ARITHMETIC).lookingAt()
        ? Optional.empty()
        : Optional.of(formula);
  }

  /** Returns the offset at which reading stopped. */
  int position() {
    return position;
  }

  private @Nullable Expr sum(int depth) {
    Expr left = depth > MAX_DEPTH ? null : product(depth);
    for (MatchResult sign; left != null && (sign = take(SUM)) != null; ) {
      left = combine(sign.group(1) == null ? Operator.MINUS : Operator.PLUS, left, product(depth));
    }
    return left;
  }

  private @Nullable Expr product(int depth) {
    Expr left = operand(depth);
    for (MatchResult sign; left != null && (sign = take(PRODUCT)) != null; ) {
      left =
          combine(sign.group(1) == null ? Operator.TIMES : Operator.DIVIDED, left, operand(depth));
    }
    return left;
  }

  private static @Nullable Expr combine(Operator operator, Expr left, @Nullable Expr right) {
    return right == null ? null : new Expr.Binary(operator, left, right, IN_TEXT);
  }

  private @Nullable Expr operand(int depth) {
    take(FILLER);
    if (take(OPEN) != null) {
      Expr inner = sum(depth + 1);
      return take(CLOSE) == null ? null : inner;
    }
    if (take(APPLYING) != null) {
      // To apply a rate of change to an amount is to raise the amount by that share.
      Expr factor = combine(Operator.PLUS, number("1"), sum(depth + 1));
      Expr amount = take(TO) == null ? null : sum(depth + 1);
      return amount == null ? null : combine(Operator.TIMES, amount, factor);
    }
    MatchResult found = take(EXTREME);
    if (found != null) {
      Expr first = sum(depth + 1);
      Expr second = take(OR) == null ? null : sum(depth + 1);
      return first == null || second == null
          ? null
          : call(found.group(1) == null ? "min" : "max", first, second);
    }
    if (take(AVERAGE) != null) {
      return average(sum(depth + 1));
    }
    found = take(PERCENTILE);
    if (found != null) {
      Expr values = sum(depth + 1);
      return values == null ? null : call("percentile", values, number(found.group(1) + "%"));
    }
    Expr term = term();
    return term == null ? constant() : term;
  }

  /** Reads the members over which a value is averaged, as in "for each zone". */
  private @Nullable Expr average(@Nullable Expr value) {
    if (value != null && take(EACH) != null) {
      for (Map.Entry<String, String> scope : sectionsByTerm.entrySet()) {
        if (take(word(Pattern.quote(scope.getKey()) + "s?\\b")) != null) {
          Expr values = new Expr.OverMembers(value, scope.getValue(), IN_TEXT);
          return new Expr.Call("mean", List.of(values), "", IN_TEXT);
        }
      }
    }
    return null;
  }

  private @Nullable Expr constant() {
    MatchResult found = take(DAY);
    if (found != null) {
      Month month = Month.valueOf(found.group(1).toUpperCase(Locale.ROOT));
      int day = Integer.parseInt(found.group(2));
      return day < 1 || day > month.maxLength()
          ? null
          : new Expr.DayOfYearConstant(MonthDay.of(month, day), IN_TEXT);
    }
    found = take(NUMBER);
    if (found != null) {
      String unit =
          found.group(1) == null || found.group(4) == null
              ? ""
              : " "
                  + found.group(1)
                  + "/"
                  + found.group(4)
                  + (found.group(5) == null ? "" : " " + found.group(5));
      try {
        return number(found.group(2) + (found.group(3) == null ? unit : "%"));
      } catch (InvalidValueException e) {
        // The figure has a unit that the rule language lacks.
        return null;
      }
    }
    found = take(NUMBER_WORD);
    return found == null
        ? null
        : number(String.valueOf(NUMBER_WORDS.get(found.group(1).toLowerCase(Locale.ROOT))));
  }

  /** Reads the longest declared term that stands here. */
  private @Nullable Expr term() {
    int from = words.startsWith(" ", position) ? position + 1 : position;
    Map.Entry<String, String> longest =
        namesByTerm.entrySet().stream()
            .filter(each -> standsAt(each.getKey(), from))
            .max(Comparator.comparingInt(each -> each.getKey().length()))
            .orElse(null);
    if (longest == null) {
      return null;
    }
    position = from + longest.getKey().length();
    take(AFTER_TERM);
    return new Expr.Reference(longest.getValue(), IN_TEXT);
  }

  private boolean standsAt(String term, int from) {
    int end = from + term.length();
    return words.regionMatches(true, from, term, 0, term.length())
        && (end == words.length() || !Character.isLetterOrDigit(words.charAt(end)));
  }

  private static Expr call(String name, Expr first, Expr second) {
    return new Expr.Call(name, List.of(first, second), "", IN_TEXT);
  }

  private static Expr number(String text) {
    return new Expr.NumberConstant(NumberLiteral.parse(text), IN_TEXT);
  }

  private Matcher peek(Pattern pattern) {
    return pattern.matcher(words).region(position, words.length()).useTransparentBounds(true);
  }

  private @Nullable MatchResult take(Pattern pattern) {
    Matcher found = peek(pattern);
    if (!found.lookingAt()) {
      return null;
    }
    position = found.end();
    return found;
  }

  private static Pattern word(String regex) {
    return Pattern.compile(" ?" + regex, Pattern.CASE_INSENSITIVE);
  }

  private static Map<String, Integer> numberWords() {
    Map<String, Integer> numbers = new HashMap<>();
    List.of(
            "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten",
            "eleven", "twelve")
        .forEach(each -> numbers.put(each, numbers.size()));
    List<String> tens =
        List.of("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety");
    tens.forEach(each -> numbers.put(each, 10 * (tens.indexOf(each) + 2)));
    return numbers;
  }
}
