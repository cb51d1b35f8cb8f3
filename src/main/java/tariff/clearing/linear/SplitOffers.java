package tariff.clearing.linear;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tariff.clearing.problem.Block;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Offer;

/**
 * A problem's offers restated as flexible offers, for one choice of blocks.
 *
 * <p>An accepted block is split in two: its minimum, which clears ahead of other offers at the same
 * price, and the remainder. A refused block and the offers that depend on it are reduced to 0 MW.
 *
 * @param offers the problem's offers at their own indexes, followed by the minimums
 * @param minimumIndexes for the offer of each accepted block, the index of its minimum
 * @param refused the indexes of the offers that were reduced to 0 MW
 */
record SplitOffers(List<Offer> offers, Map<Integer, Integer> minimumIndexes, BitSet refused) {
  /**
   * Applies a choice of blocks to the problem's offers.
   *
   * @param accepted the indexes of the accepted blocks, or null to leave every offer as it is
   */
  static SplitOffers of(ClearingProblem problem, @Nullable BitSet accepted) {
    Map<Integer, Integer> minimumIndexes = new HashMap<>();
    BitSet refused = new BitSet();
    if (accepted == null) {
      return new SplitOffers(problem.offers(), minimumIndexes, refused);
    }
    List<Offer> split = new ArrayList<>(problem.offers());
    for (int i = 0; i < problem.blocks().size(); i++) {
      Block block = problem.blocks().get(i);
      Offer offer = problem.offers().get(block.offer());
      if (accepted.get(i)) {
        split.set(block.offer(), offer.withMw(offer.mw().subtract(block.minimum())));
        minimumIndexes.put(block.offer(), split.size());
        split.add(new Offer(offer.pricingKey(), block.minimum(), offer.price(), true));
      } else {
        block.offers().forEach(refused::set);
      }
    }
    refused.stream().forEach(offer -> split.set(offer, split.get(offer).withMw(BigDecimal.ZERO)));
    return new SplitOffers(split, minimumIndexes, refused);
  }
}
