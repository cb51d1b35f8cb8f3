package tariff.auction.settlement;

import java.util.List;
import java.util.Optional;
import tariff.auction.market.DemandCurves;
import tariff.model.Rational;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.MissingInputs;

/**
 * What load pays for a Base Residual Auction, zone by zone.
 *
 * @param areas in the order of the modelled areas
 * @param prdCredits paid a day to demand that responds to price
 */
public record LoadCharges(List<Zone> zones, List<Rights> areas, Rational prdCredits) {
  /**
   * One zone's charges, each a price on its obligation.
   *
   * @param price the system price, adders and make-whole payments
   * @param adjustedPrice that, and what funds the credits to responsive demand
   * @param rightsCredit the value of its Capacity Transfer Rights
   */
  public record Zone(
      String name,
      Rational obligation,
      Rational price,
      Rational adjustedPrice,
      Rational rightsMw,
      Rational rightsCredit) {
    public Rational netPrice() {
      return adjustedPrice.minus(rightsCredit);
    }
  }

  /** An area's obligation, and the Capacity Transfer Rights into it. */
  public record Rights(Rational obligation, Rational incrementalMw, Rational loadMw) {}

  /**
   * Empty if no peak load is given.
   *
   * @throws InvalidInputException if only some are
   */
  public static Optional<LoadCharges> of(AuctionSettlement settlement) {
    DemandCurves curves = settlement.curves();
    Geography geography = curves.rules().geography();
    List<Member> zones =
        geography.scopes().keySet().stream()
            .filter(
                scope ->
                    curves
                        .rules()
                        .provisionIndex()
                        .provision(ProvisionKey.value(scope, EngineContract.PEAK_LOAD))
                        .isPresent())
            .limit(1)
            .flatMap(scope -> geography.members(scope).stream())
            .toList();
    if (zones.stream()
        .noneMatch(zone -> curves.findValue(zone, EngineContract.PEAK_LOAD).isPresent())) {
      return Optional.empty();
    }
    MissingInputs.requireNone(
        zones.stream()
            .map(zone -> curves.evaluator().derive(zone, EngineContract.PEAK_LOAD))
            .toList(),
        curves.evaluator().inputs());
    return Optional.of(new LoadAllocation(settlement, zones).charges());
  }
}
