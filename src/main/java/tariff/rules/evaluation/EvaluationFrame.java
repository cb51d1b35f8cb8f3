package tariff.rules.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Location;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;

/**
 * The context in which a formula is evaluated: the delivery year, the member and the provision.
 *
 * @param parameters the arguments of the enclosing rule-defined function, by name
 * @param parts a mutable list that collects the derivations that the formula uses
 */
record EvaluationFrame(
    DeliveryYear year,
    Member member,
    @Nullable Provision provision,
    Map<String, Value> parameters,
    List<Derivation> parts) {

  /** Returns the same context with a new, empty list of parts. */
  EvaluationFrame withEmptyParts() {
    return new EvaluationFrame(year, member, provision, parameters, new ArrayList<>());
  }

  /** Returns the context for another member, which shares this frame's list of parts. */
  EvaluationFrame withMember(Member other) {
    return new EvaluationFrame(year, other, provision, parameters, parts);
  }

  /** Records that the formula uses a derivation, and returns its value. */
  @SuppressWarnings("ReferenceEquality") // Comparing whole derivations would walk them.
  Value addPart(Derivation part) {
    if (parts.stream().noneMatch(other -> other == part)) {
      parts.add(part);
    }
    return part.value();
  }

  Derivation derivation(
      Derivation.Origin origin, String label, Value value, String formula, Location at) {
    return new Derivation(origin, label, member, year, value, provision, formula, at, parts);
  }

  /** Records a part that has no parts of its own, unless an equal one is already recorded. */
  void addLeaf(
      Derivation.Origin origin,
      String label,
      Value value,
      @Nullable Provision source,
      Location at) {
    if (parts.stream()
        .noneMatch(
            p -> p.label().equals(label) && p.origin() == origin && p.value().equals(value))) {
      parts.add(new Derivation(origin, label, member, year, value, source, "", at, List.of()));
    }
  }
}
