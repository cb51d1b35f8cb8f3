package tariff.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.DemandCurves;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.model.Vertex;
import tariff.report.document.Chart;
import tariff.report.document.Chart.DataPoint;
import tariff.report.document.Chart.Series;
import tariff.report.document.Chart.Style;
import tariff.report.document.NumberFormats;
import tariff.review.redline.ValueImpact;
import tariff.rules.evaluation.Value;

/** Charts of price against capacity, zoomed to where the curves slope. */
final class AuctionCharts {
  private static final double FAR = 1e12;
  private static final int MAX_STEPS = 400;

  private AuctionCharts() {}

  static Chart curve(AreaCurve area, DemandCurves curves) {
    List<Series> series = new ArrayList<>(List.of(line("Curve", Style.SOLID, area.curve())));
    List<Vertex> points = area.points().stream().map(Value.PointValue::vertex).toList();
    Curve curve = area.curve();
    boolean capped = curve.topPrice().isBelow(points.get(0).price());
    if (capped || curve.openEnded()) {
      series.add(line("Before the cap and floor", Style.DOTTED, Curve.through(points)));
      series.set(
          0,
          line(
              "Curve"
                  + (capped ? ", cap " + price(curve.topPrice()) : "")
                  + (curve.openEnded() ? ", floor " + price(curve.last().price()) : ""),
              Style.SOLID,
              curve));
    }
    if (!area.clearingCurve().withMwRounded(1).equals(curve.withMwRounded(1))) {
      series.add(line("As it clears", Style.DASHED, area.clearingCurve()));
    }
    series.add(
        new Series(
            "Points",
            Style.POINTS,
            area.points().stream()
                .map(
                    point ->
                        mark(
                            point.vertex(),
                            (point.name().isEmpty() ? "" : point.name() + ": ")
                                + price(point.price().amount())))
                .toList()));
    return zoomed(
        area.area().name(),
        curves,
        series,
        List.of(),
        List.of(curve, area.clearingCurve(), Curve.through(points)));
  }

  static Chart beforeAndAfter(ValueImpact impact, DemandCurves curves) {
    List<Series> series = new ArrayList<>();
    List<Curve> shown = new ArrayList<>();
    if (impact.before() instanceof Value.CurveValue line) {
      series.add(line("Before", Style.DASHED, line.curve()));
      shown.add(line.curve());
    }
    if (impact.after() instanceof Value.CurveValue line) {
      series.add(line("After", Style.SOLID, line.curve()));
      shown.add(line.curve());
    }
    return zoomed(impact.member().name(), curves, series, List.of(), shown);
  }

  /**
   * Supply against demand.
   *
   * @param supply each offer's MW and price, in any order
   * @param imports what stands in the area's supply before any offer
   */
  static Chart clearing(
      String area,
      Curve demand,
      Stream<DataPoint> supply,
      double imports,
      Vertex cleared,
      DemandCurves curves) {
    Series point =
        new Series("Clearing point", Style.POINTS, List.of(mark(cleared, price(cleared.price()))));
    Chart frame = zoomed(area, curves, List.of(), List.of(cleared.mw()), List.of(demand));
    double top = 1.15 * demand.topPrice().toDouble();
    double finest = (frame.to() - frame.from()) / MAX_STEPS;
    List<DataPoint> steps = new ArrayList<>(List.of(new DataPoint(0, 0)));
    double drawn = imports;
    double total = imports;
    List<DataPoint> offers =
        supply
            .filter(offer -> offer.y() <= top)
            .sorted(Comparator.comparingDouble(DataPoint::y))
            .toList();
    for (int i = 0; i < offers.size(); i++) {
      total += offers.get(i).x();
      if (total - drawn >= finest || i == offers.size() - 1) {
        steps.add(new DataPoint(drawn, steps.get(steps.size() - 1).y()));
        steps.add(new DataPoint(drawn, offers.get(i).y()));
        steps.add(new DataPoint(total, offers.get(i).y()));
        drawn = total;
      }
    }
    steps.add(new DataPoint(drawn, steps.get(steps.size() - 1).y()));
    steps.add(new DataPoint(drawn, top));
    return new Chart(
        area,
        frame.xLabel(),
        frame.yLabel(),
        frame.from(),
        frame.to(),
        List.of(
            line("Demand", Style.SOLID, demand),
            new Series(imports > 0 ? "Supply, with imports" : "Supply", Style.DASHED, steps),
            point));
  }

  private static Chart zoomed(
      String title,
      DemandCurves curves,
      List<Series> series,
      List<Rational> alsoMw,
      List<Curve> shown) {
    DoubleSummaryStatistics range =
        Stream.concat(
                alsoMw.stream(),
                shown.stream()
                    .flatMap(
                        curve ->
                            curve.vertices().stream()
                                .skip(Math.min(1, curve.vertices().size() - 1)))
                    .map(Vertex::mw))
            .mapToDouble(Rational::toDouble)
            .summaryStatistics();
    double margin = Math.max(0.25 * (range.getMax() - range.getMin()), 1);
    return new Chart(
        title,
        "Capacity (" + curves.mwUnit() + ")",
        "Price (" + curves.priceUnit() + ")",
        Math.max(0, range.getMin() - margin),
        range.getMax() + margin,
        series);
  }

  private static Series line(String label, Style style, Curve curve) {
    List<DataPoint> marks =
        new ArrayList<>(curve.vertices().stream().map(vertex -> mark(vertex, "")).toList());
    if (curve.openEnded()) {
      marks.add(new DataPoint(FAR, curve.last().price().toDouble()));
    }
    return new Series(label, style, marks);
  }

  private static DataPoint mark(Vertex vertex, String label) {
    return new DataPoint(vertex.mw().toDouble(), vertex.price().toDouble(), label);
  }

  private static String price(Rational price) {
    return NumberFormats.display(NumberFormats.money(price));
  }
}
