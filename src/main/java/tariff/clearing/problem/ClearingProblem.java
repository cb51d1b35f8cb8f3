package tariff.clearing.problem;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import tariff.model.Rational;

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

  /** Returns an area and the areas nested in it, each parent before its children. */
  public IntStream areasWithin(int outer) {
    return IntStream.range(outer, areas.size()).filter(area -> isWithin(area, outer));
  }

  /** Returns the limit that has this number among the constraints. */
  public Limit limitAt(int constraint) {
    return limits.get(constraint - areas.size());
  }

  /** Returns the constraints whose totals the offers with this key change. */
  public IntStream constraintsOf(PricingKey key) {
    return IntStream.range(0, constraintCount()).filter(index -> coefficient(index, key) != 0);
  }

  /**
   * Returns whether offers with this key count toward a constraint, and so earn its shadow price.
   */
  public boolean countsIn(int constraint, PricingKey key) {
    return coefficient(constraint, key) > 0;
  }

  /**
   * Returns what one MW of a key adds to a constraint's total: 1, 0, or -1 for seasonal MW in the
   * limit on matched MW. An upgrade counts only in the areas that contain its destination but not
   * its source.
   */
  public int coefficient(int constraint, PricingKey key) {
    Limit limit = constraint < areas.size() ? null : limitAt(constraint);
    int area = limit == null ? constraint : limit.area();
    if (!isWithin(key.area(), area)) {
      return 0;
    }
    return switch (key.season()) {
      case SUMMER, WINTER -> limit != null && limit.season() == key.season() ? -1 : 0;
      case MATCHED ->
          key.area() == area && (limit == null || limit.season().isPartOfYear()) ? 1 : 0;
      case ANNUAL -> {
        boolean counts =
            limit == null
                ? !(key.isUpgrade() && isWithin(key.sourceArea(), area))
                : !key.isUpgrade() && limit.products().contains(key.product());
        yield counts ? 1 : 0;
      }
    };
  }

  /** Returns the sum of the shadow prices that offers with this key earn. */
  public Rational sumOfAdders(PricingKey key, IntFunction<Rational> adder) {
    return Rational.sum(
        constraintsOf(key).mapToObj(index -> signed(adder.apply(index), index, key)));
  }

  /** Returns the MW that count toward a constraint, given the MW of each key. */
  public Rational total(int constraint, Map<PricingKey, Rational> mwByKey) {
    return Rational.sum(
        mwByKey.entrySet().stream()
            .filter(each -> coefficient(constraint, each.getKey()) != 0)
            .map(each -> signed(each.getValue(), constraint, each.getKey())));
  }

  private Rational signed(Rational amount, int constraint, PricingKey key) {
    return countsIn(constraint, key) ? amount : amount.negate();
  }

  public Constraint constraint(int index) {
    if (index >= areas.size()) {
      return Constraint.of(limitAt(index));
    }
    return new Constraint(index, null, areas.get(index).curve(), areas.get(index).importLimit());
  }

  /**
   * Returns the constraints whose shadow prices add up to the price on this constraint's curve.
   * These are the areas and product minimums that cover all of its offers, including the constraint
   * itself unless it is a maximum.
   */
  public List<Integer> enclosingConstraints(int index) {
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

  /** Returns the highest price that any product is paid in an area. Adders do not stack past it. */
  public Rational priceCeiling(int area) {
    Area own = areas.get(area);
    return own.parent() < 0
        ? own.priceCeiling()
        : own.priceCeiling().max(priceCeiling(own.parent()));
  }

  /** Returns what is paid for a key whose shadow prices add up to this sum. */
  public Rational paidPrice(PricingKey key, Rational sumOfAdders) {
    return key.isUpgrade() || limits.isEmpty()
        ? sumOfAdders
        : sumOfAdders.min(priceCeiling(key.area())).max(Rational.ZERO);
  }

  /**
   * Returns the problem with 0 MW for each offer above its area's price ceiling. Without product
   * limits no price can reach such an offer, and nothing is changed.
   */
  public ClearingProblem withinPriceCeilings() {
    if (limits.isEmpty()) {
      return this;
    }
    List<BigDecimal> ceilings =
        IntStream.range(0, areas.size())
            .mapToObj(area -> priceCeiling(area).toDecimal(0, 16))
            .toList();
    List<Offer> kept =
        offers.stream()
            .map(
                offer ->
                    !offer.pricingKey().isUpgrade()
                            && offer.price().compareTo(ceilings.get(offer.area())) > 0
                        ? offer.withMw(BigDecimal.ZERO)
                        : offer)
            .toList();
    List<Block> cut =
        blocks.stream()
            .map(
                block ->
                    new Block(
                        block.offer(),
                        block.minimum().min(kept.get(block.offer()).mw()),
                        block.dependentOffers(),
                        block.prerequisite()))
            .toList();
    return new ClearingProblem(areas, kept, cut, limits);
  }

  public Offer offerOf(int block) {
    return offers.get(blocks.get(block).offer());
  }
}
