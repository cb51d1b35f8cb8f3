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
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.ValueKey;

/** Traces a changed figure to the deepest changed value that it is made from. */
public final class RootCauseTracer {
  private final Lineage lineage;
  private final Set<ValueKey> changed = new HashSet<>();
  private final Map<ValueKey, Optional<Derivation>> deepest = new HashMap<>();

  /**
   * Notes which values changed.
   *
   * @param lineage of the present result; the approved one's rules are no longer at hand
   */
  public RootCauseTracer(Lineage lineage, List<GoldenDifference> differences) {
    this.lineage = lineage;
    differences.forEach(difference -> slot(difference).ifPresent(changed::add));
  }

  /** The value that moved first; empty where that cannot be told. */
  public Optional<Derivation> of(GoldenDifference difference) {
    Optional<ValueKey> own = slot(difference).filter(lineage.values()::containsKey);
    if (own.isPresent()) {
      return deepest(own.get());
    }
    // A clearing result moves with its area's curve, or with one that lies around or inside it.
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
        .flatMap(this::deepest);
  }

  private Optional<Derivation> deepest(ValueKey valueKey) {
    return deepest.computeIfAbsent(
        valueKey,
        unused ->
            Derivation.flatten(
                    Stream.ofNullable(lineage.values().get(valueKey)).toList(), node -> true)
                .stream()
                .filter(
                    node ->
                        node.isNamed()
                            && node.year().equals(lineage.rules().year())
                            && changed.contains(node.valueKey()))
                .findFirst()
                .map(RootCauseTracer::source));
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

  private Optional<ValueKey> slot(GoldenDifference difference) {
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
