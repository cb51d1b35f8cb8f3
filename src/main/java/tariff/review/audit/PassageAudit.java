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
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;

/**
 * Ties each provision of a rule file to the passage that governs its years, and compares the two.
 */
public final class PassageAudit {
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
    // Another filing that is pending or rejected takes nothing over from this one.
    List<Provision> ranked =
        rules.provisions().stream()
            .filter(
                each ->
                    each.filing().status() == Filing.Status.ACCEPTED
                        || each.filing().equals(file.filing()))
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
          omitted.addAll(omissions(context, provision));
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
    verdicts.addAll(omitted);
    return verdicts;
  }

  private ProvisionVerdict judge(AuditContext context, Provision provision) {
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
    if (isCompared) {
      return verdict(
          context, provision, Verdict.MATCHED, citationRemarks(provision, governing), shown);
    }
    String reason =
        shown == null
            ? "No passage was found for it."
            : shown.isCompared()
                ? "Only some of its rows could be compared."
                : "The passage could not be read as a formula.";
    return verdict(context, provision, Verdict.NOT_CHECKED, List.of(reason), shown);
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
      citation = citation.substring(0, citation.lastIndexOf('('));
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

  /** Returns the values that a provision's section states for its first year, and no rule does. */
  private List<ProvisionVerdict> omissions(AuditContext context, Provision cited) {
    int year = cited.years().first().startYear();
    List<ProvisionVerdict> found = new ArrayList<>();
    for (ProvisionKey key : context.vocabulary().anchoredKeys()) {
      Provision inForce =
          Formulas.inForce(context.ranked(), key.scope(), key.name(), year)
              .filter(each -> each.key().equals(key))
              .orElse(null);
      boolean isOwn =
          context.ranked().stream()
              .anyMatch(
                  each ->
                      each.key().equals(key)
                          && each.filing().equals(cited.filing())
                          && Formulas.governs(each, year));
      if (isOwn
          || (inForce != null
              && context.ranked().indexOf(inForce) > context.ranked().indexOf(cited))) {
        continue;
      }
      Expr formula =
          inForce != null && inForce.body() instanceof Body.Definition body ? body.formula() : null;
      Provision missing =
          new Provision(
              cited.filing(),
              cited.years(),
              cited.citation(),
              key,
              cited.body(),
              cited.location(),
              List.of(),
              List.of());
      section(cited.citation()).stream()
          .flatMap(
              range -> new FormulaComparison(context, missing, formula).passagesIn(range).stream())
          .filter(each -> each.years().first() == year && !each.differences().isEmpty())
          .findFirst()
          .ifPresent(
              passage ->
                  found.add(
                      new ProvisionVerdict(
                          key,
                          cited.citation(),
                          null,
                          Verdict.DIFFERS,
                          List.of(
                              inForce == null
                                  ? "The passage states this value, and no provision does."
                                  : "The passage changes this value, and the file leaves it as %s has it."
                                      .formatted(inForce.filing().docket())),
                          prose.placeOf(passage.range().from()),
                          prose.quote(passage.range()),
                          passage.years().toString(),
                          context.vocabulary().acceptance(key).orElse(null))));
    }
    return found;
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
