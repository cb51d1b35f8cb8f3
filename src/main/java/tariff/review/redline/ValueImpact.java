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
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.Value;
import tariff.rules.evaluation.ValueKey;

/**
 * A value that comes out otherwise under two states of the rules.
 *
 * @param before null where there was none
 * @param after null where there is none
 */
public record ValueImpact(
    Member member, String name, @Nullable Value before, @Nullable Value after) {
  /** Every value that moves: each area's, from the root inward, then the others. */
  public static List<ValueImpact> between(Map<ValueKey, Value> before, Map<ValueKey, Value> after) {
    return Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .map(
            valueKey ->
                new ValueImpact(
                    valueKey.member(), valueKey.name(), before.get(valueKey), after.get(valueKey)))
        .filter(impact -> !Objects.equals(bare(impact.before), bare(impact.after)))
        .toList();
  }

  private static @Nullable Object bare(@Nullable Value value) {
    return value instanceof Value.CurveValue line ? line.curve() : value;
  }

  /** What the curves are made from and come to; with an auction, what it pays as well. */
  public static Map<ValueKey, Value> values(
      DemandCurves curves, @Nullable Auction auction, Lineage lineage) {
    Map<ValueKey, Value> values = new LinkedHashMap<>();
    for (AreaCurve area : curves.areas()) {
      Member member = area.area();
      if (auction != null) {
        values.put(
            new ValueKey(member, "price"),
            amount(auction.settlement().price(area.id()), curves.priceUnit()));
        values.put(
            new ValueKey(member, "cleared_mw"),
            amount(auction.clearedIn(area.id()), curves.mwUnit()));
        values.put(
            new ValueKey(member, "annual_revenue"),
            amount(
                auction.annualRevenue(area.id()),
                curves.priceUnit().currency().dividedBy(Unit.parse("year"))));
      }
      if (auction instanceof IncrementalAuction incremental) {
        values.put(
            new ValueKey(member, "operator_mw"),
            amount(incremental.operatorMw(area.id()), curves.mwUnit()));
      }
      values.put(
          new ValueKey(member, "top_price"), amount(area.curve().topPrice(), curves.priceUnit()));
      lineage.valuesOf(member).forEach(value -> add(value, values));
    }
    lineage.values().values().forEach(value -> add(value, values));
    return values;
  }

  /** An input is the same on both sides, though only one may use it. */
  private static void add(Derivation derived, Map<ValueKey, Value> values) {
    if (derived.provision() != null
        && (derived.provision().body() instanceof Body.Input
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

  private static Value amount(Rational amount, Unit unit) {
    return new Value.NumberValue(new Quantity(amount, unit));
  }
}
