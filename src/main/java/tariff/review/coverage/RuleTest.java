package tariff.review.coverage;

import java.util.List;
import java.util.function.Predicate;
import tariff.rules.ast.Provision;
import tariff.rules.ast.RuleSet;
import tariff.rules.evaluation.Lineage;

/**
 * An example or a golden result that passes on the rules as they are.
 *
 * @param name how a report refers to it
 * @param lineages what it depends on
 * @param passesOn runs it again on changed rules; it may be called from several threads
 */
public record RuleTest(String name, List<Lineage> lineages, Predicate<RuleSet> passesOn) {
  boolean uses(Provision provision) {
    return lineages.stream().anyMatch(lineage -> lineage.provisions().contains(provision));
  }
}
