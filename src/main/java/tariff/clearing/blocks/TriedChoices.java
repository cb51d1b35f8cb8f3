package tariff.clearing.blocks;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import tariff.clearing.exact.MeritOrder;
import tariff.clearing.linear.Allocation;
import tariff.clearing.problem.Block;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.PricingKey;
import tariff.model.Rational;
import tariff.model.Season;

/** The choices of blocks that a search has cleared exactly. */
final class TriedChoices {
  /** Two choices tie if their difference in cost rounds to zero at this many decimals. */
  private static final int COST_DECIMALS = 5;

  private final ClearingProblem problem;
  private final List<EqualBlocks> groups;
  private final Map<BitSet, BlockChoice> tried = new LinkedHashMap<>();
  private final BitSet shortBlocks = new BitSet();
  private final Set<PricingKey> keysBehindShortfalls = new TreeSet<>(PricingKey.ORDER);

  TriedChoices(ClearingProblem problem, List<EqualBlocks> groups) {
    this.problem = problem;
    this.groups = groups;
  }

  Collection<BlockChoice> all() {
    return tried.values();
  }

  /** Returns the blocks that fell short in some proposal, and that can be refused. */
  BitSet shortBlocks() {
    return shortBlocks;
  }

  /**
   * Returns the keys whose prices the model misjudged, in proposals in which a block fell short.
   */
  Set<PricingKey> keysBehindShortfalls() {
    return keysBehindShortfalls;
  }

  /** Tries the flexible clearing rounded down and rounded up, as a start. */
  void addRoundings(Allocation flexible) {
    IntFunction<Rational> cleared = block -> flexible.cleared(problem.blocks().get(block).offer());
    for (int direction : new int[] {-1, 1}) {
      BitSet accepted =
          Block.withPrerequisites(
              problem.blocks(),
              block ->
                  problem.offerOf(block).price().signum() == 0
                      || (direction > 0
                          ? cleared.apply(block).signum() > 0
                          : !cleared
                              .apply(block)
                              .isBelow(Rational.of(problem.blocks().get(block).minimum()))));
      for (EqualBlocks group : groups) {
        double mw = Rational.sum(group.blocks().stream().map(cleared::apply)).toDouble();
        group.acceptEarliest(group.nearestTotal(mw, direction), accepted);
      }
      add(accepted);
    }
  }

  /**
   * Clears a choice, with the earliest of its equal blocks. Returns false if it was tried before.
   */
  boolean add(BitSet accepted) {
    groups.forEach(group -> group.acceptEarliest(group.total(accepted), accepted));
    if (tried.containsKey(accepted)) {
      return false;
    }
    BlockChoice choice = BlockChoice.clear(problem, accepted);
    tried.put(accepted, choice);
    // A block that clears nothing is refused, so the choice is also tried without any such block.
    add(choice.clearingBlocks());
    return true;
  }

  /** Tries a proposal, and also what is left of it without the blocks that fall short. */
  boolean addProposal(BitSet accepted) {
    boolean isNew = add(accepted);
    BlockChoice choice = requireNonNull(tried.get(accepted));
    accepted.stream()
        .filter(choice::fallsShort)
        .forEach(block -> noteShortfall(choice.allocation(), block));

    add(
        Block.withPrerequisites(
            problem.blocks(),
            block ->
                accepted.get(block)
                    && (!choice.fallsShort(block)
                        || problem.offerOf(block).price().signum() == 0)));
    return isNew;
  }

  /**
   * Notes the limited products of the LDA that sets a short block's price, and every product of the
   * areas whose limits bind on them. The second kind fix the shadow prices that the first are paid.
   */
  private void noteShortfall(Allocation allocation, int block) {
    shortBlocks.set(block, problem.offerOf(block).price().signum() > 0);
    int lda = problem.offerOf(block).area();
    while (lda > 0 && allocation.adder(lda).signum() == 0) {
      lda = problem.areas().get(lda).parent();
    }
    for (int limit = problem.areas().size(); limit < problem.constraintCount(); limit++) {
      int host = problem.limitAt(limit).area();
      if (lda > 0
          && problem.limitAt(limit).season() == Season.ANNUAL
          && allocation.adder(limit).signum() != 0
          && problem.isWithin(lda, host)) {
        for (PricingKey key : MeritOrder.indexKeys(problem.offers()).keySet()) {
          boolean isPaidLess = problem.countsIn(limit, key) == problem.limitAt(limit).isMaximum();
          if (!key.isUpgrade()
              && (key.area() == host || (isPaidLess && problem.isWithin(key.area(), lda)))) {
            keysBehindShortfalls.add(key);
          }
        }
      }
    }
  }

  /** Returns the cheapest choice in which every accepted block clears something. */
  BlockChoice best(LagrangianBound bound) {
    Comparator<BlockChoice> byCost =
        (one, other) -> bound.excess(one).minus(bound.excess(other)).round(COST_DECIMALS).signum();
    return tried.values().stream()
        .filter(choice -> choice.clearingBlocks().equals(choice.accepted()))
        .min(byCost.thenComparing((one, other) -> one.isEarlierThan(other) ? -1 : 1))
        .orElseThrow();
  }
}
