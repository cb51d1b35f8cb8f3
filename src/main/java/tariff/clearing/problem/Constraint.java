package tariff.clearing.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.model.Vertex;

/**
 * A common view of an {@link Area} or a {@link Limit}: a group of offers whose total cleared MW has
 * a shadow price.
 *
 * @param area the index of the area that the group lies in
 * @param products the products in the group, or null for an area's own constraint, which covers
 *     every product and also upgrades
 * @param curve the demand for the group, or null for a product maximum
 * @param offset the MW added to the group's total: the import limit for an area, the negated limit
 *     for a maximum, and zero for a minimum
 */
public record Constraint(
    int area, @Nullable Set<Integer> products, @Nullable Curve curve, Rational offset) {
  /** Converts a limit. A minimum becomes a curve that demands its MW at any price up to its cap. */
  static Constraint of(Limit limit) {
    Rational cap = limit.priceCap();
    if (cap == null) {
      return new Constraint(limit.area(), limit.products(), null, limit.mw().negate());
    }
    Vertex firm = limit.firm();
    List<Vertex> points = new ArrayList<>();
    if (firm != null) {
      points.addAll(List.of(firm, new Vertex(firm.mw(), cap)));
    }
    points.add(new Vertex(limit.mw().max(Rational.ZERO), cap));
    Curve curve = Curve.through(points).withVerticalEnd();
    return new Constraint(limit.area(), limit.products(), curve, Rational.ZERO);
  }
}
