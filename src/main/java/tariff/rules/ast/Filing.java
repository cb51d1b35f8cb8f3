package tariff.rules.ast;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Location;

/**
 * The header of a rule file.
 *
 * @param docket the docket number, or the name of a practice
 * @param isPractice whether the file holds undated practice, which any filing outranks
 * @param effective null for practice, and for a draft that has no date yet
 * @param notes cautions that go with a result which is asked for as of a date
 */
public record Filing(
    String docket,
    String title,
    boolean isPractice,
    Status status,
    @Nullable LocalDate effective,
    List<String> notes,
    Location location) {

  /** Where the regulator has left a filing. */
  public enum Status {
    ACCEPTED,
    PENDING,
    REJECTED
  }

  /** Practice first, then by effective date, then undated drafts. */
  public static final Comparator<Filing> BY_RANK =
      Comparator.comparing(Filing::rankingDate).thenComparing(Filing::docket);

  /** The date by which it competes with other filings. */
  public LocalDate rankingDate() {
    if (effective != null) {
      return effective;
    }
    return isPractice ? LocalDate.MIN : LocalDate.MAX;
  }
}
