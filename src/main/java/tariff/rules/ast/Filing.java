package tariff.rules.ast;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Location;

/**
 * A filing with the regulator, as described by the header of its rule file. Its status and
 * effective date decide when its provisions are in force.
 *
 * @param docket the docket number, such as ER26-1556, or the name of a practice
 * @param isPractice whether the file records the operator's undated practice instead of a filing;
 *     any filing overrides a practice
 * @param filed the day on which it was filed; null if the header does not say
 * @param effective the effective date; null for a practice, and for a pending or rejected filing
 *     that has no date
 * @param notes cautions to show with a result that is requested as of a date
 */
public record Filing(
    String docket,
    String title,
    boolean isPractice,
    Status status,
    @Nullable LocalDate filed,
    @Nullable LocalDate effective,
    List<String> notes,
    Location location) {

  /** The regulator's decision on a filing. */
  public enum Status {
    ACCEPTED,
    PENDING,
    REJECTED
  }

  /**
   * Orders filings from lowest to highest precedence: practices, then filings by effective date,
   * then undated drafts. Filings of the same date are ordered by docket.
   */
  public static final Comparator<Filing> BY_RANK =
      Comparator.comparing(Filing::rankingDate).thenComparing(Filing::docket);

  /**
   * Returns the date that decides precedence between filings: the later date wins. A practice
   * counts as the oldest filing. A draft with no effective date counts as the newest, so it
   * overrides all dated filings.
   */
  public LocalDate rankingDate() {
    if (effective != null) {
      return effective;
    }
    return isPractice ? LocalDate.MIN : LocalDate.MAX;
  }
}
