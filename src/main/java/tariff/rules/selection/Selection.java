package tariff.rules.selection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.InvalidInputException;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;

/**
 * The result of selecting provisions for one delivery year: those in force, and why the others are
 * not.
 *
 * @param statuses the status of every provision that covers the year, earliest filing first
 * @param provisionIndex the provisions in force, indexed for look-up
 */
public record Selection(Map<Provision, SelectionStatus> statuses, ProvisionIndex provisionIndex) {
  static Selection of(DeliveryYear year, Map<Provision, SelectionStatus> statuses) {
    Map<ProvisionKey, Provision> winners = new LinkedHashMap<>();
    List<Diagnostic> ties = new ArrayList<>();
    statuses.forEach(
        (provision, status) -> {
          if (status == SelectionStatus.IN_FORCE || status == SelectionStatus.TIED) {
            Provision rival = winners.putIfAbsent(provision.key(), provision);
            // A duplicate within one filing was already reported by RuleSet.of.
            if (rival != null && !rival.filing().equals(provision.filing())) {
              ties.add(tieError(provision, rival));
            }
          }
        });
    ProvisionIndex stated = ProvisionIndex.of(year, List.copyOf(winners.values()), ties);
    List<Provision> builtIn = BuiltInRules.forYear(stated);
    Map<Provision, SelectionStatus> all = new LinkedHashMap<>();
    builtIn.stream()
        .filter(each -> !each.isSupplied())
        .forEach(
            each ->
                all.put(
                    each,
                    stated.provision(each.key()).isPresent()
                        ? SelectionStatus.SUPERSEDED
                        : SelectionStatus.IN_FORCE));
    all.putAll(statuses);
    return new Selection(all, stated.withDefaults(builtIn));
  }

  private static Diagnostic tieError(Provision one, Provision other) {
    return new Diagnostic(
            one.location(),
            "%s and %s both settle '%s', and neither takes effect later. Correct a date, or delete one."
                .formatted(other.filing().docket(), one.filing().docket(), one.key()))
        .withNote(other.location(), "The other is here.");
  }

  /**
   * Returns the provision in force for a key, which may be a repeal.
   *
   * @throws InvalidInputException if two tie
   */
  public Optional<Provision> winner(ProvisionKey key) {
    List<Provision> last =
        statuses.entrySet().stream()
            .filter(each -> each.getKey().key().equals(key))
            .filter(
                each ->
                    each.getValue() == SelectionStatus.IN_FORCE
                        || each.getValue() == SelectionStatus.TIED)
            .map(Map.Entry::getKey)
            .toList();
    if (last.size() == 2 && last.get(0).filing().isBuiltIn()) {
      // A repeal brings the built-in provision back.
      return Optional.of(last.get(0));
    } else if (last.size() > 1) {
      throw new InvalidInputException(List.of(tieError(last.get(1), last.get(0))));
    }
    return last.stream().findFirst();
  }

  /** Returns the provisions in force, including repeals. */
  public List<Provision> inForce() {
    return statuses.keySet().stream()
        .filter(each -> statuses.get(each) == SelectionStatus.IN_FORCE)
        .toList();
  }

  /**
   * Returns the provisions with this key that cover the year but are not in force, with reasons.
   */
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
