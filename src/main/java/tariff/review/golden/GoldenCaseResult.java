package tariff.review.golden;

import java.util.List;
import tariff.rules.evaluation.Derivation;

/**
 * The result of running one golden case and comparing its outputs with the approved ones.
 *
 * @param errors why the case could not be run or compared, or empty if it could
 */
public record GoldenCaseResult(
    String name, Status status, List<TracedDifference> differences, List<String> errors) {
  /** How a case's outputs compare with its approved outputs. */
  public enum Status {
    SAME("same"),
    DIFFERENT("different"),
    NEW("no approved output"),
    FAILED("cannot be run"),
    APPROVED("approved");

    private final String label;

    Status(String label) {
      this.label = label;
    }

    public boolean passes() {
      return this == SAME || this == APPROVED;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  /**
   * A difference in one of the case's outputs, with its root causes.
   *
   * @param output the name of the output that differs
   * @param causes the deepest changed values behind the difference; empty if none was identified
   */
  public record TracedDifference(
      String output, GoldenDifference difference, List<Derivation> causes) {}
}
