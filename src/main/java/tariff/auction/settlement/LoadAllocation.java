package tariff.auction.settlement;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import tariff.model.Rational;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.InputValues;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.Value;

/**
 * Adds up the auctions of a delivery year, and gives the sums to the rules that say what load pays.
 */
public final class LoadAllocation {
  private LoadAllocation() {}

  /** Returns whether the parameters give a peak load for any zone. */
  public static boolean hasPeakLoads(RuleQuery query) {
    return Zones.of(query.rules()).all().stream()
        .anyMatch(zone -> query.findValue(zone, EngineContract.PEAK_LOAD).isPresent());
  }

  /**
   * Returns what load pays.
   *
   * @param auctions the Base Residual Auction and then any later ones, all with the same areas
   * @throws InvalidInputException if a zone has no peak load
   */
  public static LoadCharges allocate(List<AuctionTotals> auctions, RuleQuery rules) {
    Zones zones = Zones.of(rules.rules());
    rules.requireInputs(zones.all(), List.of(EngineContract.PEAK_LOAD));
    RuleQuery query = rules.withResults(inputs -> supply(auctions, zones, inputs));
    return LoadCharges.of(query, zones.all(), auctions);
  }

  private static void supply(List<AuctionTotals> auctions, Zones zones, InputValues inputs) {
    Geography geography = zones.geography();
    AuctionTotals base = auctions.get(0);
    for (Member area : geography.members(ProvisionKey.AREA)) {
      Member modelled = area;
      while (!base.areas().containsKey(modelled)) {
        modelled = geography.parent(modelled).orElseThrow();
      }
      AuctionTotals.Area inBase = Objects.requireNonNull(base.areas().get(modelled));
      inputs.setEngineInput(area, "clearing_price", inBase.price());
      Map.of(
              "has_own_curve", area.equals(modelled),
              "is_outermost", area.equals(geography.root()),
              "in_one_zone", zones.holding(area).isPresent(),
              "is_subzone", area.equals(modelled) && zones.ofSubzone(area).isPresent())
          .forEach(
              (name, value) -> inputs.setEngineInput(area, name, new Value.BooleanValue(value)));
      if (area.equals(modelled)) {
        inputs.setEngineInput(area, "base_auction_adder", inBase.adder());
        Map.<String, Function<AuctionTotals.Area, Rational>>of(
                "settled_mw", AuctionTotals.Area::netMw,
                "settled_adder_value", each -> each.adder().times(each.netMw()),
                "settled_upgrade_mw", AuctionTotals.Area::upgradeMw,
                "settled_upgrade_value", each -> each.adder().times(each.upgradeMw()),
                "settled_make_whole", AuctionTotals.Area::makeWhole,
                "settled_other_costs", AuctionTotals.Area::otherCosts)
            .forEach(
                (name, figure) -> inputs.setEngineInput(area, name, sum(auctions, area, figure)));
      }
    }
    inputs.setEngineInput(
        geography.region(),
        "settled_mw",
        sum(auctions, geography.root(), AuctionTotals.Area::netMw));
    for (Member zone : base.zoneMw().keySet()) {
      inputs.setEngineInput(
          zone,
          "settled_mw",
          Rational.sum(
              auctions.stream().map(each -> Objects.requireNonNull(each.zoneMw().get(zone)))));
    }
  }

  private static Rational sum(
      List<AuctionTotals> auctions, Member area, Function<AuctionTotals.Area, Rational> figure) {
    return Rational.sum(
        auctions.stream()
            .map(each -> figure.apply(Objects.requireNonNull(each.areas().get(area)))));
  }
}
