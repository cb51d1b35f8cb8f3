package tariff.rules.selection;

import tariff.rules.ast.Filing;

/**
 * The facts about a filing that the Drools selection rules need.
 *
 * @param id the filing's index in the rule set
 * @param corrects the id of the filing that it corrects, or -1
 * @param original the id of the first filing in its chain of corrections; its own if it is none
 * @param corrected its {@link Filing#correctionDate() date as a correction}, in days since the
 *     epoch
 * @param vacated the day on which it is vacated, in days since the epoch; the greatest value if
 *     never
 * @param included whether the user asked to count it regardless of its date and status
 * @param excluded whether the user asked to leave it out
 */
public record FilingFact(
    int id,
    Filing.Status status,
    int corrects,
    int original,
    long corrected,
    long vacated,
    boolean included,
    boolean excluded) {
  FilingFact asRequested(boolean isIncluded, boolean isExcluded) {
    return new FilingFact(
        id, status, corrects, original, corrected, vacated, isIncluded, isExcluded);
  }
}
