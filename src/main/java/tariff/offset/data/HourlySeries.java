package tariff.offset.data;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * A mutable series of hourly values, such as prices or loads. Hours are counted from 1970 in UTC,
 * and an hour without a value reads as NaN.
 */
public final class HourlySeries {
  private static final int PAGE_SIZE = 1 << 10;

  private final Map<Integer, double[]> pages = new HashMap<>();
  private int first = Integer.MAX_VALUE;
  private int last = Integer.MIN_VALUE;

  public void put(int hour, double value) {
    pages
            .computeIfAbsent(
                Math.floorDiv(hour, PAGE_SIZE),
                unused -> DoubleStream.generate(() -> Double.NaN).limit(PAGE_SIZE).toArray())[
            Math.floorMod(hour, PAGE_SIZE)] =
        value;
    first = Math.min(first, hour);
    last = Math.max(last, hour);
  }

  public double at(int hour) {
    double[] page = pages.get(Math.floorDiv(hour, PAGE_SIZE));
    return page == null ? Double.NaN : page[Math.floorMod(hour, PAGE_SIZE)];
  }

  /** Adds to the hour's value, or sets it if the hour has none. */
  public void add(int hour, double value) {
    put(hour, Double.isNaN(at(hour)) ? value : at(hour) + value);
  }

  /**
   * Copies another series into this one. Returns false, leaving the copy incomplete, at the first
   * hour for which the two have different values.
   */
  public boolean merge(HourlySeries other) {
    for (int hour = other.first; hour <= other.last; hour++) {
      if (Double.isNaN(other.at(hour))) {
        continue;
      }
      if (!Double.isNaN(at(hour)) && Double.compare(at(hour), other.at(hour)) != 0) {
        return false;
      }
      put(hour, other.at(hour));
    }
    return true;
  }

  /** Returns the values that are present, in no particular order. */
  public DoubleStream values() {
    return pages.values().stream()
        .flatMapToDouble(DoubleStream::of)
        .filter(each -> !Double.isNaN(each));
  }

  /**
   * Returns the earliest hour with a value. In an empty series it is greater than {@link #last}.
   */
  public int first() {
    return first;
  }

  public int last() {
    return last;
  }
}
