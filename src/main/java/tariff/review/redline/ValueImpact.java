package tariff.review.redline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.auction.Auction;
import tariff.auction.IncrementalAuction;
import tariff.auction.market.AreaCurve;
import tariff.auction.market.DemandCurves;
import tariff.model.Quantity;
import tariff.model.Rational;
import tariff.model.Unit;
import tariff.rules.ast.Body;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.Value;
import tariff.rules.evaluation.ValueKey;

/**
 * A value, such as an area's Net CONE or clearing price, that differs between two versions of the
 * rules for the same inputs.
 *
 * @param before the value under the old rules; null if they do not produce it
 * @param after the value under the new rules; null if they do not produce it
 */
public record ValueImpact(
    Member member, String name, @Nullable Value before, @Nullable Value after) {
  /**
   * Compares two results of {@link #collectValues}, and returns the values that differ, in order.
   */
  public static List<ValueImpact> between(Map<ValueKey, Value> before, Map<ValueKey, Value> after) {
    return Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .map(
            valueKey ->
                new ValueImpact(
                    valueKey.member(), valueKey.name(), before.get(valueKey), after.get(valueKey)))
        .filter(
            impact -> !Objects.equals(comparisonKey(impact.before), comparisonKey(impact.after)))
        .toList();
  }

  /** Curves are compared by their final shape, not by the points that they were drawn through. */
  private static @Nullable Object comparisonKey(@Nullable Value value) {
    return value instanceof Value.CurveValue curveValue ? curveValue.curve() : value;
  }

  /**
   * Collects the values to compare under one version of the rules: the curves, the values that they
   * are derived from and, if there is an auction, its prices, cleared MW and revenues. Each area's
   * values come first, from the root inward, and then all others.
   */
  public static Map<ValueKey, Value> collectValues(
      DemandCurves curves, @Nullable Auction auction, Lineage lineage) {
    Map<ValueKey, Value> values = new LinkedHashMap<>();
    for (AreaCurve area : curves.areas()) {
      Member member = area.area();
      if (auction != null) {
        values.put(
            new ValueKey(member, "price"),
            numberValue(auction.settlement().prices().price(area.id()), curves.priceUnit()));
        values.put(
            new ValueKey(member, "cleared_mw"),
            numberValue(auction.clearedIn(area.id()), curves.mwUnit()));
        values.put(
            new ValueKey(member, "annual_revenue"),
            numberValue(
                auction.annualRevenue(area.id()),
                curves.priceUnit().currency().dividedBy(Unit.YEAR)));
      }
      if (auction instanceof IncrementalAuction incremental) {
        values.put(
            new ValueKey(member, "operator_mw"),
            numberValue(incremental.operatorMw(area.id()), curves.mwUnit()));
      }
      values.put(
          new ValueKey(member, "top_price"),
          numberValue(area.curve().topPrice(), curves.priceUnit()));
      lineage.valuesOf(member).forEach(value -> addDerived(value, values));
    }
    lineage.values().values().forEach(value -> addDerived(value, values));
    return values;
  }

  /**
   * Adds a value, splitting a point into its price and MW. Values carried to the next auction are
   * skipped. So are inputs, which would show as a change if only one version used them, the values
   * of single offers, and the steps of the built-in rules.
   */
  private static void addDerived(Derivation derived, Map<ValueKey, Value> values) {
    if (derived.provision() != null
        && (derived.provision().body() instanceof Body.Input
            || derived.member().scope().equals(ProvisionKey.OFFER)
            || (derived.provision().filing().isBuiltIn()
                && EngineContract.find(derived.label()).isEmpty())
            || derived.label().startsWith(EngineContract.NEXT_PREFIX))) {
      return;
    }
    if (derived.value() instanceof Value.PointValue point) {
      values.put(
          new ValueKey(derived.member(), derived.label() + " price"),
          new Value.NumberValue(point.price()));
      values.put(
          new ValueKey(derived.member(), derived.label() + " mw"),
          new Value.NumberValue(point.mw()));
    } else {
      values.putIfAbsent(derived.valueKey(), derived.value());
    }
  }

  private static Value numberValue(Rational amount, Unit unit) {
    return new Value.NumberValue(new Quantity(amount, unit));
  }
}
