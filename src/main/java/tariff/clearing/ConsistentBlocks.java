package tariff.clearing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import tariff.clearing.blocks.BlockChoice;
import tariff.clearing.blocks.BlockSearch;
import tariff.clearing.blocks.LagrangianBound;
import tariff.clearing.linear.Allocation;
import tariff.clearing.problem.SearchOptions;
import tariff.model.Rational;

/**
 * Chooses the minimum blocks at the parent prices of the result itself.
 *
 * <p>The cost of a choice depends on each LDA's parent price, which depends on the choice. So the
 * blocks are chosen at the prices of the flexible clearing, and again at the prices of each choice,
 * until a choice repeats.
 */
final class ConsistentBlocks {
  private ConsistentBlocks() {}

  /** A choice, and how much more it costs at its own prices than the best choice there. */
  private record Step(BlockChoice choice, Rational regret, double gap) {}

  /**
   * Returns the choice that is best at its own prices. If the choices run in a cycle, none is, and
   * the one that comes nearest to the best at its own prices is taken.
   *
   * @param flexible the market cleared with every block treated as flexible
   */
  static ClearingResult solve(Allocation flexible, SearchOptions options) {
    BlockSearch search = BlockSearch.from(flexible, options);
    BlockSearch.Outcome outcome = search.start(flexible);
    List<Step> steps = new ArrayList<>();
    while (!outcome.choice().allocation().parentPrices().equals(outcome.parentPrices())) {
      BlockChoice choice = outcome.choice();
      int earlier =
          steps.stream().map(step -> step.choice.accepted()).toList().indexOf(choice.accepted());
      if (earlier >= 0) {
        return ofCycle(steps.subList(earlier, steps.size()));
      }
      LagrangianBound bound = LagrangianBound.of(flexible, choice.allocation().parentPrices());
      outcome = search.run(bound);
      steps.add(new Step(choice, bound.excess(choice).minus(outcome.excess()), outcome.gap()));
    }
    return new ClearingResult(
        outcome.choice().allocation(),
        Rational.of(BigDecimal.valueOf(outcome.gap())),
        outcome.gap() > 0
            ? ClearingResult.Proof.CUT_SHORT
            : outcome.isTieSettled()
                ? ClearingResult.Proof.COMPLETE
                : ClearingResult.Proof.TIE_UNSETTLED);
  }

  private static ClearingResult ofCycle(List<Step> cycle) {
    Step best = cycle.get(0);
    for (Step step : cycle) {
      int byRegret = step.regret.compareTo(best.regret);
      best =
          byRegret < 0 || (byRegret == 0 && step.choice.isEarlierThan(best.choice)) ? step : best;
    }
    boolean isCutShort = cycle.stream().anyMatch(step -> step.gap > 0);
    return new ClearingResult(
        best.choice.allocation(),
        best.regret.plus(Rational.of(BigDecimal.valueOf(best.gap))),
        isCutShort ? ClearingResult.Proof.CUT_SHORT : ClearingResult.Proof.CYCLE);
  }
}
