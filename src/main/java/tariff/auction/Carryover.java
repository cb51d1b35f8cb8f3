package tariff.auction;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.AreaId;
import tariff.auction.market.DemandCurves;
import tariff.auction.market.Product;
import tariff.auction.market.Products;
import tariff.model.Quantity;
import tariff.model.Rational;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.Value;

/**
 * The inputs that one auction hands to the next auction of the same delivery year.
 *
 * <p>The rules decide most of them: a value named {@code next_x} becomes the next auction's input
 * {@code x}. The engine adds, for each product limit, the MW committed under it so far.
 */
public record Carryover(Map<AreaId, Map<String, Value>> inputsByArea) {

  /**
   * Derives what is handed on.
   *
   * @param query the rules, which can see the auction's results
   */
  static Carryover of(AuctionOutcome outcome, Products products, RuleQuery query) {
    DemandCurves curves = outcome.prices().curves();
    Map<AreaId, Map<String, Value>> inputsByArea = new HashMap<>();
    for (AreaCurve area : curves.areas()) {
      Map<String, Value> inputs = nextValues(area.area(), query);
      for (Map.Entry<String, Set<Product>> group : products.groups().entrySet()) {
        String name = EngineContract.COMMITTED_PREFIX + group.getKey();
        Optional<Rational> before =
            outcome.isIncremental()
                ? query.findValue(area.area(), name).map(Value::amount)
                : Optional.of(Rational.ZERO);
        before
            .map(mw -> mw.plus(outcome.netMw(area.id(), group.getValue())))
            .ifPresent(
                mw -> inputs.put(name, new Value.NumberValue(new Quantity(mw, curves.mwUnit()))));
      }
      inputsByArea.put(area.id(), Collections.unmodifiableMap(inputs));
    }
    return new Carryover(Map.copyOf(inputsByArea));
  }

  private static Map<String, Value> nextValues(Member area, RuleQuery query) {
    Map<String, Value> values = new TreeMap<>();
    for (Provision provision : query.rules().provisionIndex().values(ProvisionKey.AREA)) {
      String name = provision.key().name();
      if (name.startsWith(EngineContract.NEXT_PREFIX)) {
        String input = name.substring(EngineContract.NEXT_PREFIX.length());
        query.findValue(area, name).ifPresent(value -> values.put(input, value));
      }
    }
    return values;
  }

  Map<String, Value> forArea(AreaId area) {
    return requireNonNull(inputsByArea.get(area));
  }
}
