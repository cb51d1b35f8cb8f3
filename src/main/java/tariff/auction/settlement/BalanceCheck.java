package tariff.auction.settlement;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tariff.clearing.Allocation;
import tariff.diagnostic.InternalEngineException;
import tariff.model.Rational;

/** Checks that the money paid out, offer by offer, is the money that is charged. */
public final class BalanceCheck {
  private BalanceCheck() {}

  public static void requireBalanced(AuctionSettlement settlement, @Nullable LoadCharges charges) {
    Allocation allocation = settlement.clearing().allocation();
    int areas = settlement.curves().areas().size();
    double paid =
        IntStream.range(0, settlement.offers().size())
            .mapToDouble(
                i ->
                    settlement.cleared(i).toDouble() * settlement.paidPrice(i).toDouble()
                        + settlement.makeWhole(i).payment().toDouble())
            .sum();
    if (charges == null) {
      requireEqual(
          paid,
          Rational.sum(
                  IntStream.range(0, allocation.problem().constraintCount())
                      .mapToObj(i -> settlement.adder(i).times(allocation.total(i))))
              .plus(Rational.sum(IntStream.range(0, areas).mapToObj(settlement::makeWholeIn)))
              .toDouble());
      return;
    }
    Rational toRightsHolders =
        Rational.sum(
            IntStream.range(1, areas)
                .mapToObj(i -> charges.areas().get(i).incrementalMw().times(settlement.adder(i))));
    requireEqual(
        paid + toRightsHolders.plus(charges.prdCredits()).toDouble(),
        Rational.sum(charges.zones().stream().map(zone -> zone.obligation().times(zone.netPrice())))
            .toDouble());
  }

  public static void requireEqual(double out, double in) {
    if (!(Math.abs(out - in) <= 0.001 + 1e-11 * Math.abs(in))) {
      throw new InternalEngineException(
          "The result fails its check: %s is paid out and %s is charged.".formatted(out, in));
    }
  }
}
