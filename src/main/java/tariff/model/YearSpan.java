package tariff.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A range of consecutive delivery years that includes both its ends.
 *
 * @param last the last year, or null if the range has no end
 */
public record YearSpan(DeliveryYear first, @Nullable DeliveryYear last) {
  /** Returns the start year of the last year, or {@link Integer#MAX_VALUE} if there is no end. */
  public int lastStartYear() {
    return last == null ? Integer.MAX_VALUE : last.startYear();
  }

  public boolean contains(DeliveryYear year) {
    return first.startYear() <= year.startYear() && year.startYear() <= lastStartYear();
  }

  public boolean overlaps(YearSpan other) {
    return contains(other.first) || other.contains(first);
  }

  /**
   * Splits the years into consecutive ranges, so that each of the given spans covers a range either
   * wholly or not at all. The first range starts with the earliest span, and the last has no end.
   */
  public static List<YearSpan> partition(Collection<YearSpan> spans) {
    NavigableSet<DeliveryYear> boundaries = new TreeSet<>();
    for (YearSpan span : spans) {
      boundaries.add(span.first);
      if (span.last != null) {
        boundaries.add(span.last.plus(1));
      }
    }
    List<YearSpan> ranges = new ArrayList<>();
    for (DeliveryYear boundary : boundaries) {
      DeliveryYear next = boundaries.higher(boundary);
      ranges.add(new YearSpan(boundary, next == null ? null : next.plus(-1)));
    }
    return ranges;
  }

  @Override
  public String toString() {
    if (last == null) {
      return first + " onward";
    }
    return first.equals(last) ? first.toString() : first + " through " + last;
  }

  /** Joins each span to the one before it if no year lies between them. The spans are in order. */
  public static List<YearSpan> join(List<YearSpan> spans) {
    List<YearSpan> joined = new ArrayList<>();
    for (YearSpan span : spans) {
      int last = joined.size() - 1;
      if (last >= 0 && joined.get(last).lastStartYear() == span.first.startYear() - 1) {
        joined.set(last, new YearSpan(joined.get(last).first, span.last));
      } else {
        joined.add(span);
      }
    }
    return joined;
  }
}
