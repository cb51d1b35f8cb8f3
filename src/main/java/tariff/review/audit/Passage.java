package tariff.review.audit;

import java.util.List;

/**
 * A place in the text that states a provision's value for some years.
 *
 * @param differences how the provision departs from it, apart from the years
 * @param isCompared whether all of it could be read and compared
 */
record Passage(Prose.Range range, StatedYears years, List<String> differences, boolean isCompared) {
  boolean agrees() {
    return isCompared && differences.isEmpty();
  }
}
