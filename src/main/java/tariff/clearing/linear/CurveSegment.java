package tariff.clearing.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import tariff.model.Curve;
import tariff.model.Vertex;

/**
 * A stretch of a demand curve that a linear model values at one price.
 *
 * @param mw its width, which is infinite for the end of a curve that runs on
 */
public record CurveSegment(double mw, double price) {

  /**
   * Cuts each sloped part of a curve at some quantities, and values each piece at its mean price.
   * The area under the pieces is exact at every cut, and too small between two.
   */
  public static List<CurveSegment> chords(Curve curve, Function<Slope, DoubleStream> cuts) {
    return cut(curve, false, cuts);
  }

  /**
   * Gives the price at each of some quantities to the stretch that is nearest to it. The area under
   * the pieces is exact at those quantities, and never too small.
   *
   * @param points gives the quantities for each sloped part of the curve
   */
  public static List<CurveSegment> tangents(Curve curve, Function<Slope, DoubleStream> points) {
    return cut(curve, true, points);
  }

  /** A straight part of a curve, on which the price falls by {@code fall} for each MW. */
  public record Slope(double fromMw, double toMw, double topPrice, double fall) {
    double priceAt(double mw) {
      return topPrice - fall * (mw - fromMw);
    }

    public double mwAt(double price) {
      return fromMw + (topPrice - price) / fall;
    }
  }

  private static List<CurveSegment> cut(
      Curve curve, boolean tangents, Function<Slope, DoubleStream> points) {
    List<CurveSegment> segments = new ArrayList<>();
    for (int i = 1; i < curve.vertices().size(); i++) {
      Vertex left = curve.vertices().get(i - 1);
      Vertex right = curve.vertices().get(i);
      double from = left.mw().toDouble();
      double to = right.mw().toDouble();
      double top = left.price().toDouble();
      if (from < to && left.price().equals(right.price())) {
        segments.add(new CurveSegment(to - from, top));
      } else if (from < to) {
        Slope slope = new Slope(from, to, top, (top - right.price().toDouble()) / (to - from));
        double[] at =
            DoubleStream.concat(
                    DoubleStream.of(from, to),
                    points.apply(slope).filter(mw -> from < mw && mw < to))
                .sorted()
                .distinct()
                .toArray();
        addPieces(slope, at, tangents, segments);
      }
    }
    if (curve.openEnded()) {
      segments.add(new CurveSegment(Double.POSITIVE_INFINITY, curve.last().price().toDouble()));
    }
    return segments;
  }

  private static void addPieces(
      Slope slope, double[] at, boolean tangents, List<CurveSegment> segments) {
    for (int i = 0; i < at.length; i++) {
      double before = at[Math.max(0, i - 1)];
      double after = at[Math.min(at.length - 1, i + 1)];
      if (tangents) {
        segments.add(new CurveSegment((after - before) / 2, slope.priceAt(at[i])));
      } else if (i > 0) {
        segments.add(new CurveSegment(at[i] - before, slope.priceAt((before + at[i]) / 2)));
      }
    }
  }
}
