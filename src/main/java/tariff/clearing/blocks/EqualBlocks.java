package tariff.clearing.blocks;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tariff.clearing.problem.Block;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Offer;
import tariff.model.Rational;

/**
 * All-or-nothing blocks with one price and one pricing key. An auction's cost depends only on the
 * total that it accepts of them, so choosing among them is a subset-sum problem. Branch and bound
 * is slow at that, and dynamic programming is quick.
 *
 * @param blocks their indexes, earliest first
 * @param sizes the size of each, in units
 * @param unit the MW of which every size is a multiple
 * @param reachable for each position, the totals that the blocks from there on can make, as bits
 */
record EqualBlocks(
    List<Integer> blocks, List<Integer> sizes, BigDecimal unit, List<BigInteger> reachable) {
  private static final int MIN_BLOCKS = 4;

  /** Larger totals would take much memory, and be lost in the solver's tolerance. */
  private static final int MAX_UNITS = 2_000_000;

  /** Returns every such group of a problem that is worth treating as one. */
  static List<EqualBlocks> allIn(ClearingProblem problem) {
    Map<List<Object>, List<Integer>> groups = new LinkedHashMap<>();
    for (int block : independentBlocks(problem)) {
      Offer offer = problem.offerOf(block);
      if (offer.price().signum() > 0
          && offer.mw().signum() > 0
          && offer.mw().compareTo(problem.blocks().get(block).minimum()) == 0) {
        groups
            .computeIfAbsent(
                List.of(offer.pricingKey(), Rational.of(offer.price())), key -> new ArrayList<>())
            .add(block);
      }
    }
    return groups.values().stream()
        .filter(group -> group.size() >= MIN_BLOCKS)
        .flatMap(group -> of(problem, group).stream())
        .toList();
  }

  /** Returns the blocks that neither depend on another offer nor have one that depends on them. */
  static List<Integer> independentBlocks(ClearingProblem problem) {
    List<Block> blocks = problem.blocks();
    Set<Integer> required = blocks.stream().map(Block::prerequisite).collect(Collectors.toSet());
    return IntStream.range(0, blocks.size())
        .filter(
            i ->
                blocks.get(i).dependentOffers().isEmpty()
                    && blocks.get(i).prerequisite() < 0
                    && !required.contains(i))
        .boxed()
        .toList();
  }

  private static Optional<EqualBlocks> of(ClearingProblem problem, List<Integer> blocks) {
    List<BigDecimal> mw = blocks.stream().map(block -> problem.offerOf(block).mw()).toList();
    int scale = mw.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
    List<BigInteger> whole = mw.stream().map(each -> each.setScale(scale).unscaledValue()).toList();
    BigInteger divisor = whole.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    BigInteger total = whole.stream().reduce(BigInteger.ZERO, BigInteger::add).divide(divisor);
    if (total.compareTo(BigInteger.valueOf(MAX_UNITS)) > 0) {
      return Optional.empty();
    }
    List<Integer> sizes = whole.stream().map(each -> each.divide(divisor).intValueExact()).toList();
    List<BigInteger> reachable = new ArrayList<>(List.of(BigInteger.ONE));
    for (int i = sizes.size() - 1; i >= 0; i--) {
      reachable.add(0, reachable.get(0).or(reachable.get(0).shiftLeft(sizes.get(i))));
    }
    return Optional.of(new EqualBlocks(blocks, sizes, new BigDecimal(divisor, scale), reachable));
  }

  /** Returns the units that a choice accepts of this group. */
  int total(BitSet accepted) {
    return IntStream.range(0, blocks.size())
        .filter(i -> accepted.get(blocks.get(i)))
        .map(sizes::get)
        .sum();
  }

  int maxTotal() {
    return reachable.get(0).bitLength() - 1;
  }

  /** Returns the nearest total that some of the blocks make, downward (-1) or upward (1). */
  int nearestTotal(double mw, int direction) {
    double units = mw / unit.doubleValue();
    int total =
        Math.min(
            maxTotal(), (int) (direction < 0 ? Math.floor(units + 1e-6) : Math.ceil(units - 1e-6)));
    while (!reachable.get(0).testBit(total)) {
      total += direction;
    }
    return total;
  }

  /** Changes a choice so that it accepts the earliest blocks of this group that make a total. */
  void acceptEarliest(int total, BitSet accepted) {
    int left = total;
    for (int i = 0; i < blocks.size(); i++) {
      boolean fits = left >= sizes.get(i) && reachable.get(i + 1).testBit(left - sizes.get(i));
      accepted.set(blocks.get(i), fits);
      left -= fits ? sizes.get(i) : 0;
    }
  }
}
