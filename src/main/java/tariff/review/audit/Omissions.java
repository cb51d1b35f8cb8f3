package tariff.review.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.model.DeliveryYear;
import tariff.model.YearSpan;
import tariff.rules.ast.Body;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;

/** Finds the values that a text states and that the audited file leaves out. */
final class Omissions {
  private final AuditContext context;
  private final Provision cited;
  private final List<Prose.Range> section;
  private final int year;

  private Omissions(AuditContext context, Provision cited, List<Prose.Range> section, int year) {
    this.context = context;
    this.cited = cited;
    this.section = section;
    this.year = year;
  }

  /**
   * Returns the values that a provision's section states from its first year or a later one, and
   * that the rules of that year lack or contradict.
   */
  static List<ProvisionVerdict> find(
      AuditContext context, Provision cited, List<Prose.Range> section) {
    int first = cited.years().first().startYear();
    NavigableSet<Integer> years = context.outline().firstYearsIn(section).tailSet(first, true);
    years.add(first);
    return years.stream()
        .flatMap(year -> new Omissions(context, cited, section, year).find())
        .toList();
  }

  private Stream<ProvisionVerdict> find() {
    Map<ProvisionKey, Provision> inForce = new LinkedHashMap<>();
    context.ranked().stream()
        .filter(each -> Formulas.governs(each, year))
        .forEach(each -> inForce.put(each.key(), each));
    return Stream.concat(context.vocabulary().anchoredKeys().stream(), inForce.keySet().stream())
        .distinct()
        .filter(key -> inForce.containsKey(key) || !sharesAnchor(key, inForce.keySet()))
        .flatMap(key -> omissionOf(key, inForce.get(key)).stream());
  }

  /** Two names may share an anchor, and a provision for either is enough for the passage. */
  private boolean sharesAnchor(ProvisionKey key, Set<ProvisionKey> others) {
    List<Vocabulary.Anchor> anchors = context.vocabulary().anchors(key);
    return context.vocabulary().anchoredKeys().stream()
        .filter(others::contains)
        .anyMatch(
            other -> context.vocabulary().anchors(other).stream().anyMatch(anchors::contains));
  }

  private Optional<ProvisionVerdict> omissionOf(ProvisionKey key, @Nullable Provision inForce) {
    boolean isSettled =
        inForce != null
            && (inForce.filing().equals(cited.filing())
                || context.ranked().indexOf(inForce) > context.ranked().indexOf(cited));
    if (isSettled) {
      return Optional.empty();
    }
    Provision kept =
        cited.restating(
            key,
            new YearSpan(new DeliveryYear(year), null),
            inForce == null ? new Body.Repeal() : inForce.body());
    return section.stream()
        .flatMap(range -> passagesOn(kept, range).stream())
        .filter(each -> each.years().first() == year && !each.differences().isEmpty())
        .findFirst()
        .map(passage -> verdict(key, inForce, passage));
  }

  private List<Passage> passagesOn(Provision kept, Prose.Range range) {
    if (kept.body() instanceof Body.GroupDeclaration group) {
      return MemberComparison.of(context, kept).passagesIn(group, range);
    }
    Expr formula = kept.body() instanceof Body.Definition body ? body.formula() : null;
    if (formula instanceof Expr.WeightedSum sum) {
      return WeightComparison.passagesIn(context, kept.key().scope(), sum, range);
    }
    return context.vocabulary().anchoredKeys().contains(kept.key())
        ? new FormulaComparison(context, kept, formula).passagesIn(range)
        : List.of();
  }

  private ProvisionVerdict verdict(ProvisionKey key, @Nullable Provision inForce, Passage passage) {
    String remark =
        inForce == null || inForce.body() instanceof Body.Repeal
            ? "The passage states this value, and no provision does."
            : "The passage changes this value, and the file leaves it as %s has it."
                .formatted(inForce.filing().docket());
    return new ProvisionVerdict(
        key,
        cited.citation(),
        null,
        ProvisionVerdict.Verdict.DIFFERS,
        List.of(remark),
        context.prose().placeOf(passage.range().from()),
        context.prose().quote(passage.range()),
        passage.years().toString(),
        context.vocabulary().acceptance(key).orElse(null));
  }
}
