package tariff.auction.market;

/**
 * Identifies an area that has a demand curve in one auction: the whole region, or a modelled
 * Locational Deliverability Area (LDA).
 *
 * @param index its position in {@link DemandCurves#areas()}
 */
public record AreaId(int index) implements ConstraintId {
  /** The area that holds all the others. In PJM it is the RTO. */
  public static final AreaId ROOT = new AreaId(0);

  public boolean isRoot() {
    return index == 0;
  }
}
