package tariff.offset.data;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/** A figure for each hour, counted in UTC from 1970; not a number where there is none. */
public final class HourlySeries {
  private static final int PAGE = 1 << 10;

  private final Map<Integer, double[]> pages = new HashMap<>();
  private int first = Integer.MAX_VALUE;
  private int last = Integer.MIN_VALUE;

  public void put(int hour, double value) {
    pages
            .computeIfAbsent(
                Math.floorDiv(hour, PAGE),
                unused -> DoubleStream.generate(() -> Double.NaN).limit(PAGE).toArray())[
            Math.floorMod(hour, PAGE)] =
        value;
    first = Math.min(first, hour);
    last = Math.max(last, hour);
  }

  public double at(int hour) {
    double[] page = pages.get(Math.floorDiv(hour, PAGE));
    return page == null ? Double.NaN : page[Math.floorMod(hour, PAGE)];
  }

  public void add(int hour, double value) {
    put(hour, Double.isNaN(at(hour)) ? value : at(hour) + value);
  }

  /** Adds the hours of another series. Stops and returns false at an hour in which they differ. */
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

  /** The figures that there are, in no particular order. */
  public DoubleStream values() {
    return pages.values().stream()
        .flatMapToDouble(DoubleStream::of)
        .filter(each -> !Double.isNaN(each));
  }

  public int first() {
    return first;
  }

  public int last() {
    return last;
  }
}
