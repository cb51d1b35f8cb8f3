package tariff.clearing.twosided;

import org.jspecify.annotations.Nullable;
import tariff.model.Curve;
import tariff.model.Rational;

/**
 * What the market operator (PJM) seeks to buy or sell back in one area of an Incremental Auction
 * (Attachment DD, section 5.12(b)). It trades along a part of the area's demand curve.
 *
 * @param parent the index of the parent area, or -1 for the root
 * @param curve the demand curve that prices its purchases and sales
 * @param startingMw the point on the curve from which it trades, in MW
 * @param quantity if positive, the MW to buy along the curve to the right of that point; if
 *     negative, the MW to sell back to the left of it; null to buy along all the rest of the curve
 * @param sellBackFloor the lowest price at which it sells back
 * @param remainingImports the MW of its demand in the area that can still be met from outside
 */
public record OperatorPosition(
    int parent,
    Curve curve,
    Rational startingMw,
    @Nullable Rational quantity,
    Rational sellBackFloor,
    Rational remainingImports) {
  /**
   * Returns the MW that the operator buys at each price.
   *
   * @param unlimitedMw a quantity above all that is on offer, which stands for unlimited demand
   */
  NetDemandSchedule purchases(Rational unlimitedMw) {
    NetDemandSchedule demand =
        NetDemandSchedule.of(
            curve, curve.openEnded() ? startingMw.plus(unlimitedMw) : Rational.ZERO);
    return relativeToStart(demand)
        .min(NetDemandSchedule.constant(quantity == null ? unlimitedMw : quantity))
        .max(NetDemandSchedule.ZERO);
  }

  /** Returns the MW that the operator sells back at each price, as negative demand. */
  NetDemandSchedule sales() {
    NetDemandSchedule demand =
        NetDemandSchedule.of(
            sellBackFloor.signum() > 0 ? curve.flooredAt(sellBackFloor) : curve, startingMw);
    return relativeToStart(demand)
        .max(NetDemandSchedule.constant(quantity == null ? Rational.ZERO : quantity))
        .min(NetDemandSchedule.ZERO);
  }

  private NetDemandSchedule relativeToStart(NetDemandSchedule demand) {
    return demand.plus(NetDemandSchedule.constant(startingMw.negate()));
  }
}
