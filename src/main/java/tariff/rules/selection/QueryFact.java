package tariff.rules.selection;

/**
 * The question put to Drools: which provisions are in force for a delivery year, as of a date.
 *
 * @param year the calendar year in which the delivery year starts
 * @param asOf the as-of date, in days since the epoch
 */
public record QueryFact(int year, long asOf) {}
