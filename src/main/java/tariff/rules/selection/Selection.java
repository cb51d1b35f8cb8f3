package tariff.rules.selection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tariff.diagnostic.Diagnostic;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Provision;
import tariff.rules.ast.Rulebook;
import tariff.rules.ast.Subject;

/**
 * What Drools decided for one delivery year.
 *
 * @param outcomes of every provision that governs the year, earliest filing first
 */
public record Selection(Map<Provision, Outcome> outcomes, Rulebook book) {
  static Selection of(DeliveryYear year, Map<Provision, Outcome> outcomes) {
    Map<Subject, Provision> winners = new LinkedHashMap<>();
    List<Diagnostic> ties = new ArrayList<>();
    outcomes.forEach(
        (provision, outcome) -> {
          if (outcome == Outcome.IN_FORCE || outcome == Outcome.TIED) {
            Provision rival = winners.putIfAbsent(provision.subject(), provision);
            // A double within one filing has been reported when the file was read.
            if (rival != null && !rival.filing().equals(provision.filing())) {
              ties.add(tie(provision, rival));
            }
          }
        });
    return new Selection(outcomes, new Rulebook(year, List.copyOf(winners.values()), ties));
  }

  private static Diagnostic tie(Provision one, Provision other) {
    return new Diagnostic(
            one.at(),
            "%s and %s both settle '%s', and neither takes effect later. Correct a date, or delete one."
                .formatted(other.filing().docket(), one.filing().docket(), one.subject()))
        .withNote(other.at(), "The other is here.");
  }

  /** The provisions that won, repeals among them. */
  public List<Provision> inForce() {
    return outcomes.keySet().stream()
        .filter(each -> outcomes.get(each) == Outcome.IN_FORCE)
        .toList();
  }

  /** The provisions on this subject that govern the year but lost, each with the reason. */
  public Map<Provision, Outcome> losers(Subject subject) {
    Map<Provision, Outcome> losers = new LinkedHashMap<>();
    outcomes.forEach(
        (provision, outcome) -> {
          if (outcome != Outcome.IN_FORCE && provision.subject().equals(subject)) {
            losers.put(provision, outcome);
          }
        });
    return losers;
  }
}
