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

/**
 * Builds charts of price against capacity. The horizontal axis is zoomed to the range in which the
 * demand curves slope.
 */
final class AuctionCharts {
  /** A quantity beyond the right edge of any chart, to which a price floor is extended. */
  private static final double OFF_CHART_MW = 1e12;

  /** Small offers are merged so that a supply curve has about this many steps across the chart. */
  private static final int MAX_STEPS = 400;

  private AuctionCharts() {}

  /** Charts an area's demand curve and the points that define it. */
  static Chart curve(AreaCurve area, DemandCurves curves) {
    List<Series> series = new ArrayList<>(List.of(curveSeries("Curve", Style.SOLID, area.curve())));
    List<Vertex> points = area.points().stream().map(Value.PointValue::vertex).toList();
    Curve curve = area.curve();
    boolean capped = curve.topPrice().isBelow(points.get(0).price());
    if (capped || curve.openEnded()) {
      series.add(curveSeries("Before the cap and floor", Style.DOTTED, Curve.through(points)));
      series.set(
          0,
          curveSeries(
              "Curve"
                  + (capped ? ", cap " + formatPrice(curve.topPrice()) : "")
                  + (curve.openEnded() ? ", floor " + formatPrice(curve.last().price()) : ""),
              Style.SOLID,
              curve));
    }
    if (!area.clearingCurve().withMwRounded(1).equals(curve.withMwRounded(1))) {
      series.add(curveSeries("As it clears", Style.DASHED, area.clearingCurve()));
    }
    series.add(
        new Series(
            "Points",
            Style.POINTS,
            area.points().stream()
                .map(
                    point ->
                        toDataPoint(
                            point.vertex(),
                            (point.name().isEmpty() ? "" : point.name() + ": ")
                                + formatPrice(point.price().amount())))
                .toList()));
    return zoomedChart(
        area.area().name(),
        curves,
        series,
        List.of(),
        List.of(curve, area.clearingCurve(), Curve.through(points)));
  }

  /** Charts the curve against which an area clears. */
  static Chart demand(AreaCurve area, DemandCurves curves) {
    return zoomedChart(
        area.area().name(),
        curves,
        List.of(curveSeries("Demand", Style.SOLID, area.clearingCurve())),
        List.of(),
        List.of(area.clearingCurve()));
  }

  /** Adds the demand curve as it was before a change, and widens the chart to show it. */
  static Chart withEarlierCurve(Chart chart, Curve earlier, DemandCurves curves) {
    Chart frame =
        zoomedChart(
            "",
            curves,
            List.of(curveSeries("Demand before", Style.DOTTED, earlier)),
            List.of(),
            List.of(earlier));
    return new Chart(
        chart.title(),
        chart.xLabel(),
        chart.yLabel(),
        Math.min(chart.xMin(), frame.xMin()),
        Math.max(chart.xMax(), frame.xMax()),
        Stream.concat(frame.series().stream(), chart.series().stream()).toList());
  }

  static Chart beforeAndAfter(ValueImpact impact, DemandCurves curves) {
    List<Series> series = new ArrayList<>();
    List<Curve> visibleCurves = new ArrayList<>();
    if (impact.before() instanceof Value.CurveValue value) {
      series.add(curveSeries("Before", Style.DASHED, value.curve()));
      visibleCurves.add(value.curve());
    }
    if (impact.after() instanceof Value.CurveValue value) {
      series.add(curveSeries("After", Style.SOLID, value.curve()));
      visibleCurves.add(value.curve());
    }
    return zoomedChart(impact.member().name(), curves, series, List.of(), visibleCurves);
  }

  /**
   * Charts an area's supply and demand curves and the point at which it cleared.
   *
   * @param supply each offer's MW and price, in any order
   * @param imports the imported MW, which are drawn at a price of zero ahead of the offers
   */
  static Chart clearing(
      String area,
      Curve demand,
      Stream<DataPoint> supply,
      double imports,
      Vertex cleared,
      DemandCurves curves) {
    Series point =
        new Series(
            "Clearing point",
            Style.POINTS,
            List.of(toDataPoint(cleared, formatPrice(cleared.price()))));
    Chart frame = zoomedChart(area, curves, List.of(), List.of(cleared.mw()), List.of(demand));
    double maxPrice = 1.15 * demand.topPrice().toDouble();
    double minStepMw = (frame.xMax() - frame.xMin()) / MAX_STEPS;
    List<DataPoint> steps = new ArrayList<>(List.of(new DataPoint(0, 0)));
    double drawnMw = imports;
    double totalMw = imports;
    List<DataPoint> offers =
        supply
            .filter(offer -> offer.y() <= maxPrice)
            .sorted(Comparator.comparingDouble(DataPoint::y))
            .toList();
    for (int i = 0; i < offers.size(); i++) {
      totalMw += offers.get(i).x();
      if (totalMw - drawnMw >= minStepMw || i == offers.size() - 1) {
        steps.add(new DataPoint(drawnMw, steps.get(steps.size() - 1).y()));
        steps.add(new DataPoint(drawnMw, offers.get(i).y()));
        steps.add(new DataPoint(totalMw, offers.get(i).y()));
        drawnMw = totalMw;
      }
    }
    steps.add(new DataPoint(drawnMw, steps.get(steps.size() - 1).y()));
    steps.add(new DataPoint(drawnMw, maxPrice));
    return new Chart(
        area,
        frame.xLabel(),
        frame.yLabel(),
        frame.xMin(),
        frame.xMax(),
        List.of(
            curveSeries("Demand", Style.SOLID, demand),
            new Series(imports > 0 ? "Supply, with imports" : "Supply", Style.DASHED, steps),
            point));
  }

  /**
   * Returns a chart whose horizontal axis spans {@code extraMw} and each curve from its second
   * vertex on.
   */
  private static Chart zoomedChart(
      String title,
      DemandCurves curves,
      List<Series> series,
      List<Rational> extraMw,
      List<Curve> visibleCurves) {
    DoubleSummaryStatistics range =
        Stream.concat(
                extraMw.stream(),
                visibleCurves.stream()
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

  private static Series curveSeries(String label, Style style, Curve curve) {
    List<DataPoint> points =
        new ArrayList<>(curve.vertices().stream().map(vertex -> toDataPoint(vertex, "")).toList());
    if (curve.openEnded()) {
      points.add(new DataPoint(OFF_CHART_MW, curve.last().price().toDouble()));
    }
    return new Series(label, style, points);
  }

  private static DataPoint toDataPoint(Vertex vertex, String label) {
    return new DataPoint(vertex.mw().toDouble(), vertex.price().toDouble(), label);
  }

  private static String formatPrice(Rational price) {
    return NumberFormats.display(NumberFormats.money(price));
  }
}
