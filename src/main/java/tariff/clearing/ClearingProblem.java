package tariff.clearing;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The input to one clearing of the market: its areas, offers, minimum blocks and product limits.
 *
 * <p>Each area and each limit is a <em>constraint</em>, which has a shadow price. Constraints are
 * numbered from 0, the areas first and then the limits. Quantities are in MW. All prices share one
 * unit, which for PJM is $/MW-day.
 *
 * @param areas the areas, with the root first and each parent before its children
 * @param blocks the minimum blocks, in the order in which they are preferred at equal cost
 */
public record ClearingProblem(
    List<Area> areas, List<Offer> offers, List<Block> blocks, List<Limit> limits) {
  /** Returns whether area {@code inner} is area {@code outer} or is nested in it at any depth. */
  public boolean isWithin(int inner, int outer) {
    int area = inner;
    while (area > outer) {
      area = areas.get(area).parent();
    }
    return area == outer;
  }

  public int constraintCount() {
    return areas.size() + limits.size();
  }

  Constraint constraint(int index) {
    if (index >= areas.size()) {
      return Constraint.of(limits.get(index - areas.size()));
    }
    return new Constraint(index, null, areas.get(index).curve(), areas.get(index).importLimit());
  }

  /**
   * Returns whether offers with this key count toward a constraint, and so are paid its shadow
   * price. An upgrade counts only in the areas that contain its destination but not its source.
   */
  public boolean countsIn(int constraint, PricingKey pricingKey) {
    if (constraint < areas.size()) {
      return isWithin(pricingKey.area(), constraint)
          && !(pricingKey.isUpgrade() && isWithin(pricingKey.sourceArea(), constraint));
    }
    Limit limit = limits.get(constraint - areas.size());
    return !pricingKey.isUpgrade()
        && limit.products().contains(pricingKey.product())
        && isWithin(pricingKey.area(), limit.area());
  }

  /**
   * Returns the constraints whose shadow prices add up to the price on this constraint's curve.
   * These are the areas and product minimums that cover all of its offers, including the constraint
   * itself unless it is a maximum.
   */
  List<Integer> enclosingConstraints(int index) {
    Constraint inner = constraint(index);
    return IntStream.range(0, constraintCount())
        .filter(
            other -> {
              Constraint outer = constraint(other);
              return outer.curve() != null
                  && isWithin(inner.area(), outer.area())
                  && (outer.products() == null
                      || (inner.products() != null
                          && outer.products().containsAll(inner.products())));
            })
        .boxed()
        .toList();
  }
}
