package tariff.auction.market;

/** Identifies one area's minimum or maximum for a group of products in one auction. */
public record LimitId(int index) implements ConstraintId {}
