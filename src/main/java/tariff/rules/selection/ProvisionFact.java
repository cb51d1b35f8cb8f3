package tariff.rules.selection;

/**
 * The facts about a provision that the Drools selection rules need.
 *
 * @param id the provision's index among all provisions of the rule set
 * @param filing the id of its {@link FilingFact}
 * @param subject its key, as text; provisions with the same subject compete
 * @param effective its ranking date, in days since the epoch
 * @param firstYear the calendar year in which its first delivery year starts
 * @param lastYear the calendar year in which its last delivery year starts
 */
public record ProvisionFact(
    int id, int filing, String subject, long effective, int firstYear, int lastYear) {}
