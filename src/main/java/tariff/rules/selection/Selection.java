package tariff.rules.selection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.InvalidInputException;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;

/**
 * The result of selecting provisions for one delivery year: those in force, and why the others are
 * not.
 */
public final class Selection {
  private final ProvisionIndex provisionIndex;
  private final List<Provision> stated;
  private final List<@Nullable SelectionStatus> statedStatuses;
  private @Nullable Map<Provision, SelectionStatus> statuses;

  /**
   * Takes every provision of the rule files, and the status of each; null if it does not cover the
   * year.
   */
  Selection(
      ProvisionIndex provisionIndex,
      List<Provision> stated,
      List<@Nullable SelectionStatus> statedStatuses) {
    this.provisionIndex = provisionIndex;
    this.stated = stated;
    this.statedStatuses = statedStatuses;
  }

  /**
   * Indexes the provisions that are in force or tied, with the built-in ones that they leave room
   * for.
   */
  static ProvisionIndex index(DeliveryYear year, List<Provision> chosen) {
    Map<ProvisionKey, Provision> winners = new LinkedHashMap<>();
    List<Diagnostic> ties = new ArrayList<>();
    for (Provision provision : chosen) {
      Provision rival = winners.putIfAbsent(provision.key(), provision);
      // A duplicate within one filing was already reported by RuleSet.of.
      if (rival != null && !rival.filing().equals(provision.filing())) {
        ties.add(tieError(provision, rival));
      }
    }
    ProvisionIndex index = ProvisionIndex.of(year, List.copyOf(winners.values()), ties);
    return index.withDefaults(BuiltInRules.forYear(index));
  }

  public ProvisionIndex provisionIndex() {
    return provisionIndex;
  }

  /**
   * Returns the status of every provision that covers the year, from the lowest precedence to the
   * highest.
   */
  public synchronized Map<Provision, SelectionStatus> statuses() {
    if (statuses == null) {
      statuses = new LinkedHashMap<>();
      for (Provision builtIn : provisionIndex.defaults()) {
        if (!builtIn.isSupplied()) {
          statuses.put(
              builtIn,
              provisionIndex.provision(builtIn.key()).orElseThrow().equals(builtIn)
                  ? SelectionStatus.IN_FORCE
                  : SelectionStatus.SUPERSEDED);
        }
      }
      for (int id = 0; id < stated.size(); id++) {
        SelectionStatus status = statedStatuses.get(id);
        if (status != null) {
          statuses.put(stated.get(id), status);
        }
      }
    }
    return statuses;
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
        statuses().entrySet().stream()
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
    return statuses().keySet().stream()
        .filter(each -> statuses().get(each) == SelectionStatus.IN_FORCE)
        .toList();
  }

  /**
   * Returns the provisions with this key that cover the year but are not in force, with reasons.
   */
  public Map<Provision, SelectionStatus> notInForce(ProvisionKey key) {
    Map<Provision, SelectionStatus> losers = new LinkedHashMap<>();
    statuses()
        .forEach(
            (provision, status) -> {
              if (status != SelectionStatus.IN_FORCE && provision.key().equals(key)) {
                losers.put(provision, status);
              }
            });
    return losers;
  }
}
