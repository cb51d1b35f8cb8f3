package tariff.review.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tariff.review.audit.ProvisionVerdict.Verdict;
import tariff.rules.ast.Body;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Operator;
import tariff.rules.ast.Provision;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;

/**
 * Ties each provision of a rule file to the passage that governs its years, and compares the two.
 */
public final class PassageAudit {
  private static final String NO_PASSAGE = "No passage was found for it.";

  private final Prose prose;
  private final YearOutline outline;
  private final SectionLocator locator;
  private final Map<String, List<Prose.Range>> sections = new HashMap<>();

  private final Map<String, Boolean> located = new HashMap<>();

  private PassageAudit(Prose prose, YearOutline outline, SectionLocator locator) {
    this.prose = prose;
    this.outline = outline;
    this.locator = locator;
  }

  public static PassageAudit of(FilingText text) {
    Prose prose = Prose.of(text);
    return new PassageAudit(prose, YearOutline.of(prose), new SectionLocator(text));
  }

  /**
   * Returns a verdict for each provision that cites the tariff, and one for each passage of the
   * cited sections and years that no provision states.
   *
   * @param rules the rule set, which includes the file
   */
  public List<ProvisionVerdict> verdicts(RuleFile file, RuleSet rules) {
    // Another filing that is pending, rejected or vacated takes nothing over from this one.
    List<Provision> ranked =
        rules.provisions().stream()
            .filter(
                each ->
                    (each.filing().status() == Filing.Status.ACCEPTED
                            && each.filing().vacated() == null)
                        || each.filing().equals(file.filing()))
            .sorted(Provision.BY_RANK)
            .toList();
    List<ProvisionVerdict> verdicts = new ArrayList<>();
    Set<List<Object>> searched = new HashSet<>();
    List<ProvisionVerdict> omitted = new ArrayList<>();
    for (Provision provision : file.provisions()) {
      if (Audit.citesTariff(provision)) {
        AuditContext context =
            new AuditContext(prose, outline, ranked, Vocabulary.of(file, rules, provision.years()));
        ProvisionVerdict verdict = judge(context, provision);
        verdicts.add(verdict);
        if (verdict.verdict() == Verdict.MATCHED
            && searched.add(List.of(provision.citation(), provision.years().first()))) {
          omitted.addAll(Omissions.find(context, provision, section(provision.citation())));
        }
      }
    }
    // Two names may share an anchor, and one provision is enough for the passage.
    omitted.removeIf(
        each ->
            verdicts.stream()
                .anyMatch(
                    tied ->
                        Objects.equals(tied.place(), each.place())
                            && Objects.equals(tied.passage(), each.passage())));
    // Two cited sections may hold the same passage.
    Set<List<String>> listed = new HashSet<>();
    omitted.stream()
        .filter(each -> listed.add(List.of(each.key().toString(), String.valueOf(each.place()))))
        .forEach(verdicts::add);
    return verdicts;
  }

  private ProvisionVerdict judge(AuditContext context, Provision provision) {
    if (provision.body() instanceof Body.GroupDeclaration group) {
      return judgeMembers(context, provision, group);
    }
    if (!(provision.body() instanceof Body.Definition definition)) {
      return verdict(
          context, provision, Verdict.NOT_CHECKED, List.of("Only formulas are compared."), null);
    }
    Expr formula = definition.formula();
    List<Prose.Range> section = section(provision.citation());
    PartialComparison partial = new PartialComparison(context, provision, section);
    List<String> differences = new ArrayList<>(partial.misplacedArguments(formula));
    List<Passage> all = locate(context, provision, formula);
    YearComparison years = new YearComparison(context, provision);
    boolean isDeadline = isDeadline(formula);
    List<Passage> governing =
        new ArrayList<>(
            all.stream().filter(each -> isDeadline || years.governs(each.years())).toList());
    boolean isCompared =
        !governing.isEmpty()
            && governing.stream().allMatch(Passage::isCompared)
            && coversAllRows(governing, formula);
    if (!governing.isEmpty() && !isDeadline) {
      differences.addAll(years.differences(all, section));
    } else if (governing.isEmpty() && !all.isEmpty()) {
      Passage nearest = all.stream().filter(Passage::agrees).findFirst().orElse(all.get(0));
      differences.add(
          "The section states this for %s, and not for %s."
              .formatted(nearest.years(), provision.years()));
      return verdict(context, provision, Verdict.DIFFERS, differences, nearest);
    }
    if (all.isEmpty() && context.vocabulary().isPinned(provision.key())) {
      differences.add("The words of its anchor are not in the cited section.");
    }
    if (!isCompared) {
      governing.addAll(partial.contradictions(formula));
    }
    governing.forEach(each -> differences.addAll(each.differences()));
    Passage shown =
        governing.stream()
            .min(
                Comparator.comparing((Passage each) -> each.differences().isEmpty())
                    .thenComparing(Passage::isCompared))
            .orElse(null);
    if (!differences.isEmpty()) {
      return verdict(context, provision, Verdict.DIFFERS, differences, shown);
    }
    if (isCompared && Provisos.end(context, provision.key().name(), section)) {
      String reason = "The section also says when this value does not apply.";
      return verdict(context, provision, Verdict.NOT_CHECKED, List.of(reason), shown);
    }
    if (isCompared) {
      return verdict(
          context, provision, Verdict.MATCHED, citationRemarks(provision, governing), shown);
    }
    String reason =
        shown == null
            ? NO_PASSAGE
            : shown.isCompared()
                ? "Only some of its rows could be compared."
                : "The passage could not be read as a formula, or a clause qualifies it.";
    return verdict(context, provision, Verdict.NOT_CHECKED, List.of(reason), shown);
  }

