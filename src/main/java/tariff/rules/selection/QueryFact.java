package tariff.rules.selection;

/** The delivery year in hand, and the as-of date as a day number. */
public record QueryFact(int year, long asOf) {}
