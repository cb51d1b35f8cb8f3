package tariff.review.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tariff.rules.ast.Body;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Operator;
import tariff.rules.ast.Provision;

/**
 * Looks for contradictions between a formula and its cited section when no passage can be read as a
 * whole. It can show that a provision differs, but never that it matches.
 */
final class PartialComparison {
  private static final Pattern FIGURE =
      Pattern.compile("(?<![\\w.,])(\\d{1,3}(?:,\\d{3})+(?:\\.\\d+)?|\\d*\\.?\\d+)( ?%| percent)?");
  private static final String LABELS = "\\d++(?:,? (?:and )?\\d++){0,20}";
  private static final Map<Operator, String> OPERATOR_WORDS =
      Map.of(
          Operator.TIMES,
          "multiplied by|times",
          Operator.DIVIDED,
          "divided by",
          Operator.PLUS,
          "plus",
          Operator.MINUS,
          "minus");

  private static final Map<String, String> FUNCTIONS_BY_WORD =
      Map.of("lowest", "min", "highest", "max", "average", "mean");

  private final AuditContext context;
  private final Provision provision;
  private final List<Prose.Range> section;

  PartialComparison(AuditContext context, Provision provision, List<Prose.Range> section) {
    this.context = context;
    this.provision = provision;
    this.section = section;
  }

  /** Returns the places in the section that contradict a formula. */
  List<Passage> contradictions(Expr formula) {
    List<Passage> found = new ArrayList<>();
    provision.numbers().forEach(number -> checkYears(number, found));
    Formulas.parts(formula, Expr.Binary.class).forEach(binary -> checkOperator(binary, found));
    if (formula instanceof Expr.Table table) {
      checkLabels(table, found);
      table.rows().forEach(row -> checkRowOfTerm(row, found));
    }
    checkAggregates(formula, found);
    return found;
  }

  /** Describes each argument that is named after another parameter than its own. */
  List<String> misplacedArguments(Expr formula) {
    List<String> found = new ArrayList<>();
    for (Expr.Call call : Formulas.parts(formula, Expr.Call.class).toList()) {
      Body body =
          Formulas.inForce(
                  context.ranked(),
                  provision.key().scope(),
                  call.name(),
                  provision.years().first().startYear())
              .map(Provision::body)
              .orElse(null);
      if (body instanceof Body.Definition function
          && function.parameters().size() == call.arguments().size()) {
        for (int i = 0; i < call.arguments().size(); i++) {
          checkRole(
              call.arguments().get(i), function.parameters().get(i), function.parameters(), found);
        }
      }
    }
    Formulas.parts(formula, Expr.Binary.class)
        .filter(each -> each.operator() == Operator.CAPPED || each.operator() == Operator.FLOORED)
        .forEach(
            each ->
                checkRole(
                    each.right(),
                    each.operator() == Operator.CAPPED ? "cap" : "floor",
                    List.of("cap", "floor"),
                    found));
    return found;
  }

  private static void checkRole(
      Expr argument, String role, List<String> roles, List<String> found) {
    if (argument instanceof Expr.Reference reference) {
      List<String> words = List.of(reference.name().split("_", -1));
      if (!words.contains(role) && roles.stream().anyMatch(words::contains)) {
        found.add("%s stands in the place of the %s.".formatted(reference.name(), role));
      }
    }
  }

  /** Finds a figure that the section states only for other years. */
  private void checkYears(Provision.StatedNumber number, List<Passage> found) {
    BigDecimal amount = number.number().amount();
    if (Set.of("0", "1").contains(CitedFigure.keyOf(amount)) || number.text().matches("\\d{1,4}")) {
      return;
    }
    List<MatchResult> places =
        find(FIGURE)
            .filter(
                each ->
                    new BigDecimal(each.group(1).replace(",", ""))
                            .movePointLeft(each.group(2) == null ? 0 : 2)
                            .compareTo(amount)
                        == 0)
            .toList();
    int first = provision.years().first().startYear();
    if (!places.isEmpty()
        && places.stream().noneMatch(each -> context.outline().at(each.start()).contains(first))) {
      MatchResult place = places.get(0);
      found.add(
          at(
              place,
              "The section states %s for %s, and not for %s."
                  .formatted(
                      number.text(),
                      context.outline().at(place.start()),
                      StatedYears.name(first))));
    }
  }

