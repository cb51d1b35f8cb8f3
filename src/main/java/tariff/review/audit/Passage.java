package tariff.review.audit;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.rules.ast.Expr;

/**
 * A place in the text that states a provision's value for some years.
 *
 * @param differences how the provision departs from it, apart from the years
 * @param isCompared whether all of it could be read and compared
 * @param row the one row of a table that it states; null if it states the whole formula
 */
record Passage(
    Prose.Range range,
    StatedYears years,
    List<String> differences,
    boolean isCompared,
    Expr.@Nullable Row row) {

  Passage(Prose.Range range, StatedYears years, List<String> differences, boolean isCompared) {
    this(range, years, differences, isCompared, null);
  }

  Passage forRow(Expr.Row stated) {
    return new Passage(range, years, differences, isCompared, stated);
  }

  /** Returns one passage for each run of consecutive years that this one lists. */
  Stream<Passage> byRunOfYears() {
    return years.runs().stream().map(run -> new Passage(range, run, differences, isCompared, row));
  }

  boolean agrees() {
    return isCompared && differences.isEmpty();
  }
}
