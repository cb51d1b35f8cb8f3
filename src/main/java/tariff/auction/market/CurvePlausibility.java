package tariff.auction.market;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.Location;
import tariff.model.Rational;
import tariff.rules.ast.Bound;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.contract.FileFigure;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.Value;

/**
 * Holds the points of computed curves to the ranges that the rules expect for {@code point_share}
 * and {@code point_price}. A point outside them is most often a slip such as 106 for 106%.
 */
public final class CurvePlausibility {
  private CurvePlausibility() {}

  /**
   * Returns a warning at the provision of each implausible point, for the first area that has it.
   */
  public static List<Diagnostic> check(DemandCurves curves, RuleQuery query) {
    ProvisionIndex index = curves.rules().provisionIndex();
    List<Bound> shares = FileFigure.POINT_SHARE.expectedRange(index);
    List<Bound> prices = FileFigure.POINT_PRICE.expectedRange(index);
    Map<Location, Diagnostic> warnings = new LinkedHashMap<>();
    for (AreaCurve area : curves.areas()) {
      Optional<Rational> requirement =
          shares.isEmpty() ? Optional.empty() : requirementOf(area, query);
      for (Value.PointValue point : area.points()) {
        Optional<Rational> share =
            requirement.map(point.mw().amount()::dividedBy).filter(each -> !allows(shares, each));
        String finding = "";
        if (share.isPresent()) {
          finding =
              "at %s MW, which is %s%% of its requirement. The rules expect %s"
                  .formatted(
                      point.mw().amount().toDecimal(1),
                      share.get().times(Rational.of(100)).toDecimal(1),
                      Bound.describe(shares));
        } else if (!allows(prices, point.price().amount())) {
          finding =
              "at a price of %s. The rules expect %s"
                  .formatted(point.price().amount().toDecimal(2), Bound.describe(prices));
        }
        if (!finding.isEmpty()) {
          Provision source = provisionOf(point, index);
          warnings.putIfAbsent(
              source.location(),
              new Diagnostic(
                  source.location(),
                  "%s puts a point of %s's curve %s. Check its formula and its inputs."
                      .formatted(source.filing().docket(), area.area().name(), finding)));
        }
      }
    }
    return List.copyOf(warnings.values());
  }

  private static Optional<Rational> requirementOf(AreaCurve area, RuleQuery query) {
    return query.defines(area.area(), EngineContract.TARGET_CAPACITY)
        ? Optional.of(query.peek(area.area(), EngineContract.TARGET_CAPACITY).value())
            .filter(Value::isKnown)
            .map(Value::amount)
            .filter(mw -> mw.signum() > 0)
        : Optional.empty();
  }

  private static boolean allows(List<Bound> bounds, Rational amount) {
    return bounds.stream().allMatch(bound -> bound.allows(amount));
  }

  /** A point that is written inside a curve's formula has no provision of its own. */
  private static Provision provisionOf(Value.PointValue point, ProvisionIndex index) {
    return index
        .resolve(ProvisionKey.AREA, point.name())
        .or(() -> index.resolve(ProvisionKey.AREA, EngineContract.CURVE))
        .orElseThrow();
  }
}
