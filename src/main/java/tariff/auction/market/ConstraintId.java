package tariff.auction.market;

/** Identifies something that has a shadow price in the auction: an area or a product limit. */
public sealed interface ConstraintId permits AreaId, LimitId {
  /** The number by which the clearing kernel knows it. The areas come first, then the limits. */
  int index();
}
