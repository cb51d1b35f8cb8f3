package tariff.review.audit;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;

/**
 * The outcome of comparing one provision with its passage.
 *
 * @param provision the provision, or null for a passage that the audited file does not state
 * @param remarks the differences, or why nothing was checked
 * @param place where the passage is, such as "line 12"; null if none was found
 * @param passage the passage's words; null if none was found
 * @param passageYears the years that the passage governs; null if none was found
 * @param accepted the rule file's reason for a difference; null if it gives none
 */
public record ProvisionVerdict(
    ProvisionKey key,
    String citation,
    @Nullable Provision provision,
    Verdict verdict,
    List<String> remarks,
    @Nullable String place,
    @Nullable String passage,
    @Nullable String passageYears,
    @Nullable String accepted) {

  /** Whether a provision says what its passage says. */
  public enum Verdict {
    DIFFERS,
    MATCHED,
    NOT_CHECKED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  public boolean fails() {
    return verdict == Verdict.DIFFERS && accepted == null;
  }
}
