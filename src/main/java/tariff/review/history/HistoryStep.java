package tariff.review.history;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tariff.model.YearSpan;
import tariff.rules.ast.Body;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.selection.FilingFilter;

/**
 * A period in which one provision was in force for some delivery years, or in which none was.
 *
 * @param from its first day; {@link LocalDate#MIN} for practice, and {@link LocalDate#MAX} for a
 *     draft with no date
 * @param until the first day on which it no longer holds; null if it still does
 * @param provision the provision, which may be a repeal; null if the last one was vacated
 * @param previous what was in force before; null if nothing was
 * @param filter the filings that count on its first day
 */
public record HistoryStep(
    ProvisionKey key,
    YearSpan years,
    LocalDate from,
    @Nullable LocalDate until,
    Kind kind,
    @Nullable Provision provision,
    @Nullable Provision previous,
    FilingFilter filter) {

  /** What happens on the first day. */
  public enum Kind {
    SET,
    CHANGED,
    /** A filing states the same words again. */
    RESTATED,
    REPEALED,
    /** The provision that a vacated filing had replaced is in force again. */
    RETURNED,
    /** The filing is vacated, and it had replaced nothing. */
    VACATED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns the provision, or for a vacatur the one that fell. */
  public Provision source() {
    return Objects.requireNonNullElse(provision, previous);
  }

  /** Returns whether a provision defines something in this period. */
  public boolean defines() {
    return provision != null && !(provision.body() instanceof Body.Repeal);
  }

  HistoryStep over(YearSpan otherYears, @Nullable LocalDate otherUntil) {
    return new HistoryStep(key, otherYears, from, otherUntil, kind, provision, previous, filter);
  }
}
