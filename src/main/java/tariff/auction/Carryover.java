package tariff.auction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.DemandCurves;
import tariff.auction.settlement.AuctionSettlement;
import tariff.clearing.Allocation;
import tariff.clearing.ClearingProblem;
import tariff.clearing.PricingKey;
import tariff.model.Quantity;
import tariff.model.Rational;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.InputValues;
import tariff.rules.evaluation.Value;

/**
 * Tells the rules what an auction came to, and asks what the next one takes over: a value called
 * {@code next_x} becomes the next auction's input {@code x}.
 */
final class Carryover {

  private final List<Map<String, Value>> carried = new ArrayList<>();

  /**
   * Hands the results to the rules.
   *
   * @param net the MW newly committed of the kinds that pass a test
   */
  Carryover(
      AuctionSettlement settlement,
      Function<Predicate<PricingKey>, Rational> net,
      IntFunction<Rational> operator,
      boolean incremental) {
    DemandCurves curves = settlement.curves();
    Allocation allocation = settlement.clearing().allocation();
    for (int i = 0; i < curves.areas().size(); i++) {
      Member area = curves.areas().get(i).area();
      InputValues inputs = curves.evaluator().inputs();
      inputs.setEngineInput(area, "clearing_price", settlement.price(i));
      inputs.setEngineInput(area, "net_cleared", net.apply(within(allocation.problem(), i)));
      inputs.setEngineInput(area, "operator_cleared", operator.apply(i));
      inputs.setEngineInput(
          area, "upgrades_cleared", allocation.total(i).minus(allocation.clearedIn(i)));
    }
    for (AreaCurve area : curves.areas()) {
      Map<String, Value> values = new TreeMap<>();
      curves.rules().provisionIndex().values(ProvisionKey.AREA).stream()
          .map(provision -> provision.key().name())
          .filter(name -> name.startsWith(EngineContract.NEXT_PREFIX))
          .forEach(
              name ->
                  curves
                      .findValue(area.area(), name)
                      .ifPresent(
                          value ->
                              values.put(
                                  name.substring(EngineContract.NEXT_PREFIX.length()), value)));
      carried.add(values);
    }
    for (int i = 0; i < carried.size(); i++) {
      for (Map.Entry<String, Set<Integer>> group : settlement.products().groups().entrySet()) {
        String name = EngineContract.COMMITTED_PREFIX + group.getKey();
        Optional<Rational> before =
            incremental
                ? curves.findValue(curves.areas().get(i).area(), name).map(Value::amount)
                : Optional.of(Rational.ZERO);
        Rational more =
            net.apply(
                within(allocation.problem(), i)
                    .and(pricingKey -> group.getValue().contains(pricingKey.product())));
        Map<String, Value> values = carried.get(i);
        before.ifPresent(
            mw ->
                values.put(
                    name, new Value.NumberValue(new Quantity(mw.plus(more), curves.mwUnit()))));
      }
    }
  }

  private static Predicate<PricingKey> within(ClearingProblem problem, int area) {
    return pricingKey -> !pricingKey.isUpgrade() && problem.isWithin(pricingKey.area(), area);
  }

  Map<String, Value> of(int area) {
    return carried.get(area);
  }
}
