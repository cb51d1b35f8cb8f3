package tariff.clearing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import tariff.model.Rational;

/** All offers ranked by price. Offers at one price and turn make a level; levels count from 0. */
final class MeritOrder {
  private final List<Rung> rungs = new ArrayList<>();
  private final List<Stack> stacks = new ArrayList<>();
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
      stacks.add(new Stack());
    }
    long[] order = order(offers);
    levelOf = new int[offers.size()];
    for (long entry : order) {
      Offer offer = offers.get((int) entry);
      Rung rung = new Rung(offer.price(), offer.first());
      if (rungs.isEmpty() || rungs.get(rungs.size() - 1).compareTo(rung) != 0) {
        rungs.add(rung);
      }
      levelOf[(int) entry] = rungs.size() - 1;
      if (offer.mw().signum() > 0) {
        stacks.get(stackOf.applyAsInt(offer)).add(rungs.size() - 1, offer.mw());
      }
    }
  }

  /** The offers' positions in merit order, each in the low half of a long. */
  private static long[] order(List<Offer> offers) {
    long[] order = new long[offers.size()];
    for (int i = 0; i < order.length; i++) {
      Offer offer = offers.get(i);
      // Real prices are a few digits long, and whole numbers sort many times faster.
      if (offer.price().scale() > 4 || offer.price().precision() - offer.price().scale() > 5) {
        return IntStream.range(0, order.length)
            .boxed()
            .sorted(
                Comparator.comparing(j -> new Rung(offers.get(j).price(), offers.get(j).first())))
            .mapToLong(j -> j)
            .toArray();
      }
      order[i] =
          ((2 * offer.price().movePointRight(4).longValue() + (offer.first() ? 0 : 1)) << 32) | i;
    }
    Arrays.sort(order);
    return order;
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

  Stack stack(int index) {
    return stacks.get(index);
  }
}