  /** Finds a term that the section applies only by another operator. */
  private void checkOperator(Expr.Binary binary, List<Passage> found) {
    String ours = OPERATOR_WORDS.get(binary.operator());
    if (ours == null || !(binary.right() instanceof Expr.Reference reference)) {
      return;
    }
    String terms = termsOf(reference);
    if (terms.isEmpty()) {
      return;
    }
    List<MatchResult> uses =
        governing(
            Pattern.compile(
                "(?i)\\b(%s) \\(?(?:(?:the|an?|applicable) ){0,3}(?:%s)"
                    .formatted(String.join("|", OPERATOR_WORDS.values()), terms)));
    if (!uses.isEmpty()
        && uses.stream().noneMatch(use -> use.group(1).toLowerCase(Locale.ROOT).matches(ours))) {
      found.add(
          at(
              uses.get(0),
              "The passage has '%s' before %s, and the provision has '%s'."
                  .formatted(uses.get(0).group(1), reference.name(), binary.operator())));
    }
  }

  /**
   * Finds a numbered row for a member that the section does not single out, though it does others.
   */
  private void checkLabels(Expr.Table table, List<Passage> found) {
    List<MatchResult> mentions =
        governing(
            Pattern.compile(
                TableComparison.scopeWords(context, provision.key().scope())
                    + "s? ("
                    + LABELS
                    + ")(?! through)"));
    Set<String> named = labelsIn(mentions);
    table.rows().stream()
        .flatMap(row -> row.members().stream().map(Body.NameReference::name))
        .filter(label -> label.matches("\\d+") && !named.isEmpty() && !named.contains(label))
        .forEach(
            label ->
                found.add(at(mentions.get(0), "The passage does not name row " + label + ".")));
  }

  /** Finds a row whose term the section gives to other members, as in "X for Areas 1 and 2". */
  private void checkRowOfTerm(Expr.Row row, List<Passage> found) {
    if (!(row.formula() instanceof Expr.Reference reference) || termsOf(reference).isEmpty()) {
      return;
    }
    String scope = TableComparison.scopeWords(context, provision.key().scope());
    List<MatchResult> uses =
        governing(
            Pattern.compile(
                "(?i)(?:%s) for [a-z ]{0,20}%ss? (%s)"
                    .formatted(termsOf(reference), scope, LABELS)));
    Set<String> ours =
        row.members().stream().map(Body.NameReference::name).collect(Collectors.toSet());
    if (!uses.isEmpty() && !labelsIn(uses).containsAll(ours)) {
      found.add(
          at(
              uses.get(0),
              "The passage gives %s to %s.".formatted(reference.name(), uses.get(0).group(1))));
    }
  }

  /** Finds a formula that takes, say, the highest of a value whose lowest the section asks for. */
  private void checkAggregates(Expr formula, List<Passage> found) {
    List<Expr.Call> calls =
        Formulas.parts(formula, Expr.Call.class)
            .filter(call -> FUNCTIONS_BY_WORD.containsValue(call.name()))
            .toList();
    for (Expr.Call call : calls) {
      if (call.arguments().get(0) instanceof Expr.OverMembers over
          && over.formula() instanceof Expr.Reference reference
          && !termsOf(reference).isEmpty()) {
        List<MatchResult> uses =
            governing(
                Pattern.compile(
                    "(?i)(?:%s)[^.;]{0,30}? the (lowest|highest|average)\\b"
                        .formatted(termsOf(reference))));
        Set<String> stated =
            uses.stream()
                .map(use -> FUNCTIONS_BY_WORD.get(use.group(1).toLowerCase(Locale.ROOT)))
                .collect(Collectors.toSet());
        if (!uses.isEmpty() && calls.stream().noneMatch(each -> stated.contains(each.name()))) {
          found.add(
              at(
                  uses.get(0),
                  "The passage takes the %s of %s, and the provision has '%s'."
                      .formatted(uses.get(0).group(1), reference.name(), call.name())));
        }
      }
    }
  }

  /** Returns a pattern for any of a name's terms; it is empty if the name has none. */
  private String termsOf(Expr.Reference reference) {
    return context.vocabulary().terms(reference.name()).stream()
        .map(Pattern::quote)
        .collect(Collectors.joining("|"));
  }

  private static Set<String> labelsIn(List<MatchResult> mentions) {
    return mentions.stream()
        .flatMap(each -> Stream.of(each.group(1).split("\\D+", -1)))
        .collect(Collectors.toSet());
  }

  private List<MatchResult> governing(Pattern pattern) {
    YearComparison years = new YearComparison(context, provision);
    return find(pattern).filter(each -> years.governs(context.outline().at(each.start()))).toList();
  }

  private Stream<MatchResult> find(Pattern pattern) {
    return section.stream().flatMap(range -> context.prose().find(pattern, range).stream());
  }

  private Passage at(MatchResult place, String difference) {
    Prose.Range range =
        new Prose.Range(Math.max(0, place.start() - 80), context.prose().sentenceEnd(place.end()));
    return new Passage(range, context.outline().at(place.start()), List.of(difference), false);
  }
}
