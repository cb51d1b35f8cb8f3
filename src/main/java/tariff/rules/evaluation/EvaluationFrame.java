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
 * Where a formula is being worked out.
 *
 * @param parts collects the derivations that the formula uses
 */
record EvaluationFrame(
    DeliveryYear year,
    Member member,
    @Nullable Provision provision,
    Map<String, Value> parameters,
    List<Derivation> parts) {

  /** The same place, collecting afresh. */
  EvaluationFrame inner() {
    return new EvaluationFrame(year, member, provision, parameters, new ArrayList<>());
  }

  EvaluationFrame on(Member other) {
    return new EvaluationFrame(year, other, provision, parameters, parts);
  }

  @SuppressWarnings("ReferenceEquality") // Comparing whole derivations would walk them.
  Value use(Derivation part) {
    if (parts.stream().noneMatch(other -> other == part)) {
      parts.add(part);
    }
    return part.value();
  }

  Derivation derivation(
      Derivation.Origin origin, String label, Value value, String formula, Location at) {
    return new Derivation(origin, label, member, year, value, provision, formula, at, parts);
  }

  /** A part that has no parts of its own. */
  void note(
      Derivation.Origin origin, String label, Value value, @Nullable Provision by, Location at) {
    if (parts.stream()
        .noneMatch(
            p -> p.label().equals(label) && p.origin() == origin && p.value().equals(value))) {
      parts.add(new Derivation(origin, label, member, year, value, by, "", at, List.of()));
    }
  }
}
