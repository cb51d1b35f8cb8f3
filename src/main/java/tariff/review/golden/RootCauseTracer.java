package tariff.review.golden;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.ValueKey;

/**
 * Traces a difference in a golden result to its root causes, which are the deepest changed values
 * that the differing value is computed from.
 */
public final class RootCauseTracer {
  private final Lineage lineage;
  private final Set<ValueKey> changed = new HashSet<>();
  private final IdentityHashMap<Derivation, List<Derivation>> causeCache = new IdentityHashMap<>();

  /**
   * Creates a tracer for the differences in one result.
   *
   * @param lineage the derivations of the current result. Those of the approved result are not
   *     stored
   */
  public RootCauseTracer(Lineage lineage, List<GoldenDifference> differences) {
    this.lineage = lineage;
    differences.forEach(difference -> valueKeyOf(difference).ifPresent(changed::add));
  }

  /** Returns the root causes of a difference; none if they cannot be identified. */
  public List<Derivation> causesOf(GoldenDifference difference) {
    Optional<ValueKey> ownKey = valueKeyOf(difference).filter(lineage.values()::containsKey);
    if (ownKey.isPresent()) {
      return deepestChanges(Objects.requireNonNull(lineage.values().get(ownKey.get())));
    }
    // A clearing result has no derivation. Trace it through a changed demand curve: its own area's,
    // or else that of an enclosing or nested area.
    return member(difference)
        .filter(member -> member.scope().equals(ProvisionKey.AREA))
        .flatMap(
            area ->
                Stream.concat(
                        Stream.of(area),
                        lineage.rules().geography().members(ProvisionKey.AREA).stream()
                            .filter(area::overlaps))
                    .map(each -> new ValueKey(each, EngineContract.CLEARING_CURVE))
                    .filter(changed::contains)
                    .findFirst())
        .map(lineage.values()::get)
        .map(this::deepestChanges)
        .orElse(List.of());
  }

  private List<Derivation> deepestChanges(Derivation value) {
    List<Derivation> causes = causeCache.get(value);
    if (causes == null) {
      Set<Derivation> seen = Collections.newSetFromMap(new IdentityHashMap<>());
      causes = new ArrayList<>();
      for (Derivation part : value.parts()) {
        deepestChanges(part).stream().filter(seen::add).forEach(causes::add);
      }
      if (causes.isEmpty()
          && value.isNamed()
          && value.year().equals(lineage.rules().year())
          && changed.contains(value.valueKey())) {
        causes.add(carriedForwardFrom(value));
      }
      causeCache.put(value, causes);
    }
    return causes;
  }

  /** Returns the other year's value if this one merely carries it forward, or else this value. */
  private static Derivation carriedForwardFrom(Derivation value) {
    return value.parts().stream()
        .filter(
            part ->
                part.isNamed()
                    && !part.year().equals(value.year())
                    && part.value().equals(value.value()))
        .findFirst()
        .orElse(value);
  }

  private Optional<ValueKey> valueKeyOf(GoldenDifference difference) {
    String name = difference.name().replaceFirst("^(point .+) (mw|price)$", "$1");
    return member(difference).map(member -> new ValueKey(member, name));
  }

  private Optional<Member> member(GoldenDifference difference) {
    Geography geography = lineage.rules().geography();
    return geography
        .scopeOfSection(difference.section())
        .flatMap(scope -> geography.member(scope, difference.member()));
  }
}
