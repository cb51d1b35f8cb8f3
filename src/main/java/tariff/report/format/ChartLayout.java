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

/**
 * Converts a chart's data to pixel coordinates, which the template {@code chart.jte} draws as SVG.
 */
public final class ChartLayout {
  public static final int WIDTH = 520;
  public static final int HEIGHT = 310;
  public static final int LEFT = 70;
  public static final int TOP = 12;
  public static final int RIGHT = WIDTH - 24;
  public static final int BOTTOM = HEIGHT - 46;
  private static final int TARGET_TICK_COUNT = 5;

  private final Chart chart;
  private final double yMin;
  private final double yMax;

  /**
   * A text and its position in pixels.
   *
   * @param nearRight whether the text would overflow the right edge if it started at this position
   */
  public record Label(String x, String y, String text, boolean nearRight) {}

  /** A bar as a rectangle in pixels, with the text of its tooltip. */
  public record Bar(String x, String y, String width, String height, String text) {}

  private ChartLayout(Chart chart, double yMin, double yMax) {
    this.chart = chart;
    this.yMin = yMin;
    this.yMax = yMax;
  }

  /** Lays out a chart with a vertical axis that includes zero and extends 10% beyond the data. */
  public static ChartLayout of(Chart chart) {
    DoubleSummaryStatistics range =
        chart.series().stream()
            .flatMap(series -> series.points().stream())
            .mapToDouble(Chart.DataPoint::y)
            .summaryStatistics();
    double yMin = Math.min(0, range.getMin() * 1.1);
    double yMax = Math.max(yMin + 1e-9, range.getMax() > 0 ? range.getMax() * 1.1 : 1);
    return new ChartLayout(chart, yMin, yMax);
  }

  public Chart chart() {
    return chart;
  }

  /** Returns the bars' labels if they have any, and otherwise numeric ticks. */
  public List<Label> xTicks() {
    List<Chart.DataPoint> labelledBars =
        chart.series().stream()
            .filter(series -> series.style() == Chart.Style.BARS)
            .flatMap(series -> series.points().stream())
            .filter(point -> !point.label().isEmpty())
            .toList();
    return labelledBars.isEmpty()
        ? ticks(chart.xMin(), chart.xMax()).stream()
            .map(tick -> labelAt(tick.doubleValue(), yMin, NumberFormats.display(tick)))
            .toList()
        : labelledBars.stream().map(point -> labelAt(point.x(), yMin, point.label())).toList();
  }

  public List<Label> yTicks() {
    return ticks(yMin, yMax).stream()
        .map(tick -> labelAt(chart.xMin(), tick.doubleValue(), NumberFormats.display(tick)))
        .toList();
  }

  /** Returns tick values within a range, spaced by 1, 2 or 5 times a power of ten. */
  private static List<BigDecimal> ticks(double from, double to) {
    BigDecimal rough =
        BigDecimal.valueOf((to - from) / TARGET_TICK_COUNT).round(new MathContext(1));
    int digit = rough.unscaledValue().intValue();
    BigDecimal step =
        BigDecimal.valueOf(digit < 3 ? Math.max(1, digit) : digit < 8 ? 5 : 10, rough.scale())
            .stripTrailingZeros();
    BigDecimal first =
        BigDecimal.valueOf(from).divide(step, 0, RoundingMode.CEILING).multiply(step);
    return Stream.iterate(first, tick -> tick.doubleValue() <= to, step::add)
        .limit(3 * TARGET_TICK_COUNT)
        .toList();
  }

  /** Returns the {@code points} attribute of an SVG polyline, clipped to the horizontal axis. */
  public String line(Chart.Series series) {
    List<Chart.DataPoint> dataPoints = series.points();
    StringJoiner points = new StringJoiner(" ");
    for (int i = 1; i < dataPoints.size(); i++) {
      Chart.DataPoint a = dataPoints.get(i - 1);
      Chart.DataPoint b = dataPoints.get(i);
      if (b.x() >= chart.xMin() && a.x() <= chart.xMax()) {
        if (points.length() == 0) {
          points.add(clip(a, b));
        }
        points.add(clip(b, a));
      }
    }
    return points.toString();
  }

  /** Returns the pixel position of one end of a segment, moved along it to lie within the chart. */
  private String clip(Chart.DataPoint end, Chart.DataPoint other) {
    double x = Math.max(chart.xMin(), Math.min(chart.xMax(), end.x()));
    double y =
        x == end.x()
            ? end.y()
            : end.y() + (other.y() - end.y()) * (x - end.x()) / (other.x() - end.x());
    return formatPixels(toPixelX(x)) + "," + formatPixels(toPixelY(y));
  }

  public List<Label> points(Chart.Series series) {
    return series.points().stream()
        .filter(point -> point.x() >= chart.xMin() && point.x() <= chart.xMax())
        .map(point -> labelAt(point.x(), point.y(), point.label()))
        .toList();
  }

  /** Returns one bar for each point, all of equal width. */
  public List<Bar> bars(Chart.Series series) {
    double width = 0.85 * (RIGHT - LEFT) / Math.max(1, series.points().size());
    return series.points().stream()
        .map(
            point ->
                new Bar(
                    formatPixels(toPixelX(point.x()) - width / 2),
                    formatPixels(Math.min(toPixelY(point.y()), toPixelY(0))),
                    formatPixels(width),
                    formatPixels(Math.abs(toPixelY(point.y()) - toPixelY(0))),
                    NumberFormats.display(
                        BigDecimal.valueOf(point.y()).setScale(2, RoundingMode.HALF_UP))))
        .toList();
  }

  private Label labelAt(double x, double y, String text) {
    return new Label(
        formatPixels(toPixelX(x)),
        formatPixels(toPixelY(y)),
        text,
        toPixelX(x) > RIGHT - 7 * text.length() - 8);
  }

  private double toPixelX(double value) {
    return LEFT + (RIGHT - LEFT) * (value - chart.xMin()) / (chart.xMax() - chart.xMin());
  }

  private double toPixelY(double value) {
    return BOTTOM - (BOTTOM - TOP) * (value - yMin) / (yMax - yMin);
  }

  private static String formatPixels(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }
}
