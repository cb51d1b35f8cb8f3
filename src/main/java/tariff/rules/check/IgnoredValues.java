package tariff.rules.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.InvalidInputException;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.contract.ContractEntry;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.selection.ProvisionSelector;

/**
 * Finds a value that is stated in a scope where the engine does not look for it, such as a zone's
 * own {@code vom}. The engine would go on with the region's value and give a wrong result, so this
 * is an error and not a warning. It is allowed if another formula reads it.
 */
public final class IgnoredValues {
  private IgnoredValues() {}

  /**
   * Refuses such values of the parts of the engine that a command uses.
   *
   * @throws InvalidInputException if there is one
   */
  public static void refuse(RulesInForce rules, Set<ContractEntry.Feature> features) {
    List<Diagnostic> errors = find(rules.selector(), rules.year(), features);
    if (!errors.isEmpty()) {
      throw new InvalidInputException(errors);
    }
  }

  static List<Diagnostic> find(
      ProvisionSelector selector, DeliveryYear year, Set<ContractEntry.Feature> features) {
    ProvisionIndex index = selector.provisionIndex(year);
    List<Diagnostic> errors = new ArrayList<>();
    for (Provision provision : index.provisions()) {
      EngineContract.find(provision.key().name())
          .filter(entry -> features.contains(entry.feature()) && isIgnored(provision, entry, index))
          // This follows every formula, so it comes last.
          .filter(entry -> UnreadProvisions.in(selector, year).contains(provision))
          .ifPresent(
              entry ->
                  errors.add(
                      new Diagnostic(
                          provision.location(),
                          "The engine reads '%s %s', and would ignore '%s'. State it as '%1$s %2$s'."
                              .formatted(entry.scope(), entry.name(), provision.key()))));
    }
    return errors;
  }

  /**
   * A value for a wider scope is merely overridden by the one that the engine reads. So is a value
   * that a later filing has stopped using.
   */
  private static boolean isIgnored(Provision provision, ContractEntry entry, ProvisionIndex index) {
    if (!entry.isEnforced()
        || !index.geography().hasScope(entry.scope())
        || index.geography().lookupOrder(entry.scope()).contains(provision.key().scope())) {
      return false;
    }
    return index
        .resolve(entry.scope(), entry.name())
        .filter(read -> Filing.BY_RANK.compare(read.filing(), provision.filing()) > 0)
        .isEmpty();
  }
}
