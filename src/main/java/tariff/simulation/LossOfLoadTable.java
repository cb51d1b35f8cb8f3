package tariff.simulation;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.NavigableMap;

/**
 * A user's table of loss-of-load expectation (LOLE) against reserve margin. Values between its rows
 * are interpolated linearly, and a margin beyond the table takes the nearest row.
 */
public record LossOfLoadTable(NavigableMap<Double, Double> byMargin) {
  public double at(double margin) {
    Map.Entry<Double, Double> low =
        requireNonNullElse(byMargin.floorEntry(margin), byMargin.firstEntry());
    Map.Entry<Double, Double> high =
        requireNonNullElse(byMargin.ceilingEntry(margin), byMargin.lastEntry());
    return low.getKey().equals(high.getKey())
        ? low.getValue()
        : low.getValue()
            + (high.getValue() - low.getValue())
                * (margin - low.getKey())
                / (high.getKey() - low.getKey());
  }

  public boolean covers(double margin) {
    return margin >= byMargin.firstKey() && margin <= byMargin.lastKey();
  }
}
