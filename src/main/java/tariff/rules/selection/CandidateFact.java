package tariff.rules.selection;

/** Drools' finding that a provision governs the year and that its filing counts. */
public record CandidateFact(int provision, String subject, long effective) {}
