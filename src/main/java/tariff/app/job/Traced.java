package tariff.app.job;

import tariff.rules.evaluation.Lineage;

/** The result of a job before it is made into a report, with the rules that it depends on. */
public record Traced<T>(T value, Lineage lineage) {}
