package tariff.review.audit;

import java.math.BigDecimal;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tariff.model.NumberLiteral;
import tariff.model.Unit;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Operator;
import tariff.rules.ast.Provision;
import tariff.rules.ast.Wording;

/** Finds the passages at a provision's anchors, and compares their arithmetic with its formula. */
final class FormulaComparison {
  /** Matches the year of one figure in a list, and the link to the next figure. */
  private static final Pattern OWN_YEAR =
      Pattern.compile(
          "(?i) for (?:the )?(\\d{4})[-/]\\d{2,4}(?: Delivery Year\\b)?(?! (?:and (?:for |all"
              + " )?subsequent|through|Delivery))(,? and(?= [$\\d])|,(?= [$\\d]))?");

  private final AuditContext context;
  private final Prose prose;
  private final Provision provision;
  private final @Nullable Expr formula;

  /** Creates a comparison. With a null formula, every passage that can be read differs. */
  FormulaComparison(AuditContext context, Provision provision, @Nullable Expr formula) {
    this.context = context;
    this.prose = context.prose();
    this.provision = provision;
    this.formula = formula;
  }

  List<Passage> passagesIn(Prose.Range section) {
    List<Passage> passages = new ArrayList<>();
    for (Vocabulary.Anchor anchor : context.vocabulary().anchors(provision.key())) {
      if (formula instanceof Expr.Table table) {
        rowFor(table, anchor.member())
            .ifPresent(
                row ->
                    new FormulaComparison(context, provision, row.formula())
                        .passagesAt(anchor, section)
                        .forEach(passage -> passages.add(passage.forRow(row))));
      } else {
        passages.addAll(passagesAt(anchor, section));
      }
    }
    return passages;
  }

  private static Optional<Expr.Row> rowFor(Expr.Table table, @Nullable String member) {
    return table.rows().stream()
        .filter(
            row -> row.members().stream().anyMatch(each -> each.name().equalsIgnoreCase(member)))
        .findFirst()
        .or(() -> Optional.ofNullable(table.otherwise()));
  }

  private List<Passage> passagesAt(Vocabulary.Anchor anchor, Prose.Range section) {
    List<Passage> passages = new ArrayList<>();
    List<String> pieces = List.of(anchor.phrase().split(Pattern.quote(Wording.SLOT), -1));
    for (MatchResult lead : prose.find(Vocabulary.pattern(pieces.get(0)), section)) {
      read(lead.start(), lead.end(), pieces, passages);
    }
    return passages;
  }

  /**
   * Reads the formulas between the pieces of an anchor, and then any that a list adds for other
   * years.
   */
  private void read(int start, int from, List<String> pieces, List<Passage> passages) {
    int end = prose.sentenceEnd(from);
    int position = from;
    List<Optional<Expr>> stated = new ArrayList<>();
    for (String next : pieces.subList(1, pieces.size())) {
      ProseFormulaParser parser =
          new ProseFormulaParser(
              prose.words(),
              position,
              context.vocabulary().namesByTerm(),
              context.sectionsByTerm());
      stated.add(parser.parse());
      if (next.isBlank()) {
        position = parser.position();
      } else {
        List<MatchResult> found =
            prose.find(Vocabulary.pattern(next), new Prose.Range(Math.min(position, end), end));
        if (found.isEmpty()) {
          return;
        }
        position = found.get(0).end();
      }
    }
    boolean isRead = stated.stream().allMatch(Optional::isPresent);
    Matcher own = OWN_YEAR.matcher(prose.words()).region(position, prose.words().length());
    if (isRead && own.lookingAt()) {
      int year = Integer.parseInt(own.group(1));
      passages.add(compare(stated, new Prose.Range(start, own.end()), new StatedYears(year, year)));
      if (own.group(2) != null) {
        read(start, own.end(), pieces, passages);
      }
    } else {
      boolean isQualified = isRead && Provisos.follow(prose, position);
      Passage passage =
          compare(
              stated,
              new Prose.Range(start, isRead && !isQualified ? position : end),
              context.outline().at(from));
      // Agreement with the first part of a qualified formula is no match.
      passages.add(
          isQualified
              ? new Passage(passage.range(), passage.years(), passage.differences(), false)
              : passage);
    }
  }

