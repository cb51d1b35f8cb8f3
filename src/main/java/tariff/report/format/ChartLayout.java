package tariff.report.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import tariff.report.document.Chart;
import tariff.report.document.NumberFormats;

/** A chart laid out in pixels, for the template to draw as SVG. */
public final class ChartLayout {
  public static final int WIDTH = 520;
  public static final int HEIGHT = 310;
  public static final int LEFT = 70;
  public static final int TOP = 12;
  public static final int RIGHT = WIDTH - 24;
  public static final int BOTTOM = HEIGHT - 46;
  private static final int TICKS = 5;

  private final Chart chart;
  private final double lowest;
  private final double highest;

  /** A place in pixels, with the text that goes there. */
  public record Label(String x, String y, String text, boolean nearRight) {}

  /** A rectangle in pixels. */
  public record Bar(String x, String y, String width, String height, String text) {}

  public ChartLayout(Chart chart) {
    this.chart = chart;
    DoubleSummaryStatistics range =
        chart.series().stream()
            .flatMap(series -> series.points().stream())
            .mapToDouble(Chart.DataPoint::y)
            .summaryStatistics();
    lowest = Math.min(0, range.getMin() * 1.1);
    highest = Math.max(lowest + 1e-9, range.getMax() > 0 ? range.getMax() * 1.1 : 1);
  }

  public Chart chart() {
    return chart;
  }

  public List<Label> xTicks() {
    List<Chart.DataPoint> named =
        chart.series().stream()
            .filter(series -> series.style() == Chart.Style.BARS)
            .flatMap(series -> series.points().stream())
            .filter(mark -> !mark.label().isEmpty())
            .toList();
    return named.isEmpty()
        ? ticks(chart.from(), chart.to()).stream()
            .map(tick -> spot(tick.doubleValue(), lowest, NumberFormats.display(tick)))
            .toList()
        : named.stream().map(mark -> spot(mark.x(), lowest, mark.label())).toList();
  }

  public List<Label> yTicks() {
    return ticks(lowest, highest).stream()
        .map(tick -> spot(chart.from(), tick.doubleValue(), NumberFormats.display(tick)))
        .toList();
  }

  /** Multiples of 1, 2 or 5 times a power of ten. */
  private static List<BigDecimal> ticks(double from, double to) {
    BigDecimal rough = BigDecimal.valueOf((to - from) / TICKS).round(new MathContext(1));
    int digit = rough.unscaledValue().intValue();
    BigDecimal step =
        BigDecimal.valueOf(digit < 3 ? Math.max(1, digit) : digit < 8 ? 5 : 10, rough.scale())
            .stripTrailingZeros();
    BigDecimal first =
        BigDecimal.valueOf(from).divide(step, 0, RoundingMode.CEILING).multiply(step);
    return Stream.iterate(first, tick -> tick.doubleValue() <= to, step::add)
        .limit(3 * TICKS)
        .toList();
  }

  /** The series as a polyline's points, cut at the edges. */
  public String line(Chart.Series series) {
    List<Chart.DataPoint> marks = series.points();
    StringJoiner points = new StringJoiner(" ");
    for (int i = 1; i < marks.size(); i++) {
      Chart.DataPoint a = marks.get(i - 1);
      Chart.DataPoint b = marks.get(i);
      if (b.x() >= chart.from() && a.x() <= chart.to()) {
        if (points.length() == 0) {
          points.add(inside(a, b));
        }
        points.add(inside(b, a));
      }
    }
    return points.toString();
  }

  private String inside(Chart.DataPoint end, Chart.DataPoint other) {
    double x = Math.max(chart.from(), Math.min(chart.to(), end.x()));
    double y =
        x == end.x()
            ? end.y()
            : end.y() + (other.y() - end.y()) * (x - end.x()) / (other.x() - end.x());
    return pixels(x(x)) + "," + pixels(y(y));
  }

  public List<Label> points(Chart.Series series) {
    return series.points().stream()
        .filter(mark -> mark.x() >= chart.from() && mark.x() <= chart.to())
        .map(mark -> spot(mark.x(), mark.y(), mark.label()))
        .toList();
  }

  /** Bars that share the width equally. */
  public List<Bar> bars(Chart.Series series) {
    double width = 0.85 * (RIGHT - LEFT) / Math.max(1, series.points().size());
    return series.points().stream()
        .map(
            mark ->
                new Bar(
                    pixels(x(mark.x()) - width / 2),
                    pixels(Math.min(y(mark.y()), y(0))),
                    pixels(width),
                    pixels(Math.abs(y(mark.y()) - y(0))),
                    NumberFormats.display(
                        BigDecimal.valueOf(mark.y()).setScale(2, RoundingMode.HALF_UP))))
        .toList();
  }

  private Label spot(double x, double y, String text) {
    return new Label(pixels(x(x)), pixels(y(y)), text, x(x) > RIGHT - 7 * text.length() - 8);
  }

  private double x(double value) {
    return LEFT + (RIGHT - LEFT) * (value - chart.from()) / (chart.to() - chart.from());
  }

  private double y(double value) {
    return BOTTOM - (BOTTOM - TOP) * (value - lowest) / (highest - lowest);
  }

  private static String pixels(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }
}
