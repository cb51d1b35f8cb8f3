package tariff.clearing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import tariff.model.Rational;

/** All offers ranked by price. Offers at one price and turn make a level; levels count from 0. */
final class MeritOrder {
  private final List<Rung> rungs = new ArrayList<>();
  private final List<SupplyStack> stacks = new ArrayList<>();
  private final int[] levelOf;

  private record Rung(BigDecimal price, boolean first) implements Comparable<Rung> {
    @Override
    public int compareTo(Rung other) {
      int byPrice = price.compareTo(other.price);
      return byPrice != 0 ? byPrice : Boolean.compare(other.first, first);
    }
  }

  /** Sums the offers in as many stacks, each in the one that the function names. */
  MeritOrder(List<Offer> offers, int count, ToIntFunction<Offer> stackOf) {
    for (int i = 0; i < count; i++) {
      stacks.add(new SupplyStack());
    }
    long[] order = order(offers);
    levelOf = new int[offers.size()];
    long rank = Long.MIN_VALUE;
    for (long entry : order) {
      Offer offer = offers.get((int) entry);
      if (entry >> 32 != rank) {
        rank = entry >> 32;
        rungs.add(new Rung(offer.price(), offer.hasPriority()));
      }
      levelOf[(int) entry] = rungs.size() - 1;
      if (offer.mw().signum() > 0) {
        stacks.get(stackOf.applyAsInt(offer)).add(rungs.size() - 1, offer.mw());
      }
    }
  }

  /** The offers in merit order: a rank in the high half of each long, a position in the low. */
  private static long[] order(List<Offer> offers) {
    long[] order = new long[offers.size()];
    for (int i = 0; i < order.length; i++) {
      BigDecimal price = offers.get(i).price();
      // Real prices are a few digits long, and whole numbers sort many times faster.
      double near = price.doubleValue();
      if (price.scale() > 4 || Math.abs(near) >= 100_000) {
        return byComparison(offers);
      }
      order[i] =
          ((2 * Math.round(near * 10_000) + (offers.get(i).hasPriority() ? 0 : 1)) << 32) | i;
    }
    Arrays.sort(order);
    return order;
  }

  private static long[] byComparison(List<Offer> offers) {
    List<Rung> own =
        offers.stream().map(offer -> new Rung(offer.price(), offer.hasPriority())).toList();
    List<Rung> ranked = List.copyOf(new TreeSet<>(own));
    return IntStream.range(0, own.size())
        .mapToLong(i -> ((long) Collections.binarySearch(ranked, own.get(i)) << 32) | i)
        .sorted()
        .toArray();
  }

  int levels() {
    return rungs.size();
  }

  Rational price(int level) {
    return Rational.of(rungs.get(level).price);
  }

  BigDecimal decimalPrice(int level) {
    return rungs.get(level).price;
  }

  boolean isFirst(int level) {
    return rungs.get(level).first;
  }

  int levelOf(int offer) {
    return levelOf[offer];
  }

  SupplyStack stack(int index) {
    return stacks.get(index);
  }
}
