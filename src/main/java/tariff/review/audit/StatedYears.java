package tariff.review.audit;

/**
 * The delivery years that a passage says it governs, each by the calendar year in which it starts.
 *
 * @param first {@link #NO_START} if the passage names no first year
 * @param last {@link #NO_END} if it names no last year
 */
record StatedYears(int first, int last) {
  static final int NO_START = 0;
  static final int NO_END = Integer.MAX_VALUE;
  static final StatedYears ANY = new StatedYears(NO_START, NO_END);

  boolean overlaps(int from, int to) {
    return first <= to && from <= last;
  }

  boolean contains(int year) {
    return overlaps(year, year);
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
