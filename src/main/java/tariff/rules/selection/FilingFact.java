package tariff.rules.selection;

import tariff.rules.ast.Filing;

/**
 * A filing as Drools sees it.
 *
 * @param effective its rank, as a day number
 * @param included asked for whatever its date and status
 */
public record FilingFact(
    int id, Filing.Status status, long effective, boolean included, boolean excluded) {}
