package tariff;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;
import tariff.app.RunContext;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.DemandCurves;
import tariff.model.Curve;
import tariff.report.document.NumberFormats;
import tariff.rules.ast.Member;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Lineage;

/**
 * The demand curves of one auction: the Variable Resource Requirement (VRR) curve of every modelled
 * area. Prices are rounded to the cent, and MW to a tenth, as PJM posts them.
 *
 * @param areas the modelled areas, each after its parent
 */
public record CurveResult(Provenance provenance, List<Area> areas) {

  public CurveResult {
    areas = List.copyOf(areas);
  }

  /**
   * One area's demand. A curve starts at 0 MW, and is straight between its points.
   *
   * @param parent the nearest modelled area that holds it; empty for the outermost
   * @param importLimit what can be imported from the parent (CETL); empty for the outermost
   * @param curve the curve as it is posted, with any cap and floor
   * @param clearingCurve the curve that the auction clears on, after any shift
   * @param openEnded whether the clearing curve's last price is a floor that runs on without end
   * @param values the area's numbers that went into its curve, such as {@code net_cone}, by name
   */
  public record Area(
      String name,
      Optional<String> parent,
      Optional<Amount> importLimit,
      List<Point> curve,
      List<Point> clearingCurve,
      boolean openEnded,
      Map<String, Amount> values) {

    public Area {
      curve = List.copyOf(curve);
      clearingCurve = List.copyOf(clearingCurve);
      values = Collections.unmodifiableMap(new TreeMap<>(values));
    }
  }

  /** A corner of a curve: the price that load will pay at a quantity. */
  public record Point(Amount mw, Amount price) {}

  /**
   * Returns the area of this name.
   *
   * @throws NoSuchElementException if it is not modelled
   */
  public Area area(String name) {
    return ByName.find(areas, Area::name, name);
  }

  static CurveResult of(DemandCurves curves, Lineage lineage, RunContext run) {
    return new CurveResult(
        Provenance.of(lineage, run),
        curves.areas().stream().map(area -> areaOf(area, curves, lineage)).toList());
  }

  private static Area areaOf(AreaCurve area, DemandCurves curves, Lineage lineage) {
    Map<String, Amount> values = new HashMap<>();
    for (Derivation value : lineage.valuesOf(area.area())) {
      Amount.of(value.value()).ifPresent(amount -> values.put(value.label(), amount));
    }
    return new Area(
        area.area().name(),
        Optional.ofNullable(area.parent()).map(Member::name),
        Optional.ofNullable(area.importLimit())
            .map(mw -> new Amount(mw.toDecimal(1, 6), curves.mwUnit().toString())),
        pointsOf(area.curve(), curves),
        pointsOf(area.clearingCurve(), curves),
        area.clearingCurve().openEnded(),
        values);
  }

  private static List<Point> pointsOf(Curve curve, DemandCurves curves) {
    return curve.vertices().stream()
        .map(
            vertex ->
                new Point(
                    new Amount(NumberFormats.curveMw(vertex.mw()), curves.mwUnit().toString()),
                    new Amount(curves.published(vertex.price()), curves.priceUnit().toString())))
        .toList();
  }
}
