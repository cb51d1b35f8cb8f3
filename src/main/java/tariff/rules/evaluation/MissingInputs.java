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

/** Finds the inputs that some values lack, and what each is needed for. */
public final class MissingInputs {
  /**
   * A figure that has to be given.
   *
   * @param neededFor the computed values above it, nearest first; giving one of them does as well
   * @param earlier the earlier year whose inputs it would be computed from, if that is the want
   */
  public record MissingInput(
      Derivation missing, List<Derivation> neededFor, @Nullable DeliveryYear earlier) {}

  private final DeliveryYear year;
  private final Map<ValueKey, MissingInput> wants = new LinkedHashMap<>();
  private final Set<Derivation> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Derivation> above = new ArrayDeque<>();

  private MissingInputs(DeliveryYear year) {
    this.year = year;
  }

  public static List<MissingInput> find(List<Derivation> roots, DeliveryYear year) {
    MissingInputs search = new MissingInputs(year);
    roots.forEach(search::visit);
    return List.copyOf(search.wants.values());
  }

  /**
   * Throws {@link InvalidInputException}, naming every missing input, unless all the values are
   * known.
   */
  public static void requireNone(List<Derivation> roots, InputValues inputs) {
    Diagnostics diagnostics = new Diagnostics();
    RulesInForce rules = inputs.rules();
    find(roots, rules.year())
        .forEach(want -> diagnostics.add(inputs.sourceLocation(), advice(want, rules)));
    diagnostics.throwIfAny();
  }

  private void visit(Derivation node) {
    if (node.value().isKnown() || !seen.add(node)) {
      return;
    }
    DeliveryYear earlier =
        Derivation.flatten(node.parts(), part -> !part.value().isKnown() && !isThisYears(part))
            .stream()
            .map(Derivation::year)
            .filter(other -> !other.equals(year))
            .max(Comparator.naturalOrder())
            .orElse(null);
    if (node.origin() == Derivation.Origin.MISSING || earlier != null) {
      wants.put(node.valueKey(), new MissingInput(node, List.copyOf(above), earlier));
      return;
    }
    if (node.isNamed()) {
      above.push(node);
    }
    node.parts().forEach(this::visit);
    if (node.isNamed()) {
      above.pop();
    }
  }

  private boolean isThisYears(Derivation node) {
    return node.isNamed() && node.year().equals(year);
  }

  private static String advice(MissingInput want, RulesInForce rules) {
    Derivation missing = want.missing();
    Provision provision = missing.provision();
    if (provision == null) {
      return "'%s' needs the inputs of %s, which are not at hand."
          .formatted(missing.label(), want.earlier());
    }
    StringBuilder advice =
        new StringBuilder(
            "%s (%s) is missing."
                .formatted(rules.parameterPath(missing.valueKey()), rules.typeOf(provision)));
    if (want.earlier() != null) {
      advice.append(" It cannot be computed without the inputs of " + want.earlier() + ".");
    }
    if (want.neededFor().isEmpty()) {
      return advice + " Add it.";
    }
    Derivation user = want.neededFor().get(0);
    Provision rule = requireNonNull(user.provision());
    advice.append(
        " In %s it is needed for %s of %s (%s, %s). Add it"
            .formatted(
                rules.year(),
                user.label(),
                user.member(),
                rule.filing().docket(),
                rule.citation()));
    if (rules.typeOf(rule).isNumber() && user.member().equals(missing.member())) {
      advice.append(", or give " + rules.parameterPath(user.valueKey()));
    }
    return advice + ".";
  }
}
