package tariff.rules.selection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Says which filings count when provisions are selected. By default, every accepted filing does.
 *
 * @param asOf the date by which a filing must have taken effect; null counts every accepted filing,
 *     so that a result never depends on today's date
 * @param with the dockets that count regardless of their date and status
 * @param without the dockets that do not count
 */
public record FilingFilter(@Nullable LocalDate asOf, Set<String> with, Set<String> without) {
  public static final FilingFilter ALL_ACCEPTED = new FilingFilter(null, Set.of(), Set.of());

  public FilingFilter withAsOf(@Nullable LocalDate date) {
    return new FilingFilter(date, with, without);
  }

  public FilingFilter including(String docket) {
    return new FilingFilter(asOf, plus(with, docket), minus(without, docket));
  }

  public FilingFilter excluding(String docket) {
    return new FilingFilter(asOf, minus(with, docket), plus(without, docket));
  }

  private static Set<String> plus(Set<String> dockets, String docket) {
    Set<String> more = new TreeSet<>(dockets);
    more.add(docket);
    return more;
  }

  private static Set<String> minus(Set<String> dockets, String docket) {
    Set<String> fewer = new TreeSet<>(dockets);
    fewer.remove(docket);
    return fewer;
  }

  /** Returns text such as "as of 2026-02-01, without ER99-1"; empty for {@link #ALL_ACCEPTED}. */
  public String describe() {
    List<String> parts = new ArrayList<>();
    if (asOf != null) {
      parts.add("as of " + asOf);
    }
    new TreeSet<>(with).forEach(docket -> parts.add("with " + docket));
    new TreeSet<>(without).forEach(docket -> parts.add("without " + docket));
    return String.join(", ", parts);
  }
}
