package tariff.model;

/**
 * A point in the plane of quantity and price, usually a corner of a {@link Curve}.
 *
 * @param mw the quantity, in MW
 * @param price the price, which for PJM is in $/MW-day
 */
public record Vertex(Rational mw, Rational price) {}
