package tariff.clearing.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tariff.clearing.problem.Area;
import tariff.clearing.problem.Offer;
import tariff.model.Curve;
import tariff.model.Rational;

/**
 * Clears flexible offers in a tree of nested areas, each with a demand curve and an import limit.
 * It handles no product limits, upgrades or minimum blocks.
 *
 * <p>The method is a bottom-up decomposition of the tree, with a merit-order (greedy) clearing in
 * each area. The innermost areas clear first, and what they buy is a lower bound in the areas
 * around them. In each area, bisection finds the level at which supply meets the curve. A final
 * top-down pass raises each area's price to at least its parent's. Offers at the same price share
 * pro rata (Attachment DD, section 5.12(d)(1)).
 *
 * <p>The answer is exact because an area's curve gives its whole price, not an adder. A higher
 * price outside can make more of the area's offers clear, but never fewer, so no step has to be
 * undone. Every price and quantity is a rational number.
 */
final class NestedClearing {

  private final List<Area> areas;
  private final List<Offer> offers;
  private final MeritOrder meritOrder;

  /** For each area, the area itself and all the areas nested in it. */
  private final List<List<Integer>> subtrees = new ArrayList<>();

  private final Cutoff[] cutoffs;

  /** For each area, the MW cleared from its own offers, excluding those of nested areas. */
  private final Rational[] ownCleared;

  private final Rational[] prices;

  private NestedClearing(List<Area> areas, List<Offer> offers, MeritOrder meritOrder) {
    this.areas = areas;
    this.offers = offers;
    this.meritOrder = meritOrder;
    cutoffs = new Cutoff[areas.size()];
    ownCleared = new Rational[areas.size()];
    prices = new Rational[areas.size()];
    Arrays.fill(cutoffs, Cutoff.below(0));
    Arrays.fill(ownCleared, Rational.ZERO);
    for (int area = 0; area < areas.size(); area++) {
      subtrees.add(new ArrayList<>());
      for (int outer = area; outer >= 0; outer = areas.get(outer).parent()) {
        subtrees.get(outer).add(area);
      }
    }
  }

  static NestedClearing solve(List<Area> areas, List<Offer> offers) {
    NestedClearing clearing =
        new NestedClearing(areas, offers, MeritOrder.of(offers, areas.size(), Offer::area));
    for (int area = areas.size() - 1; area >= 0; area--) {
      clearing.clearArea(area);
    }
    for (int area = 1; area < areas.size(); area++) {
      clearing.prices[area] = clearing.prices[area].max(clearing.prices[areas.get(area).parent()]);
    }
    return clearing;
  }

  /** Returns the result, with a shadow price of zero for each of the given number of limits. */
  Equilibrium equilibrium(int limitCount) {
    Stream<Rational> adders =
        IntStream.range(0, areas.size())
            .mapToObj(
                area ->
                    area == 0 ? prices[0] : prices[area].minus(prices[areas.get(area).parent()]));
    return new Equilibrium(
        Stream.concat(adders, Collections.nCopies(limitCount, Rational.ZERO).stream()).toList(),
        offer -> cutoffs[offers.get(offer).area()].shareOf(meritOrder.levelOf(offer)));
  }

  private Rational clearedIn(int area) {
    return Rational.sum(subtrees.get(area).stream().map(inner -> ownCleared[inner]));
  }

  /** Clears one area against its own curve. The areas nested in it must have been cleared. */
  private void clearArea(int area) {
    Cutoff cutoff = findCutoff(area);
    int next = Integer.MAX_VALUE;
    for (int inner : subtrees.get(area)) {
      if (cutoff.isAbove(cutoffs[inner])) {
        cutoffs[inner] = cutoff;
        ownCleared[inner] = meritOrder.stack(inner).clearedMw(cutoff);
      }
      next = Math.min(next, meritOrder.stack(inner).nextLevel(cutoffs[inner].level()));
    }
    // A partly cleared offer sets the price. If there is none, the curve sets it, but no higher
    // than the next uncleared offer.
    Area own = areas.get(area);
    Rational curvePrice = own.curve().highestPriceAt(clearedIn(area).plus(own.importLimit()));
    prices[area] = next == Integer.MAX_VALUE ? curvePrice : curvePrice.min(meritOrder.price(next));
  }

  /** Finds the point in the merit order at which the area's supply meets its curve. */
  private Cutoff findCutoff(int area) {
    Curve curve = areas.get(area).curve();
    int low = 0;
    int high = meritOrder.levelCount() + 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      Rational supply = supplyBelow(area, middle);
      if (curve.demandAt(meritOrder.price(middle - 1)).filter(supply::isAbove).isPresent()) {
        high = middle;
      } else {
        low = middle;
      }
    }
    if (low == meritOrder.levelCount()) {
      return Cutoff.below(low);
    }
    Rational room =
        curve.demandAt(meritOrder.price(low)).orElseThrow().minus(supplyBelow(area, low));
    return room.signum() > 0 ? new Cutoff(low, proRataShare(area, low, room)) : Cutoff.below(low);
  }

  /**
   * Returns the area's supply below a level, in MW: its import limit, what nested areas have
   * already bought, and all its other offers at lower levels.
   */
  private Rational supplyBelow(int area, int level) {
    BigDecimal offered = BigDecimal.ZERO;
    Rational bought = areas.get(area).importLimit();
    for (int inner : subtrees.get(area)) {
      if (level > cutoffs[inner].level()) {
        offered = offered.add(meritOrder.stack(inner).mwBelow(level));
      } else {
        bought = bought.plus(ownCleared[inner]);
      }
    }
    return bought.plus(Rational.of(offered));
  }

  /**
   * Returns the pro rata share that offers at this level clear when {@code extraMw} more of the
   * level is bought. Offers that already cleared a larger share in a nested area keep that share.
   */
  private Rational proRataShare(int area, int level, Rational extraMw) {
    List<Integer> sharing = new ArrayList<>(subtrees.get(area));
    sharing.removeIf(inner -> meritOrder.stack(inner).mwAt(level).signum() == 0);
    sharing.sort(Comparator.comparing(inner -> cutoffs[inner].shareOf(level)));
    Rational offered = Rational.ZERO;
    Rational cleared = extraMw;
    for (int inner : sharing) {
      Rational priorShare = cutoffs[inner].shareOf(level);
      if (offered.signum() > 0 && !cleared.isAbove(priorShare.times(offered))) {
        break;
      }
      Rational mw = Rational.of(meritOrder.stack(inner).mwAt(level));
      offered = offered.plus(mw);
      cleared = cleared.plus(priorShare.times(mw));
    }
    return cleared.dividedBy(offered);
  }
}
