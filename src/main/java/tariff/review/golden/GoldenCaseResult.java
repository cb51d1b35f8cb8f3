package tariff.review.golden;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tariff.rules.evaluation.Derivation;

/**
 * What became of one golden case.
 *
 * @param errors why it could not be run or compared; empty if it could
 */
public record GoldenCaseResult(
    String name, Status status, List<TracedDifference> differences, List<String> errors) {
  /** How a case stands against its approved outputs. */
  public enum Status {
    SAME("same"),
    DIFFERENT("different"),
    NEW("no approved output"),
    FAILED("cannot be run"),
    APPROVED("approved");

    private final String words;

    Status(String words) {
      this.words = words;
    }

    public boolean passes() {
      return this == SAME || this == APPROVED;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  /**
   * A difference in one of the case's outputs.
   *
   * @param cause the value that moved first, where that can be told
   */
  public record TracedDifference(
      String output, GoldenDifference difference, @Nullable Derivation cause) {}
}
