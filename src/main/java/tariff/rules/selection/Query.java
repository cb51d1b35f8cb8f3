package tariff.rules.selection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Which filings count.
 *
 * @param asOf null to count every accepted filing, so that the clock never decides
 * @param with dockets that count whatever their date and status
 * @param without dockets that do not count
 */
public record Query(@Nullable LocalDate asOf, Set<String> with, Set<String> without) {
  public static final Query ACCEPTED = new Query(null, Set.of(), Set.of());

  public Query on(@Nullable LocalDate date) {
    return new Query(date, with, without);
  }

  public Query including(String docket) {
    return new Query(asOf, plus(with, docket), minus(without, docket));
  }

  public Query excluding(String docket) {
    return new Query(asOf, minus(with, docket), plus(without, docket));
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

  /** Such as "as of 2026-02-01, without ER99-1"; empty for every accepted filing. */
  public String words() {
    List<String> parts = new ArrayList<>();
    if (asOf != null) {
      parts.add("as of " + asOf);
    }
    new TreeSet<>(with).forEach(docket -> parts.add("with " + docket));
    new TreeSet<>(without).forEach(docket -> parts.add("without " + docket));
    return String.join(", ", parts);
  }
}
