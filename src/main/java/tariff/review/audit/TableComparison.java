package tariff.review.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tariff.diagnostic.InvalidValueException;
import tariff.model.NumberLiteral;
import tariff.model.Unit;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;

/**
 * Compares a table of figures with the tables in a section, row by row. Labels and figures are
 * paired in their order, since text taken from a page may set a figure before or after its label.
 */
final class TableComparison {
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(?<![\\w.,])(?:\\d{1,3}(?:,\\d{3}){1,3}(?:\\.\\d{1,9})?|\\d{1,9}\\.\\d{1,9}|\\d{5,9})(?![\\w(]|[.,]\\d)");
  private static final Pattern UNIT =
      Pattern.compile("(?i)\\b([kMG]Wh?-(?:day|month|year))\\b(?: \\(?([IU]CAP))?");

  // These distances, in characters, tell a table from the sentences around it.
  private static final int MAX_ROW = 130;
  private static final int MAX_LABEL_AFTER = 50;
  private static final int MAX_HEADING = 260;

  private TableComparison() {}

  /** Returns whether every row of a table is a figure. */
  static boolean holdsFigures(Expr.Table table) {
    return table.otherwise() == null
        && table.rows().stream().allMatch(row -> row.formula() instanceof Expr.NumberConstant);
  }

  /** Returns the pattern of a scope's name in a text: its own words, or its declared terms. */
  static String scopeWords(AuditContext context, String scope) {
    return Stream.concat(
            Stream.of(scope.replace('_', ' ')), context.vocabulary().terms(scope).stream())
        .map(Pattern::quote)
        .collect(Collectors.joining("|", "(?i:", ")"));
  }

  static List<Passage> passagesIn(
      AuditContext context, Provision provision, Expr.Table table, Prose.Range section) {
    List<List<MatchResult>> runs = new ArrayList<>();
    int previous = -MAX_ROW;
    for (MatchResult amount : context.prose().find(AMOUNT, section)) {
      if (amount.start() - previous >= MAX_ROW) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(amount);
      previous = amount.end();
    }
    return runs.stream()
        .filter(run -> run.size() > 1)
        .flatMap(run -> compare(context, provision, table, run).stream())
        .toList();
  }

  private static Optional<Passage> compare(
      AuditContext context, Provision provision, Expr.Table table, List<MatchResult> amounts) {
    String words = context.prose().words();
    int first = amounts.get(0).start();
    int last = amounts.get(amounts.size() - 1).end();
    Prose.Range range = new Prose.Range(Math.max(0, first - MAX_ROW), last);
    String withoutAmounts =
        AMOUNT
            .matcher(
                words.substring(range.from(), Math.min(words.length(), last + MAX_LABEL_AFTER)))
            .replaceAll("");
    List<String> labels =
        Pattern.compile(scopeWords(context, provision.key().scope()) + " +(\\d+|\\p{Lu}{2,})")
            .matcher(withoutAmounts)
            .results()
            .map(label -> member(context, provision, label.group(1)))
            .distinct()
            .toList();
    if (labels.size() < 2) {
      return Optional.empty();
    }
    StatedYears years = context.outline().at(first);
    if (labels.size() != amounts.size()) {
      return Optional.of(new Passage(range, years, List.of(), false));
    }
    Map<String, NumberLiteral> rows = new LinkedHashMap<>();
    table
        .rows()
        .forEach(
            row ->
                row.members()
                    .forEach(
                        each ->
                            rows.put(each.name(), ((Expr.NumberConstant) row.formula()).number())));
    List<MatchResult> units =
        context.prose().find(UNIT, new Prose.Range(Math.max(0, first - MAX_HEADING), last));
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      NumberLiteral ours = rows.remove(labels.get(i));
      String theirs = amounts.get(i).group();
      if (ours == null) {
        differences.add(
            "The passage has a row for %s, with %s, which the provision lacks."
                .formatted(labels.get(i), theirs));
      } else if (ours.amount().compareTo(new BigDecimal(theirs.replace(",", ""))) != 0) {
        differences.add(
            "Row %s is %s in the passage, but %s here."
                .formatted(labels.get(i), theirs, ours.amount().toPlainString()));
      } else if (!units.isEmpty()) {
        FormulaComparison.unitDifference(ours, unitOf(units.get(units.size() - 1), ours.unit()))
            .ifPresent(differences::add);
      }
    }
    rows.keySet().forEach(label -> differences.add("The passage has no row for " + label + "."));
    String heading =
        words
            .substring(Math.max(0, first - MAX_HEADING), first)
            .replaceAll(scopeWords(context, provision.key().scope()), "");
    boolean isNamed = isNamedIn(heading, provision.key().name(), context.vocabulary());
    if (!isNamed && !context.vocabulary().terms(provision.key().name()).isEmpty()) {
      context.vocabulary().namesByTerm().values().stream()
          .filter(other -> isNamedIn(heading, other, context.vocabulary()))
          .findFirst()
          .ifPresent(other -> differences.add("The table's heading names " + other + "."));
    }
    return Optional.of(new Passage(range, years, differences, isNamed));
  }

  private static boolean isNamedIn(String heading, String name, Vocabulary vocabulary) {
    return Stream.concat(Stream.of(name.replace('_', ' ')), vocabulary.terms(name).stream())
        .anyMatch(term -> Vocabulary.pattern(term).matcher(heading).find());
  }

  private static Unit unitOf(MatchResult heading, Unit ours) {
    try {
      return Unit.parse(
          ours.currency()
              + "/"
              + heading.group(1)
              + (heading.group(2) == null ? "" : " " + heading.group(2)));
    } catch (InvalidValueException e) {
      // The row is not a price, so a heading's price unit is not about it.
      return Unit.NONE;
    }
  }

  /**
   * Returns a label without a last 7 that a scan made of a closing quote, unless a member has that
   * name.
   */
  private static String member(AuditContext context, Provision provision, String label) {
    ProvisionKey key = new ProvisionKey(ProvisionKey.Kind.MEMBER, provision.key().scope(), label);
    return label.matches("\\d7")
            && context.ranked().stream().noneMatch(each -> each.key().equals(key))
        ? label.substring(0, 1)
        : label;
  }
}
