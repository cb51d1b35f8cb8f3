package tariff.review.audit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tariff.rules.ast.Body;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;

/** Finds the values that a text states and that the audited file leaves out. */
final class Omissions {
  private Omissions() {}

  /** Returns the values that a provision's section states for its first year, and no rule does. */
  static List<ProvisionVerdict> find(
      AuditContext context, Provision cited, List<Prose.Range> section) {
    int year = cited.years().first().startYear();
    List<ProvisionVerdict> found = new ArrayList<>();
    for (ProvisionKey key : context.vocabulary().anchoredKeys()) {
      Provision inForce =
          Formulas.inForce(context.ranked(), key.scope(), key.name(), year)
              .filter(each -> each.key().equals(key))
              .orElse(null);
      if (isSettled(context, cited, key, inForce)) {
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
      section.stream()
          .flatMap(
              range -> new FormulaComparison(context, missing, formula).passagesIn(range).stream())
          .filter(each -> each.years().first() == year && !each.differences().isEmpty())
          .findFirst()
          .ifPresent(passage -> found.add(verdict(context, missing, inForce, passage)));
    }
    return found;
  }

  /** Returns whether the audited file states a value for the year, or a later filing does. */
  private static boolean isSettled(
      AuditContext context, Provision cited, ProvisionKey key, @Nullable Provision inForce) {
    List<Provision> ranked = context.ranked();
    int year = cited.years().first().startYear();
    return ranked.stream()
            .filter(each -> each.key().equals(key) && each.filing().equals(cited.filing()))
            .anyMatch(each -> Formulas.governs(each, year))
        || (inForce != null && ranked.indexOf(inForce) > ranked.indexOf(cited));
  }

  private static ProvisionVerdict verdict(
      AuditContext context, Provision missing, @Nullable Provision inForce, Passage passage) {
    String remark =
        inForce == null
            ? "The passage states this value, and no provision does."
            : "The passage changes this value, and the file leaves it as %s has it."
                .formatted(inForce.filing().docket());
    return new ProvisionVerdict(
        missing.key(),
        missing.citation(),
        null,
        ProvisionVerdict.Verdict.DIFFERS,
        List.of(remark),
        context.prose().placeOf(passage.range().from()),
        context.prose().quote(passage.range()),
        passage.years().toString(),
        context.vocabulary().acceptance(missing.key()).orElse(null));
  }
}
