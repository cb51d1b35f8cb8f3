package tariff.review.coverage;

import java.util.List;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;

/**
 * What the examples and golden cases pin of some filings.
 *
 * @param formulas the number of provisions that are formulas
 * @param unused the formulas that no example or golden result depends on
 * @param figures the outcome for every figure
 */
public record Coverage(
    List<Filing> filings, int formulas, List<Provision> unused, List<Outcome> figures) {

  /** How many of a figure's changes make a test fail. */
  public enum Status {
    /** Every change does. */
    PINNED,
    /** A change in one direction does, as when a threshold is tested from one side. */
    ONE_WAY,
    /** No change does. */
    UNPINNED
  }

  /**
   * What came of changing one figure.
   *
   * @param pinnedBy the first test that failed for each change, without repeats
   * @param unnoticed the changed figures with which every test still passed
   */
  public record Outcome(Figure figure, List<String> pinnedBy, List<String> unnoticed) {
    public Status status() {
      if (pinnedBy.isEmpty()) {
        return Status.UNPINNED;
      }
      return unnoticed.isEmpty() ? Status.PINNED : Status.ONE_WAY;
    }
  }

  public List<Outcome> figures(Status status) {
    return figures.stream().filter(each -> each.status() == status).toList();
  }

  /** Whether every formula is used, and every figure has a change that makes a test fail. */
  public boolean isComplete() {
    return unused.isEmpty() && figures(Status.UNPINNED).isEmpty();
  }
}
