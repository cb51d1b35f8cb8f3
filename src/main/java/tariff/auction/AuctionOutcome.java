package tariff.auction;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.AreaId;
import tariff.auction.market.Product;
import tariff.auction.settlement.AuctionSettlement;
import tariff.clearing.Allocation;
import tariff.clearing.ClearingProblem;
import tariff.clearing.PricingKey;
import tariff.model.Rational;
import tariff.rules.evaluation.ValueKey;

/**
 * What an auction of either kind changed, in the form that the rules and the next auction need.
 *
 * @param netMw gives the MW newly committed under the pricing keys that pass a test
 * @param operatorMw gives the MW that the operator bought in an area; below zero if it sold back
 */
record AuctionOutcome(
    AuctionSettlement settlement,
    Function<Predicate<PricingKey>, Rational> netMw,
    Function<AreaId, Rational> operatorMw,
    boolean isIncremental) {

  static AuctionOutcome ofBase(AuctionSettlement settlement) {
    return new AuctionOutcome(
        settlement, settlement.clearing().allocation()::total, area -> Rational.ZERO, false);
  }

  /** Returns the results that rules may read as inputs of each area. */
  Map<ValueKey, Rational> forRules() {
    Allocation allocation = settlement.clearing().allocation();
    Map<ValueKey, Rational> results = new HashMap<>();
    for (AreaCurve curve : settlement.curves().areas()) {
      AreaId area = curve.id();
      Map.of(
              "clearing_price", settlement.price(area),
              "net_cleared", netMw.apply(capacityWithin(area)),
              "operator_cleared", operatorMw.apply(area),
              "upgrades_cleared",
                  settlement.totalMw(area).minus(allocation.clearedIn(area.index())))
          .forEach((name, amount) -> results.put(new ValueKey(curve.area(), name), amount));
    }
    return results;
  }

  /** Returns the MW of these products that were newly committed within an area. */
  Rational netMw(AreaId area, Set<Product> products) {
    Predicate<PricingKey> ofProducts =
        key -> products.stream().anyMatch(product -> product.index() == key.product());
    return netMw.apply(capacityWithin(area).and(ofProducts));
  }

  private Predicate<PricingKey> capacityWithin(AreaId area) {
    ClearingProblem problem = settlement.clearing().allocation().problem();
    return key -> !key.isUpgrade() && problem.isWithin(key.area(), area.index());
  }
}
