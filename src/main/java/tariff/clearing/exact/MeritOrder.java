package tariff.clearing.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.model.Rational;

/**
 * The offers of a market, sorted by price and grouped into levels.
 *
 * <p>A <em>level</em> holds the offers that have the same price and the same priority. Levels are
 * numbered from 0, cheapest first, and at one price the level with priority comes first. The offers
 * are also divided among {@link SupplyStack}s, such as one for each area, which all share this
 * numbering.
 */
public final class MeritOrder {
  private final List<Level> levels;
  private final List<SupplyStack> stacks;
  private final int[] levelOf;

  private record Level(BigDecimal price, boolean hasPriority) implements Comparable<Level> {
    @Override
    public int compareTo(Level other) {
      int byPrice = price.compareTo(other.price);
      return byPrice != 0 ? byPrice : Boolean.compare(other.hasPriority, hasPriority);
    }
  }

  private MeritOrder(List<Level> levels, List<SupplyStack> stacks, int[] levelOf) {
    this.levels = levels;
    this.stacks = stacks;
    this.levelOf = levelOf;
  }

  /**
   * Sorts the offers and sums them into stacks.
   *
   * @param stackCount the number of stacks
   * @param stackOf gives the index of the stack that an offer belongs to
   */
  static MeritOrder of(List<Offer> offers, int stackCount, ToIntFunction<Offer> stackOf) {
    List<Level> levels = new ArrayList<>();
    List<SupplyStack> stacks = new ArrayList<>();
    for (int i = 0; i < stackCount; i++) {
      stacks.add(new SupplyStack());
    }
    long[] sorted = sort(offers);
    int[] levelOf = new int[offers.size()];
    long rank = Long.MIN_VALUE;
    for (long entry : sorted) {
      Offer offer = offers.get((int) entry);
      if (entry >> 32 != rank) {
        rank = entry >> 32;
        levels.add(new Level(offer.price(), offer.hasPriority()));
      }
      levelOf[(int) entry] = levels.size() - 1;
      if (offer.mw().signum() > 0) {
        stacks.get(stackOf.applyAsInt(offer)).add(levels.size() - 1, offer.mw());
      }
    }
    return new MeritOrder(levels, stacks, levelOf);
  }

  /** Numbers the pricing keys of some offers, in an order that does not depend on theirs. */
  public static Map<PricingKey, Integer> indexKeys(List<Offer> offers) {
    Set<PricingKey> keys = new HashSet<>();
    offers.forEach(offer -> keys.add(offer.pricingKey()));
    Map<PricingKey, Integer> indexes = new LinkedHashMap<>();
    keys.stream().sorted(PricingKey.ORDER).forEach(key -> indexes.put(key, indexes.size()));
    return indexes;
  }

  /** Sorts the offers into one stack for each pricing key. */
  public static MeritOrder byKey(List<Offer> offers, Map<PricingKey, Integer> indexes) {
    return of(
        offers, indexes.size(), offer -> Objects.requireNonNull(indexes.get(offer.pricingKey())));
  }

  /**
   * Returns the offers in merit order. Each entry holds a sort key in its high 32 bits and the
   * offer's index in its low 32 bits.
   */
  private static long[] sort(List<Offer> offers) {
    long[] sorted = new long[offers.size()];
    for (int i = 0; i < sorted.length; i++) {
      BigDecimal price = offers.get(i).price();
      // Typical prices have few digits and fit exactly in an integer key, which sorts many times
      // faster than a BigDecimal.
      double approximatePrice = price.doubleValue();
      if (price.scale() > 4 || Math.abs(approximatePrice) >= 100_000) {
        return sortByComparison(offers);
      }
      sorted[i] =
          ((2 * Math.round(approximatePrice * 10_000) + (offers.get(i).hasPriority() ? 0 : 1))
                  << 32)
              | i;
    }
    Arrays.sort(sorted);
    return sorted;
  }

  /**
   * Does the same as {@link #sort} for prices that are too large or too precise for an integer key.
   */
  private static long[] sortByComparison(List<Offer> offers) {
    List<Level> offerLevels =
        offers.stream().map(offer -> new Level(offer.price(), offer.hasPriority())).toList();
    List<Level> ranked = List.copyOf(new TreeSet<>(offerLevels));
    return IntStream.range(0, offerLevels.size())
        .mapToLong(i -> ((long) Collections.binarySearch(ranked, offerLevels.get(i)) << 32) | i)
        .sorted()
        .toArray();
  }

  int levelCount() {
    return levels.size();
  }

  Rational price(int level) {
    return Rational.of(levels.get(level).price);
  }

  public BigDecimal decimalPrice(int level) {
    return levels.get(level).price;
  }

  public boolean hasPriority(int level) {
    return levels.get(level).hasPriority;
  }

  public int levelOf(int offer) {
    return levelOf[offer];
  }

  public SupplyStack stack(int index) {
    return stacks.get(index);
  }
}
