package tariff.review.golden;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tariff.rules.ast.Body;
import tariff.rules.ast.Provision;
import tariff.rules.ast.RuleSet;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.RulesInForce;

/** Records which provisions the golden cases exercise, so that untested ones can be listed. */
public final class RuleCoverage {
  private final Set<Provision> exercised = new HashSet<>();

  /**
   * Records the provisions behind one result. A definition, an input or a reading counts only if
   * the result used it. Any other kind of provision counts whenever it is in force.
   */
  public void add(Lineage lineage) {
    exercised.addAll(lineage.provisions());
    RulesInForce rules = lineage.rules();
    for (Provision provision : rules.selector().select(rules.year()).inForce()) {
      Body body = provision.body();
      if (!(body instanceof Body.Definition
          || body instanceof Body.Input
          || body instanceof Body.Reading)) {
        exercised.add(provision);
      }
    }
  }

  public List<Provision> unexercisedIn(RuleSet rules) {
    return rules.provisions().stream().filter(provision -> !exercised.contains(provision)).toList();
  }
}
