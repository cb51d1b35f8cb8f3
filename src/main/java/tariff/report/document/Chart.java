package tariff.report.document;

import java.util.List;

/**
 * A chart of lines, points or bars on two labelled axes. The vertical axis always includes zero.
 *
 * @param xMin the left end of the horizontal axis; data further left is clipped
 * @param xMax the right end of the horizontal axis; data further right is clipped
 */
public record Chart(
    String title, String xLabel, String yLabel, double xMin, double xMax, List<Series> series) {
  /** How a series is drawn. Each differs in shape, so no chart depends on colour. */
  public enum Style {
    SOLID,
    DASHED,
    DOTTED,
    POINTS,
    BARS
  }

  /** A set of points that is drawn in one style and has one entry in the legend. */
  public record Series(String label, Style style, List<DataPoint> points) {}

  /** A point in data coordinates. Its label, if any, is written beside it or under its bar. */
  public record DataPoint(double x, double y, String label) {
    public DataPoint(double x, double y) {
      this(x, y, "");
    }
  }
}
