package tariff.auction.settlement;

import java.util.Map;
import tariff.model.Rational;
import tariff.rules.ast.Member;

/**
 * What one auction means for load, area by area. It comes from a clearing, from a saved result or
 * from PJM's results workbook.
 *
 * @param areas the modelled areas, each after its parent
 * @param zoneMw the net MW of each zone that has a modelled sub-zone
 */
public record AuctionTotals(Map<Member, Area> areas, Map<Member, Rational> zoneMw) {
  /**
   * The totals of one modelled area. The two costs are those that arose in the area itself.
   *
   * @param adder its price less its parent's; for the root, the system price
   * @param netMw the MW sold less the MW bought by participants, with nested areas
   * @param upgradeMw the transmission upgrades that cleared into it
   * @param makeWhole the make-whole payments that fall on load
   * @param otherCosts product adders and decrements, and all else that is paid beyond the adders
   */
  public record Area(
      Rational price,
      Rational adder,
      Rational netMw,
      Rational upgradeMw,
      Rational makeWhole,
      Rational otherCosts) {}

  /** Returns what load pays the resources through the operator, upgrades aside. */
  public Rational resourceCredits() {
    return Rational.sum(
        areas.values().stream()
            .map(area -> area.adder.times(area.netMw).plus(area.makeWhole).plus(area.otherCosts)));
  }

  public Rational upgradeCredits() {
    return Rational.sum(areas.values().stream().map(area -> area.adder.times(area.upgradeMw)));
  }
}
