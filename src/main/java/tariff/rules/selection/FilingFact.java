package tariff.rules.selection;

import tariff.rules.ast.Filing;

/**
 * The facts about a filing that the Drools selection rules need.
 *
 * @param id the filing's index in the rule set
 * @param effective its {@link Filing#rankingDate() ranking date}, in days since the epoch
 * @param included whether the user asked to count it regardless of its date and status
 * @param excluded whether the user asked to leave it out
 */
public record FilingFact(
    int id, Filing.Status status, long effective, boolean included, boolean excluded) {}
