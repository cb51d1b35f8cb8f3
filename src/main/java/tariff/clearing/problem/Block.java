package tariff.clearing.problem;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A minimum-block offer, which is either refused outright or paid for at least its minimum MW.
 *
 * <p>If an accepted block clears less than its minimum, it receives a make-whole payment: the
 * shortfall times the clearing price.
 *
 * @param offer the index of the offer in {@link ClearingProblem#offers()}
 * @param minimum the minimum quantity, in MW
 * @param dependentOffers the indexes of the offers that are refused whenever this block is; none of
 *     them is cheaper than the block
 * @param prerequisite the index of a block that must be accepted for this one to be, or -1 for none
 */
public record Block(
    int offer, BigDecimal minimum, List<Integer> dependentOffers, int prerequisite) {
  /** Returns the indexes of the block's own offer and of its dependent offers. */
  public List<Integer> offers() {
    return Stream.concat(Stream.of(offer), dependentOffers.stream()).toList();
  }

  /** Returns the indexes of the blocks that pass a test together with all their prerequisites. */
  public static BitSet withPrerequisites(List<Block> blocks, IntPredicate test) {
    BitSet passing = new BitSet();
    for (int i = 0; i < blocks.size(); i++) {
      passing.set(
          i,
          IntStream.iterate(i, each -> each >= 0, each -> blocks.get(each).prerequisite)
              .allMatch(test));
    }
    return passing;
  }
}
