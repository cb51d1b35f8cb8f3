package tariff.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A run of delivery years, both ends included.
 *
 * @param last null when the run has no end
 */
public record YearSpan(DeliveryYear first, @Nullable DeliveryYear last) {
  public int lastStartYear() {
    return last == null ? Integer.MAX_VALUE : last.startYear();
  }

  public boolean contains(DeliveryYear year) {
    return first.startYear() <= year.startYear() && year.startYear() <= lastStartYear();
  }

  public boolean overlaps(YearSpan other) {
    return contains(other.first) || other.contains(first);
  }

  /** Cuts time, from the earliest of the spans on, wherever one of them begins or ends. */
  public static List<YearSpan> partition(Collection<YearSpan> spans) {
    NavigableSet<DeliveryYear> cuts = new TreeSet<>();
    for (YearSpan span : spans) {
      cuts.add(span.first);
      if (span.last != null) {
        cuts.add(span.last.plus(1));
      }
    }
    List<YearSpan> stretches = new ArrayList<>();
    for (DeliveryYear cut : cuts) {
      DeliveryYear next = cuts.higher(cut);
      stretches.add(new YearSpan(cut, next == null ? null : next.plus(-1)));
    }
    return stretches;
  }

  @Override
  public String toString() {
    if (last == null) {
      return first + " onward";
    }
    return first.equals(last) ? first.toString() : first + " through " + last;
  }
}
