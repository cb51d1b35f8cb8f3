package tariff.rules.selection;

/** A provision as Drools sees it. Its years are those in which its delivery years start. */
public record ProvisionFact(int id, int filing, String subject, int firstYear, int lastYear) {}
