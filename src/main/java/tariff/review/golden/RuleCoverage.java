package tariff.review.golden;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tariff.rules.ast.Body;
import tariff.rules.ast.Provision;
import tariff.rules.ast.RuleSet;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.RulesInForce;

/** Keeps count of the provisions that results have rested on. */
public final class RuleCoverage {
  private final Set<Provision> exercised = new HashSet<>();

  /** A value or a reading counts when it is used. The other kinds act by being in force. */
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
