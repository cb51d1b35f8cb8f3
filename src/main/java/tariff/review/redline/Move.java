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
import tariff.auction.market.Curves;
import tariff.model.Quantity;
import tariff.model.Rational;
import tariff.model.Unit;
import tariff.rules.ast.Body;
import tariff.rules.ast.Member;
import tariff.rules.contract.Outputs;
import tariff.rules.evaluation.Basis;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Slot;
import tariff.rules.evaluation.Value;

/**
 * A value that comes out otherwise under two states of the rules.
 *
 * @param before null where there was none
 * @param after null where there is none
 */
public record Move(Member member, String name, @Nullable Value before, @Nullable Value after) {
  /** Every value that moves: each area's, from the root inward, then the others. */
  public static List<Move> between(Map<Slot, Value> before, Map<Slot, Value> after) {
    return Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .map(slot -> new Move(slot.member(), slot.name(), before.get(slot), after.get(slot)))
        .filter(move -> !Objects.equals(bare(move.before), bare(move.after)))
        .toList();
  }

  private static @Nullable Object bare(@Nullable Value value) {
    return value instanceof Value.Line line ? line.curve() : value;
  }

  /** What the curves are made from and come to; with an auction, what it pays as well. */
  public static Map<Slot, Value> values(Curves curves, @Nullable Auction auction) {
    Map<Slot, Value> values = new LinkedHashMap<>();
    Basis basis = curves.basis();
    for (int i = 0; i < curves.areas().size(); i++) {
      AreaCurve area = curves.areas().get(i);
      Member member = area.area();
      if (auction != null) {
        values.put(
            new Slot(member, "price"), amount(auction.awards().price(i), curves.priceUnit()));
        values.put(new Slot(member, "cleared_mw"), amount(auction.clearedIn(i), curves.mwUnit()));
        values.put(
            new Slot(member, "annual_revenue"),
            amount(
                auction.annualRevenue(i),
                curves.priceUnit().currency().dividedBy(Unit.parse("year"))));
      }
      if (auction instanceof IncrementalAuction incremental) {
        values.put(
            new Slot(member, "operator_mw"), amount(incremental.operatorMw(i), curves.mwUnit()));
      }
      values.put(
          new Slot(member, "top_price"), amount(area.curve().topPrice(), curves.priceUnit()));
      basis.valuesOf(member).forEach(value -> add(value, values));
    }
    basis.values().values().forEach(value -> add(value, values));
    return values;
  }

  /** An input is the same on both sides, though only one may use it. */
  private static void add(Derivation derived, Map<Slot, Value> values) {
    if (derived.provision() != null
        && (derived.provision().body() instanceof Body.Input
            || derived.label().startsWith(Outputs.NEXT_PREFIX))) {
      return;
    }
    if (derived.value() instanceof Value.Point point) {
      values.put(
          new Slot(derived.member(), derived.label() + " price"), new Value.Amount(point.price()));
      values.put(new Slot(derived.member(), derived.label() + " mw"), new Value.Amount(point.mw()));
    } else {
      values.putIfAbsent(derived.slot(), derived.value());
    }
  }

  private static Value amount(Rational amount, Unit unit) {
    return new Value.Amount(new Quantity(amount, unit));
  }
}
