package tariff.report.document;

import java.util.List;

/**
 * Lines and marks on two labelled axes. The vertical axis always takes in zero.
 *
 * @param from the left end of the horizontal axis; what lies outside is cut off
 */
public record Chart(
    String title, String xLabel, String yLabel, double from, double to, List<Series> series) {
  /** How a series is drawn. Each differs in shape, so no chart depends on colour. */
  public enum Style {
    SOLID,
    DASHED,
    DOTTED,
    POINTS,
    BARS
  }

  /** One entry of the legend. */
  public record Series(String label, Style style, List<DataPoint> points) {}

  /** A place on the chart; its label is written beside it, or under its bar. */
  public record DataPoint(double x, double y, String label) {
    public DataPoint(double x, double y) {
      this(x, y, "");
    }
  }
}
