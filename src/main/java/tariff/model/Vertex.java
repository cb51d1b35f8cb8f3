package tariff.model;

/** A corner of a curve. */
public record Vertex(Rational mw, Rational price) {}
