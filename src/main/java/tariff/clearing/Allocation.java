package tariff.clearing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tariff.model.Rational;

/**
 * What a market comes to with one set of blocks accepted, or with every block taken as flexible.
 */
public final class Allocation {
  private final ClearingProblem problem;
  private final BitSet refused = new BitSet();
  private final List<Offer> lots;
  private final Map<Integer, Integer> minimumLots = new HashMap<>();
  private final Equilibrium equilibrium;
  private final Map<PricingKey, Rational> totals;
  private final Map<PricingKey, Rational> prices = new HashMap<>();

  /**
   * Clears the market.
   *
   * @param accepted positions of blocks; null to take them all as flexible
   */
  Allocation(ClearingProblem problem, @Nullable BitSet accepted) {
    this.problem = problem;
    lots = accepted == null ? problem.offers() : split(accepted);
    Equilibrium found =
        NestedClearing.of(problem.areas(), withoutUpgrades()).equilibrium(problem.limits().size());
    // Limits join only when they are broken, so one that is just met has no shadow price.
    Set<Integer> binding = new TreeSet<>();
    Map<PricingKey, Rational> sums = totals(found);
    for (boolean upgrades = lots.stream().anyMatch(lot -> lot.pricingKey().isUpgrade());
        binding.addAll(broken(sums)) || upgrades;
        upgrades = false) {
      found = CoupledClearing.solve(problem, lots, binding, found.adders());
      sums = totals(found);
    }
    equilibrium = found;
    totals = sums;
  }

  /** An accepted block becomes two lots: its minimum, which clears first, and the rest. */
  private List<Offer> split(BitSet accepted) {
    List<Offer> split = new ArrayList<>(problem.offers());
    for (int i = 0; i < problem.blocks().size(); i++) {
      Block block = problem.blocks().get(i);
      Offer offer = problem.offers().get(block.offer());
      if (accepted.get(i)) {
        split.set(block.offer(), offer.withMw(offer.mw().subtract(block.minimum())));
        minimumLots.put(block.offer(), split.size());
        split.add(new Offer(offer.pricingKey(), block.minimum(), offer.price(), true));
      } else {
        block.offers().forEach(refused::set);
      }
    }
    refused.stream().forEach(offer -> split.set(offer, split.get(offer).withMw(BigDecimal.ZERO)));
    return split;
  }

  private List<Offer> withoutUpgrades() {
    return lots.stream()
        .map(lot -> lot.pricingKey().isUpgrade() ? lot.withMw(BigDecimal.ZERO) : lot)
        .toList();
  }

  private Map<PricingKey, Rational> totals(Equilibrium found) {
    Map<PricingKey, BigDecimal> whole = new HashMap<>();
    Map<PricingKey, Rational> sums = new HashMap<>();
    for (int i = 0; i < lots.size(); i++) {
      Offer lot = lots.get(i);
      Rational share = found.share().apply(i);
      if (share.equals(Rational.ONE)) {
        whole.merge(lot.pricingKey(), lot.mw(), BigDecimal::add);
      } else if (share.signum() > 0) {
        sums.merge(lot.pricingKey(), share.times(Rational.of(lot.mw())), Rational::plus);
      }
    }
    whole.forEach((pricingKey, mw) -> sums.merge(pricingKey, Rational.of(mw), Rational::plus));
    return sums;
  }

  private List<Integer> broken(Map<PricingKey, Rational> sums) {
    return IntStream.range(problem.areas().size(), problem.constraintCount())
        .filter(
            index -> {
              Limit limit = problem.limits().get(index - problem.areas().size());
              Rational total = sum(sums, pricingKey -> problem.countsIn(index, pricingKey));
              return limit.priceCap() == null
                  ? total.isAbove(limit.mw())
                  : total.isBelow(limit.mw());
            })
        .boxed()
        .toList();
  }

  private static Rational sum(Map<PricingKey, Rational> sums, Predicate<PricingKey> counts) {
    return Rational.sum(
        sums.entrySet().stream()
            .filter(each -> counts.test(each.getKey()))
            .map(Map.Entry::getValue));
  }

  public ClearingProblem problem() {
    return problem;
  }

  /** A constraint's shadow price; for the root, its whole price. */
  public Rational adder(int constraint) {
    return equilibrium.adders().get(constraint);
  }

  /**
   * The price on a constraint's curve. For an area that is its price before any product's adder.
   */
  public Rational price(int constraint) {
    return Rational.sum(problem.enclosingConstraints(constraint).stream().map(this::adder));
  }

  public Rational price(PricingKey pricingKey) {
    return prices.computeIfAbsent(
        pricingKey,
        unused ->
            Rational.sum(
                IntStream.range(0, problem.constraintCount())
                    .filter(each -> problem.countsIn(each, pricingKey))
                    .mapToObj(this::adder)));
  }

  /** The MW that count in a constraint. */
  public Rational total(int constraint) {
    return total(pricingKey -> problem.countsIn(constraint, pricingKey));
  }

  /** The kinds of which anything clears. */
  public Set<PricingKey> pricingKeys() {
    return totals.keySet();
  }

  public Rational total(PricingKey pricingKey) {
    return totals.getOrDefault(pricingKey, Rational.ZERO);
  }

  public Rational total(Predicate<PricingKey> counts) {
    return sum(totals, counts);
  }

  /** The capacity in an area and those nested in it, without upgrades. */
  public Rational clearedIn(int area) {
    return total(
        pricingKey -> !pricingKey.isUpgrade() && problem.isWithin(pricingKey.area(), area));
  }

  public Rational cleared(int offer) {
    Integer minimum = minimumLots.get(offer);
    return minimum == null ? clearedOfLot(offer) : clearedOfLot(offer).plus(clearedOfLot(minimum));
  }

  private Rational clearedOfLot(int lot) {
    Rational share = equilibrium.share().apply(lot);
    if (share.signum() == 0) {
      return share;
    }
    Rational mw = Rational.of(lots.get(lot).mw());
    return share.equals(Rational.ONE) ? mw : share.times(mw);
  }

  /** How far an accepted block is from its minimum. */
  public Rational shortfall(int offer) {
    Integer minimum = minimumLots.get(offer);
    return minimum == null
        ? Rational.ZERO
        : Rational.of(lots.get(minimum).mw()).minus(clearedOfLot(minimum));
  }

  /** Whether the offer is a block that was refused, or depends on one. */
  public boolean isRefused(int offer) {
    return refused.get(offer);
  }

  /** What the cleared MW were offered for, and the make-whole payments. */
  Rational offeredCost() {
    BigDecimal whole = BigDecimal.ZERO;
    Rational rest =
        Rational.sum(
            minimumLots.keySet().stream()
                .map(
                    offer ->
                        shortfall(offer)
                            .times(price(lots.get(offer).pricingKey()).max(Rational.ZERO))));
    for (int i = 0; i < lots.size(); i++) {
      Rational share = equilibrium.share().apply(i);
      if (share.equals(Rational.ONE)) {
        whole = whole.add(lots.get(i).mw().multiply(lots.get(i).price()));
      } else if (share.signum() > 0) {
        rest = rest.plus(clearedOfLot(i).times(Rational.of(lots.get(i).price())));
      }
    }
    return rest.plus(Rational.of(whole));
  }
}
