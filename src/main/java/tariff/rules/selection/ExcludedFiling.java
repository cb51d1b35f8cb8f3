package tariff.rules.selection;

/**
 * A fact that Drools derives for a filing which does not count.
 *
 * @param filing the id of the {@link FilingFact}
 * @param status the reason, which becomes the status of the filing's provisions
 */
public record ExcludedFiling(int filing, SelectionStatus status) {}
