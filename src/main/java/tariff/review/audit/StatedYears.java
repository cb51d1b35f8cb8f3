package tariff.review.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The delivery years that a passage says it governs, each by the calendar year in which it starts.
 *
 * @param first {@link #NO_START} if the passage names no first year
 * @param last {@link #NO_END} if it names no last year
 * @param skipped the years between the two that a list of years leaves out
 */
record StatedYears(int first, int last, Set<Integer> skipped) {
  static final int NO_START = 0;
  static final int NO_END = Integer.MAX_VALUE;
  static final StatedYears ANY = new StatedYears(NO_START, NO_END);

  StatedYears(int first, int last) {
    this(first, last, Set.of());
  }

  StatedYears without(List<Integer> excepted) {
    Set<Integer> all = new TreeSet<>(skipped);
    excepted.stream().filter(year -> first <= year && year < last).forEach(all::add);
    return new StatedYears(first, excepted.contains(last) && first < last ? last - 1 : last, all);
  }

  /** Returns the runs of consecutive years, which skip none. */
  List<StatedYears> runs() {
    List<StatedYears> runs = new ArrayList<>();
    int from = first;
    for (int gap : new TreeSet<>(skipped)) {
      if (from < gap) {
        runs.add(new StatedYears(from, gap - 1));
      }
      from = gap + 1;
    }
    runs.add(new StatedYears(from, last));
    return runs;
  }

  boolean overlaps(int from, int to) {
    return first <= to && from <= last;
  }

  boolean contains(int year) {
    return overlaps(year, year) && !skipped.contains(year);
  }

  static String name(int year) {
    return year + "/" + (year + 1);
  }

  @Override
  public String toString() {
    if (first == NO_START) {
      return last == NO_END ? "no stated years" : "the years through " + name(last);
    }
    return name(first)
        + (last == NO_END ? " onward" : last == first ? "" : " through " + name(last));
  }
}
