package tariff.clearing;

import org.jspecify.annotations.Nullable;
import tariff.model.Curve;
import tariff.model.Rational;

/**
 * What the market's operator wants of one area in a two-sided auction.
 *
 * @param position where the area stands on the curve already
 * @param quantity how far to buy along the curve to the right; below zero, how far to sell back
 *     along it to the left; null to buy along all of it
 * @param floor the lowest price at which it sells back
 * @param spareImports how far the capacity inside may fall below what the operator wants there
 */
public record Intent(
    int parent,
    Curve curve,
    Rational position,
    @Nullable Rational quantity,
    Rational floor,
    Rational spareImports) {
  /** What it buys at each price, where no more than {@code plenty} is on offer. */
  Schedule purchases(Rational plenty) {
    Schedule demand = Schedule.of(curve, curve.openEnded() ? position.plus(plenty) : Rational.ZERO);
    return fromPosition(demand)
        .min(Schedule.level(quantity == null ? plenty : quantity))
        .max(Schedule.NONE);
  }

  /** What it sells back at each price, as MW below zero. */
  Schedule sales() {
    Schedule demand = Schedule.of(floor.signum() > 0 ? curve.flooredAt(floor) : curve, position);
    return fromPosition(demand)
        .max(Schedule.level(quantity == null ? Rational.ZERO : quantity))
        .min(Schedule.NONE);
  }

  private Schedule fromPosition(Schedule demand) {
    return demand.plus(Schedule.level(position.negate()));
  }
}