  private Passage compare(List<Optional<Expr>> stated, Prose.Range range, StatedYears years) {
    if (formula == null) {
      boolean isRead = stated.stream().allMatch(Optional::isPresent);
      return new Passage(
          range, years, isRead ? List.of("No formula is in force.") : List.of(), isRead);
    }
    List<Expr> parts =
        formula instanceof Expr.Binary point && point.operator() == Operator.AT
            ? List.of(point.left(), point.right())
            : List.of(formula);
    if (parts.size() != stated.size()) {
      return new Passage(range, years, List.of(), false);
    }
    Set<String> differences = new LinkedHashSet<>();
    boolean isCompared = true;
    for (int i = 0; i < parts.size(); i++) {
      Expr text = stated.get(i).orElse(null);
      if (text == null) {
        isCompared = false;
        continue;
      }
      FormulaSampler sampler =
          new FormulaSampler(
              context.ranked(),
              context.vocabulary(),
              provision.key().scope(),
              provision.years().first().startYear());
      FormulaSampler.Agreement agreement = sampler.compare(parts.get(i), text);
      isCompared &= agreement != FormulaSampler.Agreement.UNKNOWN;
      if (agreement == FormulaSampler.Agreement.DIFFERENT) {
        String role = parts.size() == 1 ? "formula" : i == 0 ? "price" : "quantity";
        differences.add(
            "The %s is not the passage's, which reads as: %s.".formatted(role, write(text, false)));
      } else if (agreement == FormulaSampler.Agreement.SAME) {
        compareFigures(parts.get(i), sampler.figures(), text, differences);
      }
    }
    return new Passage(range, years, List.copyOf(differences), isCompared);
  }

  /** Compares the units of equal figures, and finds a figure that only another reading uses. */
  private static void compareFigures(
      Expr rule, Set<Expr.NumberConstant> used, Expr text, Set<String> differences) {
    List<NumberLiteral> stated =
        Formulas.parts(text, Expr.NumberConstant.class).map(Expr.NumberConstant::number).toList();
    for (Expr.NumberConstant figure : used) {
      NumberLiteral ours = figure.number();
      stated.stream()
          .filter(theirs -> theirs.amount().compareTo(ours.amount()) == 0)
          .forEach(theirs -> unitDifference(ours, theirs.unit()).ifPresent(differences::add));
    }
    Formulas.parts(rule, Expr.ByReading.class)
        .flatMap(reading -> Formulas.parts(reading, Expr.NumberConstant.class))
        .map(figure -> figure.number().amount())
        .filter(amount -> !Set.of("0", "1").contains(CitedFigure.keyOf(amount)))
        .filter(amount -> stated.stream().noneMatch(each -> each.amount().compareTo(amount) == 0))
        .forEach(
            amount ->
                differences.add(
                    "A reading uses " + amount.toPlainString() + ", which the passage lacks."));
  }

  /**
   * Describes how a figure's unit departs from the text's, which may be missing or lack a basis.
   */
  static Optional<String> unitDifference(NumberLiteral ours, Unit theirs) {
    return theirs.isNone()
            || ours.amount().signum() == 0
            || theirs.equals(ours.unit())
            || theirs.equals(ours.unit().withoutBasis())
        ? Optional.empty()
        : Optional.of(
            "%s is in %s in the passage, but %s here."
                .formatted(
                    ours.amount().toPlainString(),
                    theirs,
                    ours.unit().isNone() ? "has no unit" : "in " + ours.unit()));
  }

  /** Writes a formula that was read from the text in the rule language. */
  private static String write(Expr text, boolean nested) {
    if (text instanceof Expr.NumberConstant constant) {
      BigDecimal amount = constant.number().amount();
      return constant.number().percent()
          ? amount.movePointRight(2).toPlainString() + "%"
          : amount.toPlainString();
    } else if (text instanceof Expr.Binary binary) {
      String written =
          write(binary.left(), true) + " " + binary.operator() + " " + write(binary.right(), true);
      return nested ? "(" + written + ")" : written;
    } else if (text instanceof Expr.Call call) {
      return call.arguments().stream()
          .map(each -> write(each, false))
          .collect(Collectors.joining(", ", call.name() + "(", ")"));
    } else if (text instanceof Expr.OverMembers over) {
      return write(over.formula(), false) + " over " + over.section();
    } else if (text instanceof Expr.DayOfYearConstant date) {
      return date.day().getMonth().getDisplayName(TextStyle.FULL, Locale.US)
          + " "
          + date.day().getDayOfMonth();
    }
    return ((Expr.Reference) text).name();
  }
}
