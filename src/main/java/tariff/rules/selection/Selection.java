package tariff.rules.selection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tariff.diagnostic.Diagnostic;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;

/**
 * What Drools decided for one delivery year.
 *
 * @param statuses of every provision that governs the year, earliest filing first
 */
public record Selection(Map<Provision, SelectionStatus> statuses, ProvisionIndex provisionIndex) {
  static Selection of(DeliveryYear year, Map<Provision, SelectionStatus> outcomes) {
    Map<ProvisionKey, Provision> winners = new LinkedHashMap<>();
    List<Diagnostic> ties = new ArrayList<>();
    outcomes.forEach(
        (provision, status) -> {
          if (status == SelectionStatus.IN_FORCE || status == SelectionStatus.TIED) {
            Provision rival = winners.putIfAbsent(provision.key(), provision);
            // A double within one filing has been reported when the file was read.
            if (rival != null && !rival.filing().equals(provision.filing())) {
              ties.add(tie(provision, rival));
            }
          }
        });
    return new Selection(outcomes, new ProvisionIndex(year, List.copyOf(winners.values()), ties));
  }

  private static Diagnostic tie(Provision one, Provision other) {
    return new Diagnostic(
            one.location(),
            "%s and %s both settle '%s', and neither takes effect later. Correct a date, or delete one."
                .formatted(other.filing().docket(), one.filing().docket(), one.key()))
        .withNote(other.location(), "The other is here.");
  }

  /** The provisions that won, repeals among them. */
  public List<Provision> inForce() {
    return statuses.keySet().stream()
        .filter(each -> statuses.get(each) == SelectionStatus.IN_FORCE)
        .toList();
  }

  /** The provisions on this subject that govern the year but lost, each with the reason. */
  public Map<Provision, SelectionStatus> notInForce(ProvisionKey key) {
    Map<Provision, SelectionStatus> losers = new LinkedHashMap<>();
    statuses.forEach(
        (provision, status) -> {
          if (status != SelectionStatus.IN_FORCE && provision.key().equals(key)) {
            losers.put(provision, status);
          }
        });
    return losers;
  }
}
