package tariff.clearing;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.model.Vertex;

/**
 * An area or a limit, seen alike: a group of offers whose total has a shadow price.
 *
 * @param products null for an area's own constraint, which takes every product and upgrades too
 * @param curve the demand for the group; null for a maximum
 * @param offset added to the group's total: an area's imports, or less a maximum's MW
 */
record Constraint(
    int area, @Nullable Set<Integer> products, @Nullable Curve curve, Rational offset) {
  static Constraint of(Limit limit) {
    Rational cap = limit.priceCap();
    if (cap == null) {
      return new Constraint(limit.area(), limit.products(), null, limit.mw().negate());
    }
    Curve curve =
        Curve.through(List.of(new Vertex(limit.mw().max(Rational.ZERO), cap))).withVerticalEnd();
    return new Constraint(limit.area(), limit.products(), curve, Rational.ZERO);
  }
}
