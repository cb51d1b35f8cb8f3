package tariff.review.audit;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tariff.rules.ast.Body;
import tariff.rules.ast.Provision;

/**
 * The text and the rules against which one provision is compared.
 *
 * @param ranked the provisions of all files, from the lowest precedence to the highest
 */
record AuditContext(
    Prose prose, YearOutline outline, List<Provision> ranked, Vocabulary vocabulary) {

  /** Returns the heading of each scope, such as "cone_areas", by its words, such as "cone area". */
  Map<String, String> sectionsByTerm() {
    Map<String, String> sections = new TreeMap<>();
    for (Provision provision : ranked) {
      if (provision.body() instanceof Body.Scope scope) {
        sections.put(provision.key().scope().replace('_', ' '), scope.section());
      }
    }
    return sections;
  }
}
