package tariff.auction.settlement;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import tariff.auction.market.AreaId;
import tariff.model.Rational;

/**
 * What load pays for a Base Residual Auction, zone by zone. These are PJM's preliminary zonal
 * prices, and {@link LoadAllocation} computes them.
 *
 * @param rightsByArea the Capacity Transfer Rights into each modelled area
 * @param prdCredits what is paid a day to Price Responsive Demand (PRD)
 */
public record LoadCharges(List<Zone> zones, Map<AreaId, Rights> rightsByArea, Rational prdCredits) {

  /**
   * One zone's charges. Each price is per MW of the zone's obligation.
   *
   * @param obligation the zone's share of the cleared MW, in proportion to its peak load
   * @param price the system price, plus the zone's share of adders and make-whole payments
   * @param adjustedPrice that price, plus the zone's share of the credits to PRD
   * @param rightsMw the Capacity Transfer Rights of the zone's load
   * @param rightsCredit the value of those rights
   */
  public record Zone(
      String name,
      Rational obligation,
      Rational price,
      Rational adjustedPrice,
      Rational rightsMw,
      Rational rightsCredit) {

    /** Returns what the zone's load pays in the end: the adjusted price less the rights' credit. */
    public Rational netPrice() {
      return adjustedPrice.minus(rightsCredit);
    }
  }

  /**
   * The Capacity Transfer Rights into an area, which are its obligation less the MW cleared in it.
   *
   * @param incrementalMw the part that belongs to those who paid for transmission upgrades
   * @param loadMw the rest, which belongs to the area's load
   */
  public record Rights(Rational obligation, Rational incrementalMw, Rational loadMw) {}

  public Rights rights(AreaId area) {
    return requireNonNull(rightsByArea.get(area));
  }
}
