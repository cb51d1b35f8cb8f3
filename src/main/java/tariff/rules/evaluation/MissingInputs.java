package tariff.rules.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Diagnostics;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Provision;

/** Finds the missing inputs that make some values unknown, and what each input is needed for. */
public final class MissingInputs {
  /**
   * A value that the user has to give.
   *
   * @param neededFor the computed values that depend on it, nearest first; giving one of them
   *     instead also works
   * @param earlier the earlier delivery year whose inputs it would be computed from; null if it is
   *     simply an input of this year
   */
  public record MissingInput(
      Derivation missing, List<Derivation> neededFor, @Nullable DeliveryYear earlier) {}

  private final DeliveryYear year;
  private final Map<ValueKey, MissingInput> found = new LinkedHashMap<>();
  private final Set<Derivation> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Derivation> ancestors = new ArrayDeque<>();

  private MissingInputs(DeliveryYear year) {
    this.year = year;
  }

  public static List<MissingInput> find(List<Derivation> roots, DeliveryYear year) {
    MissingInputs search = new MissingInputs(year);
    roots.forEach(search::visit);
    return List.copyOf(search.found.values());
  }

  /**
   * Checks that all the values are known.
   *
   * @throws InvalidInputException listing every missing input
   */
  public static void requireNone(List<Derivation> roots, InputValues inputs) {
    Diagnostics diagnostics = new Diagnostics();
    RulesInForce rules = inputs.rules();
    find(roots, rules.year())
        .forEach(input -> diagnostics.add(inputs.sourceLocation(), describe(input, rules)));
    diagnostics.throwIfAny();
  }

  private void visit(Derivation node) {
    if (node.value().isKnown() || !seen.add(node)) {
      return;
    }
    DeliveryYear earlier =
        Derivation.flatten(
                node.parts(), part -> !part.value().isKnown() && !isNamedValueOfThisYear(part))
            .stream()
            .map(Derivation::year)
            .filter(other -> !other.equals(year))
            .max(Comparator.naturalOrder())
            .orElse(null);
    if (node.origin() == Derivation.Origin.MISSING || earlier != null) {
      found.put(node.valueKey(), new MissingInput(node, List.copyOf(ancestors), earlier));
      return;
    }
    if (node.isNamed()) {
      ancestors.push(node);
    }
    node.parts().forEach(this::visit);
    if (node.isNamed()) {
      ancestors.pop();
    }
  }

  private boolean isNamedValueOfThisYear(Derivation node) {
    return node.isNamed() && node.year().equals(year);
  }

  private static String describe(MissingInput input, RulesInForce rules) {
    Derivation missing = input.missing();
    Provision provision = missing.provision();
    if (provision == null) {
      return "'%s' needs the inputs of %s, which are not at hand."
          .formatted(missing.label(), input.earlier());
    }
    StringBuilder message =
        new StringBuilder(
            "%s (%s) is missing."
                .formatted(rules.parameterPath(missing.valueKey()), rules.typeOf(provision)));
    if (input.earlier() != null) {
      message.append(" It cannot be computed without the inputs of " + input.earlier() + ".");
    }
    if (input.neededFor().isEmpty()) {
      return message + " Add it.";
    }
    Derivation dependent = input.neededFor().get(0);
    Provision rule = requireNonNull(dependent.provision());
    message.append(
        " In %s it is needed for %s of %s (%s, %s). Add it"
            .formatted(
                rules.year(),
                dependent.label(),
                dependent.member(),
                rule.filing().docket(),
                rule.citation()));
    if (rules.typeOf(rule).isNumber() && dependent.member().equals(missing.member())) {
      message.append(", or give " + rules.parameterPath(dependent.valueKey()));
    }
    return message + ".";
  }
}
