package tariff.review.golden;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Subject;
import tariff.rules.contract.Outputs;
import tariff.rules.evaluation.Basis;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Slot;

/** Traces a changed figure to the deepest changed value that it is made from. */
public final class Causes {
  private final Basis basis;
  private final Set<Slot> changed = new HashSet<>();
  private final Map<Slot, Optional<Derivation>> deepest = new HashMap<>();

  /**
   * Notes which values changed.
   *
   * @param basis of the present result; the approved one's rules are no longer at hand
   */
  public Causes(Basis basis, List<Difference> differences) {
    this.basis = basis;
    differences.forEach(difference -> slot(difference).ifPresent(changed::add));
  }

  /** The value that moved first; empty where that cannot be told. */
  public Optional<Derivation> of(Difference difference) {
    Optional<Slot> own = slot(difference).filter(basis.values()::containsKey);
    if (own.isPresent()) {
      return deepest(own.get());
    }
    // A clearing result moves with its area's curve, or with one that lies around or inside it.
    return member(difference)
        .filter(member -> member.scope().equals(Subject.AREA))
        .flatMap(
            area ->
                Stream.concat(
                        Stream.of(area),
                        basis.rules().geography().members(Subject.AREA).stream()
                            .filter(area::overlaps))
                    .map(each -> new Slot(each, Outputs.CLEARING_CURVE))
                    .filter(changed::contains)
                    .findFirst())
        .flatMap(this::deepest);
  }

  private Optional<Derivation> deepest(Slot slot) {
    return deepest.computeIfAbsent(
        slot,
        unused ->
            Derivation.beneath(Stream.ofNullable(basis.values().get(slot)).toList(), node -> true)
                .stream()
                .filter(
                    node ->
                        node.isNamed()
                            && node.year().equals(basis.rules().year())
                            && changed.contains(node.slot()))
                .findFirst()
                .map(Causes::source));
  }

  /** A value that only carries an earlier year's forward moved because that one did. */
  private static Derivation source(Derivation value) {
    return value.parts().stream()
        .filter(
            part ->
                part.isNamed()
                    && !part.year().equals(value.year())
                    && part.value().equals(value.value()))
        .findFirst()
        .orElse(value);
  }

  private Optional<Slot> slot(Difference difference) {
    String name = difference.name().replaceFirst("^(point .+) (mw|price)$", "$1");
    return member(difference).map(member -> new Slot(member, name));
  }

  private Optional<Member> member(Difference difference) {
    Geography geography = basis.rules().geography();
    return geography
        .scopeUnder(difference.section())
        .flatMap(scope -> geography.member(scope, difference.member()));
  }
}
