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
import tariff.auction.market.Curves;
import tariff.auction.settlement.Awards;
import tariff.clearing.Allocation;
import tariff.clearing.Kind;
import tariff.clearing.Market;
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
      Awards awards,
      Function<Predicate<Kind>, Rational> net,
      IntFunction<Rational> operator,
      boolean incremental) {
    Curves curves = awards.curves();
    Allocation allocation = awards.clearing().allocation();
    for (int i = 0; i < curves.areas().size(); i++) {
      Member area = curves.areas().get(i).area();
      InputValues inputs = curves.evaluator().inputs();
      inputs.setEngineInput(area, "clearing_price", awards.price(i));
      inputs.setEngineInput(area, "net_cleared", net.apply(within(allocation.market(), i)));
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
                      .ask(area.area(), name)
                      .ifPresent(
                          value ->
                              values.put(
                                  name.substring(EngineContract.NEXT_PREFIX.length()), value)));
      carried.add(values);
    }
    for (int i = 0; i < carried.size(); i++) {
      for (Map.Entry<String, Set<Integer>> group : awards.products().groups().entrySet()) {
        String name = EngineContract.COMMITTED_PREFIX + group.getKey();
        Optional<Rational> before =
            incremental
                ? curves.ask(curves.areas().get(i).area(), name).map(Value::amount)
                : Optional.of(Rational.ZERO);
        Rational more =
            net.apply(
                within(allocation.market(), i)
                    .and(kind -> group.getValue().contains(kind.product())));
        Map<String, Value> values = carried.get(i);
        before.ifPresent(
            mw ->
                values.put(
                    name, new Value.NumberValue(new Quantity(mw.plus(more), curves.mwUnit()))));
      }
    }
  }

  private static Predicate<Kind> within(Market market, int area) {
    return kind -> !kind.isUpgrade() && market.isWithin(kind.area(), area);
  }

  Map<String, Value> of(int area) {
    return carried.get(area);
  }
}
