package tariff.clearing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tariff.model.Curve;
import tariff.model.Rational;

/**
 * Clears flexible offers in nested areas. An area's curve gives its whole price, not an adder, so
 * the innermost areas clear first and what they buy stands as a lower bound in those around them.
 */
final class NestedClearing {
  /** Levels left to the solver; those far from the margin are settled by bisection. */
  private static final int WINDOW = 16;

  private final List<Area> areas;
  private final List<Offer> offers;
  private final MeritOrder order;
  private final List<List<Integer>> inside = new ArrayList<>();
  private final Cutoff[] cutoffs;
  private final Rational[] ownCleared;
  private final Rational[] prices;

  private NestedClearing(List<Area> areas, List<Offer> offers) {
    this.areas = areas;
    this.offers = offers;
    order = new MeritOrder(offers, areas.size(), Offer::area);
    cutoffs = new Cutoff[areas.size()];
    ownCleared = new Rational[areas.size()];
    prices = new Rational[areas.size()];
    Arrays.fill(cutoffs, Cutoff.below(0));
    Arrays.fill(ownCleared, Rational.ZERO);
    for (int area = 0; area < areas.size(); area++) {
      inside.add(new ArrayList<>());
      for (int outer = area; outer >= 0; outer = areas.get(outer).parent()) {
        inside.get(outer).add(area);
      }
    }
  }

  static NestedClearing of(List<Area> areas, List<Offer> offers) {
    NestedClearing clearing = new NestedClearing(areas, offers);
    for (int area = areas.size() - 1; area >= 0; area--) {
      clearing.clear(area);
    }
    for (int area = 1; area < areas.size(); area++) {
      clearing.prices[area] = clearing.prices[area].max(clearing.prices[areas.get(area).parent()]);
    }
    return clearing;
  }

  /** The result, with no shadow price for as many limits. */
  Equilibrium equilibrium(int limits) {
    Stream<Rational> adders =
        IntStream.range(0, areas.size())
            .mapToObj(
                area ->
                    area == 0 ? prices[0] : prices[area].minus(prices[areas.get(area).parent()]));
    return new Equilibrium(
        Stream.concat(adders, Collections.nCopies(limits, Rational.ZERO).stream()).toList(),
        offer -> cutoffs[offers.get(offer).area()].shareOf(order.levelOf(offer)));
  }

  private Rational clearedIn(int area) {
    return Rational.sum(inside.get(area).stream().map(inner -> ownCleared[inner]));
  }

  private void clear(int area) {
    Cutoff cutoff = cutoff(area);
    int next = Integer.MAX_VALUE;
    for (int inner : inside.get(area)) {
      if (cutoff.isAbove(cutoffs[inner])) {
        cutoffs[inner] = cutoff;
        ownCleared[inner] = order.stack(inner).cleared(cutoff);
      }
      next = Math.min(next, order.stack(inner).next(cutoffs[inner].level()));
    }
    // The marginal offer's price; with none, the curve's, but not above the next offer.
    Area own = areas.get(area);
    Rational onCurve = own.curve().highestPriceAt(clearedIn(area).plus(own.importLimit()));
    prices[area] = next == Integer.MAX_VALUE ? onCurve : onCurve.min(order.price(next));
  }

  private Cutoff cutoff(int area) {
    Curve curve = areas.get(area).curve();
    int low = 0;
    int high = order.levels();
    while (high - low > WINDOW) {
      int middle = (low + high) >>> 1;
      Rational supply = supplyBelow(area, middle);
      if (curve.demandAt(order.price(middle - 1)).filter(supply::isAbove).isPresent()) {
        high = middle;
      } else {
        low = middle;
      }
    }
    List<IntersectionSolver.Step> steps = new ArrayList<>();
    List<Integer> levels = new ArrayList<>();
    Rational from = supplyBelow(area, low);
    for (int level = low; level < high; level++) {
      Rational to = supplyBelow(area, level + 1);
      if (to.isAbove(from)) {
        steps.add(new IntersectionSolver.Step(order.price(level), from, to));
        levels.add(level);
      }
      from = to;
    }
    Cutoff cutoff = Cutoff.below(low);
    if (!steps.isEmpty()) {
      Rational quantity = IntersectionSolver.quantity(curve, steps);
      for (int i = 0; i < steps.size() && steps.get(i).from().isBelow(quantity); i++) {
        int level = levels.get(i);
        cutoff =
            steps.get(i).to().isAbove(quantity)
                ? new Cutoff(level, share(area, level, quantity.minus(steps.get(i).from())))
                : Cutoff.below(level + 1);
      }
    }
    return cutoff;
  }

  /** Imports, what inner areas have bought, and all other offers cheaper than this level. */
  private Rational supplyBelow(int area, int level) {
    BigDecimal offered = BigDecimal.ZERO;
    Rational bought = areas.get(area).importLimit();
    for (int inner : inside.get(area)) {
      if (level > cutoffs[inner].level()) {
        offered = offered.add(order.stack(inner).below(level));
      } else {
        bought = bought.plus(ownCleared[inner]);
      }
    }
    return bought.plus(Rational.of(offered));
  }

  /**
   * The one share that offers at this level get when {@code more} MW of it clear. Those that an
   * inner area has taken further keep what they have.
   */
  private Rational share(int area, int level, Rational more) {
    List<Integer> sharing = new ArrayList<>(inside.get(area));
    sharing.removeIf(inner -> order.stack(inner).at(level).signum() == 0);
    sharing.sort(Comparator.comparing(inner -> cutoffs[inner].shareOf(level)));
    Rational offered = Rational.ZERO;
    Rational cleared = more;
    for (int inner : sharing) {
      Rational had = cutoffs[inner].shareOf(level);
      if (offered.signum() > 0 && !cleared.isAbove(had.times(offered))) {
        break;
      }
      Rational mw = Rational.of(order.stack(inner).at(level));
      offered = offered.plus(mw);
      cleared = cleared.plus(had.times(mw));
    }
    return cleared.dividedBy(offered);
  }
}
