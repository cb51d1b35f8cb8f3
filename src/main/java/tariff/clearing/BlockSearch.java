package tariff.clearing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tariff.model.Rational;
import tariff.solver.LinearModel;

/**
 * Chooses the blocks to accept.
 *
 * <p>A mixed-integer programme gives a cost that no untried choice is below, and proposes the
 * choice that reaches it. That choice is cleared exactly and then barred, until no untried one can
 * be cheaper. The same is then done for choices of equal cost that accept earlier blocks.
 */
final class BlockSearch {
  /** Costs closer than this, in price times MW, are not told apart by the solver. */
  private static final double RESOLUTION = 1e-3;

  private static final int EXACT_DECIMALS = 5;

  /** What building and solving one programme counts as, in nodes. */
  private static final int WORK_A_ROUND = 100;

  private final Allocation flexible;
  private final ClearingProblem problem;
  private final Rational flexibleCost;
  private final List<WelfareLossCuts> worths;
  private final BlockSelectionModel.SearchState lessons;
  private long workLeft;
  private @Nullable Choice best;

  /** Some accepted blocks, and by how much they cost more than if all were flexible. */
  private record Choice(BitSet accepted, Allocation allocation, Rational cost) {
    boolean isPreferredTo(Choice other) {
      int byCost = cost.minus(other.cost).round(EXACT_DECIMALS).signum();
      BitSet differing = (BitSet) accepted.clone();
      differing.xor(other.accepted);
      return byCost != 0
          ? byCost < 0
          : !differing.isEmpty() && accepted.get(differing.nextSetBit(0));
    }
  }

  BlockSearch(Allocation flexible, long workLimit) {
    this.flexible = flexible;
    problem = flexible.problem();
    flexibleCost = flexible.offeredCost();
    worths =
        IntStream.range(0, problem.constraintCount())
            .mapToObj(index -> new WelfareLossCuts(flexible, index))
            .toList();
    lessons = new BlockSelectionModel.SearchState(worths, new LinkedHashSet<>(), new BitSet());
    workLeft = workLimit;
  }

  ClearingResult run() {
    attempt(those(block -> flexible.cleared(block.offer()).signum() > 0));
    attempt(those(block -> !flexible.cleared(block.offer()).isBelow(Rational.of(block.minimum()))));
    double bound = 0;
    while (bound < cost() - resolution()) {
      if (workLeft <= 0) {
        return result(false, cost() - bound);
      }
      try (BlockSelectionModel program = new BlockSelectionModel(flexible, lessons, cost())) {
        bound = Math.max(bound, round(program, cost() - resolution()));
      }
    }
    return result(settleTies(), 0);
  }

  /** Whether the earliest of the cheapest choices was reached within the work limit. */
  private boolean settleTies() {
    double weight = 0;
    while (true) {
      BitSet accepted = requireNonNull(best).accepted;
      try (BlockSelectionModel program =
          new BlockSelectionModel(flexible, lessons, cost() + resolution())) {
        double enough = cost() + resolution() + weight * program.openBlocks();
        if (!program.requireEarlierThan(accepted, weight)) {
          return true;
        }
        if (workLeft <= 0) {
          return false;
        }
        if (round(program, enough) >= enough) {
          return true;
        }
      }
      // Where there is one tie there may be millions, and only the order of blocks finds the way.
      weight = accepted.equals(requireNonNull(best).accepted) ? weight : RESOLUTION;
    }
  }

  /**
   * Solves the programme, tries its choice if that may cost less than enough, and gives its bound.
   */
  private double round(BlockSelectionModel program, double enough) {
    LinearModel.SearchResult search = program.search(workLeft);
    workLeft -= WORK_A_ROUND + search.nodes();
    if (search.found() && search.bound() < enough) {
      attempt(program.proposal());
    }
    return search.bound();
  }

  private double cost() {
    return requireNonNull(best).cost.toDouble();
  }

  private double resolution() {
    return RESOLUTION + 1e-8 * cost();
  }

  private ClearingResult result(boolean optimal, double gap) {
    return new ClearingResult(
        requireNonNull(best).allocation, optimal, Rational.of(BigDecimal.valueOf(gap)));
  }

  /** The blocks that pass the test and may be accepted, and those that cost nothing. */
  private BitSet those(Predicate<Block> test) {
    BitSet accepted = new BitSet();
    for (int i = 0; i < problem.blocks().size(); i++) {
      Block block = problem.blocks().get(i);
      boolean all = true;
      for (int each = i; each >= 0; each = problem.blocks().get(each).prerequisite()) {
        Block needed = problem.blocks().get(each);
        all &= isFree(needed) || test.test(needed);
      }
      accepted.set(i, all || isFree(block));
    }
    return accepted;
  }

  private boolean isFree(Block block) {
    return problem.offers().get(block.offer()).price().signum() == 0;
  }

  private void attempt(BitSet accepted) {
    if (!lessons.tried().add(accepted)) {
      return;
    }
    Allocation allocation = new Allocation(problem, accepted);
    Rational cost = allocation.offeredCost().minus(flexibleCost);
    for (int i = 0; i < worths.size(); i++) {
      Rational move = allocation.total(i).minus(flexible.total(i));
      cost = cost.minus(worths.get(i).gain(move));
      worths.get(i).touch(move.toDouble());
    }
    BitSet clearing = new BitSet();
    accepted.stream()
        .forEach(
            i -> {
              Block block = problem.blocks().get(i);
              clearing.set(i, isFree(block) || allocation.cleared(block.offer()).signum() > 0);
              if (allocation.shortfall(block.offer()).signum() > 0) {
                lessons.fellShort().set(i);
              }
            });
    Choice choice = new Choice(accepted, allocation, cost);
    if (!clearing.equals(accepted)) {
      // A block that clears nothing would be paid for nothing.
      attempt(clearing);
    } else if (best == null || choice.isPreferredTo(best)) {
      best = choice;
    }
  }
}
