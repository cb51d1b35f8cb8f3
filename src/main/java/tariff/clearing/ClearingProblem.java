package tariff.clearing;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Everything that one clearing takes. Its constraints are numbered: the areas, then the limits.
 *
 * @param blocks in the order in which they are preferred at equal cost
 */
public record ClearingProblem(
    List<Area> areas, List<Offer> offers, List<Block> blocks, List<Limit> limits) {
  /** Whether the first area is the second, or lies in it. */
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

  /** Whether offers of this kind count in a constraint, and so get its shadow price. */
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
   * The constraints, itself included, whose shadow prices make up the price on a constraint's
   * curve.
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
