package tariff.clearing;

import org.jspecify.annotations.Nullable;
import tariff.model.Curve;
import tariff.model.Rational;

/**
 * What the market's operator wants of one area in a two-sided auction.
 *
 * @param startingMw where the area stands on the curve already
 * @param quantity how far to buy along the curve to the right; below zero, how far to sell back
 *     along it to the left; null to buy along all of it
 * @param sellBackFloor the lowest price at which it sells back
 * @param remainingImports how far the capacity inside may fall below what the operator wants there
 */
public record OperatorPosition(
    int parent,
    Curve curve,
    Rational startingMw,
    @Nullable Rational quantity,
    Rational sellBackFloor,
    Rational remainingImports) {
  /** What it buys at each price, where no more than {@code plenty} is on offer. */
  NetDemandSchedule purchases(Rational plenty) {
    NetDemandSchedule demand =
        NetDemandSchedule.of(curve, curve.openEnded() ? startingMw.plus(plenty) : Rational.ZERO);
    return fromPosition(demand)
        .min(NetDemandSchedule.level(quantity == null ? plenty : quantity))
        .max(NetDemandSchedule.NONE);
  }

  /** What it sells back at each price, as MW below zero. */
  NetDemandSchedule sales() {
    NetDemandSchedule demand =
        NetDemandSchedule.of(
            sellBackFloor.signum() > 0 ? curve.flooredAt(sellBackFloor) : curve, startingMw);
    return fromPosition(demand)
        .max(NetDemandSchedule.level(quantity == null ? Rational.ZERO : quantity))
        .min(NetDemandSchedule.NONE);
  }

  private NetDemandSchedule fromPosition(NetDemandSchedule demand) {
    return demand.plus(NetDemandSchedule.level(startingMw.negate()));
  }
}
