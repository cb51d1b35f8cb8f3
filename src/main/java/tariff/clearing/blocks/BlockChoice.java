package tariff.clearing.blocks;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import tariff.clearing.linear.Allocation;
import tariff.clearing.problem.Block;
import tariff.clearing.problem.ClearingProblem;
import tariff.model.Rational;

/**
 * A set of accepted blocks, and the auction as it clears with them.
 *
 * @param offeredCost the cost of the cleared MW at their offer prices, plus the make-whole payments
 * @param positions for each constraint, its cleared MW plus its offset
 */
public record BlockChoice(
    BitSet accepted, Allocation allocation, Rational offeredCost, List<Rational> positions) {

  public static BlockChoice clear(ClearingProblem problem, BitSet accepted) {
    Allocation allocation = Allocation.ofVariant(problem, accepted);
    List<Rational> positions =
        IntStream.range(0, problem.constraintCount())
            .mapToObj(i -> allocation.total(i).plus(problem.constraint(i).offset()))
            .toList();
    return new BlockChoice(accepted, allocation, allocation.offeredCost(), positions);
  }

  /** Returns the accepted blocks that clear something, and whose prerequisites do. */
  BitSet clearingBlocks() {
    List<Block> blocks = allocation.problem().blocks();
    return Block.withPrerequisites(
        blocks, i -> accepted.get(i) && allocation.cleared(blocks.get(i).offer()).signum() > 0);
  }

  /** Returns whether a block is accepted and clears less than its minimum. */
  boolean fallsShort(int block) {
    return allocation.makeWholeMw(allocation.problem().blocks().get(block).offer()).signum() > 0;
  }

  /** Returns whether this choice accepts the earliest block on which the two differ. */
  public boolean isEarlierThan(BlockChoice other) {
    BitSet differing = (BitSet) accepted.clone();
    differing.xor(other.accepted);
    return !differing.isEmpty() && accepted.get(differing.nextSetBit(0));
  }
}
