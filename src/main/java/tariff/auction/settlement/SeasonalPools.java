package tariff.auction.settlement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tariff.auction.market.AreaId;
import tariff.auction.market.SellOffer;
import tariff.clearing.linear.Allocation;
import tariff.clearing.problem.ClearingProblem;
import tariff.model.Rational;
import tariff.model.Season;

/**
 * Finds the area at whose price each cleared seasonal MW is paid (Manual 18, section 5.7.2).
 *
 * <p>Each LDA with an adder, innermost first, matches as much as it can of the seasonal MW inside
 * it that are still unpaid, cheapest first and pro rata among equal prices. What reaches the root
 * is paid the system price.
 */
final class SeasonalPools {
  /** Some cleared MW of one offer, and the area at whose price they are paid. */
  record Part(AreaId area, Rational mw) {}

  private final List<SellOffer> offers;
  private final Map<Integer, Rational> unpaid = new TreeMap<>();
  private final Map<Integer, List<Part>> parts = new HashMap<>();

  private SeasonalPools(List<SellOffer> offers) {
    this.offers = offers;
  }

  /** Returns the parts of each seasonal offer that cleared, by the offer's position. */
  static Map<Integer, List<Part>> of(PublishedPrices prices, List<SellOffer> offers) {
    Allocation allocation = prices.clearing().allocation();
    ClearingProblem problem = allocation.problem();
    SeasonalPools pools = new SeasonalPools(offers);
    IntStream.range(0, offers.size())
        .filter(i -> offers.get(i).season().isPartOfYear() && allocation.cleared(i).signum() > 0)
        .forEach(i -> pools.unpaid.put(i, allocation.cleared(i)));
    for (int index = problem.areas().size() - 1; index > 0; index--) {
      AreaId area = new AreaId(index);
      if (prices.adder(area).signum() > 0) {
        Function<Season, List<Integer>> inside =
            season ->
                pools.unpaid.keySet().stream()
                    .filter(
                        i ->
                            offers.get(i).season() == season
                                && problem.isWithin(problem.offers().get(i).area(), area.index()))
                    .toList();
        List<Integer> summer = inside.apply(Season.SUMMER);
        List<Integer> winter = inside.apply(Season.WINTER);
        Rational matched = pools.unpaidMw(summer).min(pools.unpaidMw(winter));
        pools.payCheapest(summer, matched, area);
        pools.payCheapest(winter, matched, area);
      }
    }
    List.copyOf(pools.unpaid.keySet())
        .forEach(offer -> pools.pay(offer, Rational.ONE, AreaId.ROOT));
    return pools.parts;
  }

  private Rational unpaidMw(List<Integer> pool) {
    return Rational.sum(pool.stream().map(unpaid::get));
  }

  private void payCheapest(List<Integer> pool, Rational mw, AreaId area) {
    Rational left = mw;
    for (List<Integer> equal :
        pool.stream()
            .collect(
                Collectors.groupingBy(
                    i -> offers.get(i).price(), TreeMap::new, Collectors.toList()))
            .values()) {
      if (left.signum() > 0) {
        Rational available = unpaidMw(equal);
        Rational share = left.min(available).dividedBy(available);
        equal.forEach(offer -> pay(offer, share, area));
        left = left.minus(available);
      }
    }
  }

  private void pay(int offer, Rational share, AreaId area) {
    Rational mw = Objects.requireNonNull(unpaid.remove(offer));
    parts.computeIfAbsent(offer, unused -> new ArrayList<>()).add(new Part(area, mw.times(share)));
    if (share.isBelow(Rational.ONE)) {
      unpaid.put(offer, mw.minus(mw.times(share)));
    }
  }
}
