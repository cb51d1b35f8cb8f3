package tariff.rules.selection;

/** Drools' finding that a filing does not count, and why. */
public record ExcludedFiling(int filing, SelectionStatus status) {}
