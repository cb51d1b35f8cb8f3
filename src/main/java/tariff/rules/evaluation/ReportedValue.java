package tariff.rules.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tariff.rules.ast.Body;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;

/**
 * A value that a {@code show} provision of the rules adds to a command's report.
 *
 * @param label the value's heading; null keeps it out of tables
 */
public record ReportedValue(
    Provision showProvision, @Nullable String label, Derivation derivation) {
  /** Derives the values, known or not, that the rules show for a member on a page. */
  public static List<ReportedValue> forPage(String page, Member member, Evaluator evaluator) {
    List<ReportedValue> shown = new ArrayList<>();
    for (Provision provision : evaluator.rules().provisionIndex().provisions()) {
      if (provision.body() instanceof Body.Show show
          && show.page().equals(page)
          && provision.key().scope().equals(member.scope())) {
        shown.add(
            new ReportedValue(
                provision, show.label(), evaluator.derive(member, provision.key().name())));
      }
    }
    return shown;
  }
}
