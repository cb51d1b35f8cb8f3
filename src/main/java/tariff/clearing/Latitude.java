package tariff.clearing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What can differ from the flexible clearing within a budget. Each MW moved costs the gap between
 * its offer and its price, so only offers near a margin can move, and only such blocks are open.
 */
final class Latitude {
  private final Allocation flexible;
  private final Market market;
  private final double budget;
  private final BitSet accepted = new BitSet();
  private final BitSet open = new BitSet();
  private final Map<Kind, Double> prices = new HashMap<>();

  /** The offers of one kind and price, and how far their cleared MW can fall and rise. */
  record Level(Kind kind, double price, double down, double up, double room) {}

  Latitude(Allocation flexible, double budget) {
    this.flexible = flexible;
    this.market = flexible.market();
    this.budget = budget;
    List<Block> blocks = market.blocks();
    double[] refusing = new double[blocks.size()];
    double[] accepting = new double[blocks.size()];
    for (int i = 0; i < blocks.size(); i++) {
      double surplus =
          blocks.get(i).offers().stream()
              .mapToDouble(
                  offer -> Math.max(0, -gap(offer)) * market.offers().get(offer).mw().doubleValue())
              .sum();
      for (int each = i; each >= 0; each = blocks.get(each).after()) {
        Block needed = blocks.get(each);
        refusing[each] += surplus;
        accepting[i] +=
            needed.minimum().doubleValue()
                * Math.min(
                    Math.max(0, gap(needed.offer())),
                    market.offers().get(needed.offer()).price().doubleValue());
      }
    }
    for (int i = 0; i < blocks.size(); i++) {
      accepted.set(
          i,
          refusing[i] > budget || market.offers().get(blocks.get(i).offer()).price().signum() == 0);
      open.set(i, !accepted.get(i) && accepting[i] <= budget);
    }
  }

  /** The blocks that every choice within the budget accepts. */
  BitSet accepted() {
    return accepted;
  }

  BitSet open() {
    return open;
  }

  /** An offer's price less what it is paid in the flexible clearing. */
  double gap(int offer) {
    return gap(market.offers().get(offer).kind(), market.offers().get(offer).price().doubleValue());
  }

  double gap(Kind kind, double price) {
    double gap = price - prices.computeIfAbsent(kind, unused -> flexible.price(kind).toDouble());
    return Math.abs(gap) < 1e-8 ? 0 : gap;
  }

  /** The offers that can move, other than those of open or refused blocks. */
  List<Level> levels() {
    BitSet apart = new BitSet();
    IntStream.range(0, market.blocks().size())
        .filter(i -> !accepted.get(i))
        .forEach(i -> market.blocks().get(i).offers().forEach(apart::set));
    Map<Kind, NavigableMap<Double, double[]>> stacks = new TreeMap<>(Kind.ORDER);
    for (int i = apart.nextClearBit(0); i < market.offers().size(); i = apart.nextClearBit(i + 1)) {
      Offer offer = market.offers().get(i);
      double mw = offer.mw().doubleValue();
      double gap = gap(i);
      double cleared = gap == 0 ? flexible.cleared(i).toDouble() : gap < 0 ? mw : 0;
      double[] sums =
          stacks
              .computeIfAbsent(offer.kind(), unused -> new TreeMap<>())
              .computeIfAbsent(offer.price().doubleValue(), unused -> new double[2]);
      sums[0] += cleared;
      sums[1] += Math.max(0, mw - cleared);
    }
    List<Level> levels = new ArrayList<>();
    stacks.forEach(
        (kind, stack) -> {
          stack.forEach(
              (price, sums) -> {
                if (gap(kind, price) == 0) {
                  levels.add(new Level(kind, price, sums[0], sums[1], sums[1]));
                }
              });
          outward(kind, stack, 1, levels);
          outward(kind, stack.descendingMap(), -1, levels);
        });
    return levels;
  }

  /** Offers move in merit order, so those nearer the margin use up the budget first. */
  private void outward(Kind kind, Map<Double, double[]> stack, int way, List<Level> levels) {
    double left = budget;
    for (Map.Entry<Double, double[]> level : stack.entrySet()) {
      double gap = way * gap(kind, level.getKey());
      if (gap > 0 && left > 0) {
        double mw = level.getValue()[way > 0 ? 1 : 0];
        double reach = Math.min(mw, left / gap);
        levels.add(
            new Level(
                kind,
                level.getKey(),
                way > 0 ? 0 : reach,
                way > 0 ? reach : 0,
                level.getValue()[1]));
        left -= gap * mw;
      }
    }
  }
}
