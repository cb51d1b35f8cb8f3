package tariff.auction.market;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tariff.model.Rational;
import tariff.model.Unit;
import tariff.rules.ast.Member;
import tariff.rules.evaluation.RulesInForce;

/**
 * The demand side of one auction: the curve of every modelled area, and how the areas nest. It is
 * immutable, and {@link DemandCurveCompiler} builds it.
 *
 * @param areas the modelled areas, each after its parent
 * @param clearingAreas for every area of the rules, the innermost modelled area that holds it
 * @param annualFactor turns price times MW into money a year; for $/MW-day, the days of the year
 * @param priceDecimals the decimals to which prices are published
 * @param warnings about areas that the rules give a curve and the parameters do not model
 */
public record DemandCurves(
    RulesInForce rules,
    List<AreaCurve> areas,
    Map<Member, AreaId> clearingAreas,
    Unit priceUnit,
    Unit mwUnit,
    Rational annualFactor,
    int priceDecimals,
    List<String> warnings) {

  public DemandCurves {
    areas = List.copyOf(areas);
    clearingAreas = Map.copyOf(clearingAreas);
    warnings = List.copyOf(warnings);
  }

  /** Returns a price as it is published. */
  public BigDecimal published(Rational price) {
    return price.toDecimal(priceDecimals);
  }

  public List<AreaId> ids() {
    return areas.stream().map(AreaCurve::id).toList();
  }

  public AreaCurve get(AreaId area) {
    return areas.get(area.index());
  }

  public AreaCurve root() {
    return get(AreaId.ROOT);
  }

  public String nameOf(AreaId area) {
    return get(area).area().name();
  }

  /** Returns the modelled area in which an offer or bid at this location clears. */
  public AreaId areaOf(Member location) {
    return requireNonNull(clearingAreas.get(location));
  }

  public boolean isModelled(Member location) {
    return get(areaOf(location)).area().equals(location);
  }

  /** Returns the nearest modelled area that holds this one, or nothing for the root. */
  public Optional<AreaId> parentOf(AreaId area) {
    return Optional.ofNullable(get(area).parent()).map(this::areaOf);
  }
}
