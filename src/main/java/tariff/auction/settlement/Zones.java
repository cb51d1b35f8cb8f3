package tariff.auction.settlement;

import java.util.List;
import java.util.Optional;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.RulesInForce;

/**
 * The zones, which are the members of the scope for which the rules declare a peak load.
 *
 * @param all empty if the rules declare none
 */
public record Zones(List<Member> all, Geography geography) {
  public static Zones of(RulesInForce rules) {
    return new Zones(
        rules
            .provisionIndex()
            .scopeWith(EngineContract.PEAK_LOAD)
            .map(rules.geography()::members)
            .orElse(List.of()),
        rules.geography());
  }

  /** Returns the zone that an LDA is, or is a part of. */
  public Optional<Member> holding(Member area) {
    return area.equals(geography.root())
        ? Optional.empty()
        : all.stream()
            .filter(zone -> zone.coveredAreas().containsAll(area.coveredAreas()))
            .findFirst();
  }

  /** Returns the zone of which an LDA is only a part. */
  public Optional<Member> ofSubzone(Member area) {
    return holding(area).filter(zone -> !area.coveredAreas().containsAll(zone.coveredAreas()));
  }

  /** Returns the area that is the whole of a zone. */
  public Member areaOf(Member zone) {
    return geography.members(ProvisionKey.AREA).stream()
        .filter(area -> area.coveredAreas().equals(zone.coveredAreas()))
        .findFirst()
        .orElse(geography.root());
  }
}
