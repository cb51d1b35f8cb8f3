package tariff.rules.ast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Location;

/**
 * A filing with the regulator, as described by the header of its rule file. Its status and
 * effective date decide when its provisions are in force.
 *
 * @param docket the docket number, such as ER26-1556, or the name of a practice
 * @param formerDocket an earlier name that still finds it; null if it has had no other
 * @param isPractice whether the file records the operator's undated practice instead of a filing;
 *     any filing overrides a practice
 * @param filed the day on which it was filed; null if the header does not say
 * @param accepted the day on which it was accepted; null if the header does not say
 * @param effective the effective date; null for a practice, and for a pending or rejected filing
 *     that has no date
 * @param vacated the first day on which it no longer counts; null if it stands
 * @param corrects the docket that it corrects, as a compliance filing does; null if there is none
 * @param textSource what the rule file was written from; null if the header does not say
 * @param dateSource how the effective date is known; null if the header does not say
 * @param notes cautions to show with a result that is requested as of a date
 */
public record Filing(
    String docket,
    @Nullable String formerDocket,
    String title,
    boolean isPractice,
    Status status,
    @Nullable LocalDate filed,
    @Nullable LocalDate accepted,
    @Nullable LocalDate effective,
    @Nullable LocalDate vacated,
    Body.@Nullable NameReference corrects,
    @Nullable TextSource textSource,
    @Nullable DateSource dateSource,
    List<String> notes,
    Location location) {

  /** The folder in which the built-in rule files are said to lie. */
  public static final String BUILT_IN_FOLDER = "tariff.jar/";

  /**
   * Returns whether this is one of the engine's own rule files, which every other file outranks.
   */
  public boolean isBuiltIn() {
    return location.file().startsWith(BUILT_IN_FOLDER);
  }

  /** The regulator's decision on a filing. */
  public enum Status {
    ACCEPTED,
    PENDING,
    REJECTED
  }

  /** Whether the filing's own text was at hand, or its rules were worked out from other texts. */
  public enum TextSource {
    HELD,
    RECONSTRUCTED
  }

  /** How the effective date is known. */
  public enum DateSource {
    KNOWN,
    SECOND_HAND,
    ASSUMED
  }

  /**
   * Orders filings from lowest to highest precedence: practices, then filings by effective date,
   * then undated drafts. Among filings of one date, corrections come last, in the order of their
   * acceptance, and the docket decides the rest.
   */
  public static final Comparator<Filing> BY_RANK =
      Comparator.comparing(Filing::rankingDate)
          .thenComparing(Filing::correctionDate)
          .thenComparing(Filing::docket);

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

  /**
   * Returns the day before which a correction does not count, which is the day of its acceptance.
   * It is the earliest of all days for any other filing, and the latest for an undecided
   * correction.
   */
  public LocalDate correctionDate() {
    return corrects == null ? LocalDate.MIN : Objects.requireNonNullElse(accepted, LocalDate.MAX);
  }

  /**
   * Returns the first day on which a section counts, or would if the filing were accepted.
   *
   * @param sectionDate the section's own effective date; null if it has the filing's
   */
  public LocalDate countsFrom(@Nullable LocalDate sectionDate) {
    LocalDate date = Objects.requireNonNullElse(sectionDate, rankingDate());
    return correctionDate().isAfter(date) ? correctionDate() : date;
  }

  /** Returns what a reader should know about the evidence for this file, followed by its notes. */
  public List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    if (textSource == TextSource.RECONSTRUCTED) {
      cautions.add("Its text is reconstructed.");
    }
    if (dateSource == DateSource.SECOND_HAND || dateSource == DateSource.ASSUMED) {
      cautions.add(
          "Its date is " + (dateSource == DateSource.ASSUMED ? "assumed." : "second hand."));
    }
    if (cautions.isEmpty()) {
      return notes;
    }
    cautions.addAll(notes);
    return List.of(String.join(" ", cautions));
  }

  Filing withEffective(@Nullable LocalDate date) {
    return new Filing(
        docket,
        formerDocket,
        title,
        isPractice,
        status,
        filed,
        accepted,
        date,
        vacated,
        corrects,
        textSource,
        dateSource,
        notes,
        location);
  }
}