  private ProvisionVerdict judgeMembers(
      AuditContext context, Provision provision, Body.GroupDeclaration group) {
    MemberComparison members = MemberComparison.of(context, provision);
    String citation = provision.citation();
    while (citation.contains("(") && section(citation).stream().noneMatch(members::isMentionedIn)) {
      citation = enclosing(citation);
    }
    Passage row =
        section(citation).stream()
            .flatMap(range -> members.passagesIn(group, range).stream())
            .min(Comparator.comparing(Passage::agrees))
            .orElse(null);
    if (row == null) {
      return verdict(context, provision, Verdict.NOT_CHECKED, List.of(NO_PASSAGE), null);
    } else if (!row.differences().isEmpty()) {
      return verdict(context, provision, Verdict.DIFFERS, row.differences(), row);
    }
    return row.isCompared()
        ? verdict(context, provision, Verdict.MATCHED, List.of(), row)
        : verdict(
            context,
            provision,
            Verdict.NOT_CHECKED,
            List.of("The provision has members that the row lacks."),
            row);
  }

  private static String enclosing(String citation) {
    return citation.substring(0, citation.lastIndexOf('('));
  }

  private static boolean coversAllRows(List<Passage> passages, Expr formula) {
    List<Expr> compared =
        passages.stream()
            .map(Passage::row)
            .filter(Objects::nonNull)
            .map(Expr.Row::formula)
            .toList();
    return compared.isEmpty() || compared.containsAll(formula.operands());
  }

  /** Says so if the passages that match a provision are not where its citation puts them. */
  private List<String> citationRemarks(Provision provision, List<Passage> passages) {
    String citation = provision.citation();
    if (!located.computeIfAbsent(citation, locator::hasEveryMarker)) {
      return List.of("The text has no paragraph marked as cited. Check the citation.");
    }
    boolean isInside =
        passages.stream()
            .anyMatch(each -> section(citation).stream().anyMatch(each.range()::overlaps));
    return isInside
        ? List.of()
        : List.of("The passage stands outside the cited paragraph. Check the citation.");
  }

  /** A deadline's paragraph names the years of reviews, so its years are not compared. */
  private static boolean isDeadline(Expr formula) {
    return formula instanceof Expr.Binary binary && binary.operator() == Operator.BEFORE;
  }

  /**
   * Returns the passages that state a value in the cited section. If it has none, those of the
   * enclosing sections are tried, since text taken from a page may misplace a paragraph's marker.
   */
  private List<Passage> locate(AuditContext context, Provision provision, Expr formula) {
    YearComparison years = new YearComparison(context, provision);
    String citation = provision.citation();
    while (true) {
      List<Passage> found = passages(context, provision, formula, section(citation));
      boolean isCited = citation.equals(provision.citation());
      if (found.stream()
          .anyMatch(each -> isCited || isDeadline(formula) || years.governs(each.years()))) {
        return found;
      }
      if (citation.lastIndexOf('(') < 0) {
        return List.of();
      }
      citation = enclosing(citation);
    }
  }

  private static List<Passage> passages(
      AuditContext context, Provision provision, Expr formula, List<Prose.Range> section) {
    List<Passage> found = new ArrayList<>();
    for (Prose.Range range : section) {
      if (formula instanceof Expr.WeightedSum sum) {
        found.addAll(WeightComparison.passagesIn(context, provision.key().scope(), sum, range));
      } else if (formula instanceof Expr.Table table && TableComparison.holdsFigures(table)) {
        found.addAll(TableComparison.passagesIn(context, provision, table, range));
      } else {
        found.addAll(new FormulaComparison(context, provision, formula).passagesIn(range));
      }
    }
    return found.stream().flatMap(Passage::byRunOfYears).toList();
  }

  /** Returns every copy of a cited section, or the whole text if it has no such heading. */
  private List<Prose.Range> section(String citation) {
    List<Prose.Range> ranges =
        sections.computeIfAbsent(citation, key -> prose.rangesOf(locator.linesOf(key)));
    return ranges.isEmpty() ? List.of(new Prose.Range(0, prose.words().length())) : ranges;
  }

  private ProvisionVerdict verdict(
      AuditContext context,
      Provision provision,
      Verdict verdict,
      List<String> remarks,
      @Nullable Passage passage) {
    return new ProvisionVerdict(
        provision.key(),
        provision.citation(),
        provision,
        verdict,
        remarks.stream().distinct().toList(),
        passage == null ? null : prose.placeOf(passage.range().from()),
        passage == null ? null : prose.quote(passage.range()),
        passage == null ? null : passage.years().toString(),
        context.vocabulary().acceptance(provision.key()).orElse(null));
  }
}
