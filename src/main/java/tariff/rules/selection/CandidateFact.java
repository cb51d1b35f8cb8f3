package tariff.rules.selection;

/**
 * A fact that Drools derives for a provision which covers the delivery year and whose filing
 * counts. Among candidates with the same subject, the latest wins.
 *
 * @param provision the id of the {@link ProvisionFact}
 * @param subject the provision's key, as text
 * @param effective the provision's ranking date, in days since the epoch
 * @param original see {@link FilingFact#original}
 * @param corrected see {@link FilingFact#corrected}
 */
public record CandidateFact(
    int provision, String subject, long effective, int original, long corrected) {}
