package tariff.clearing.blocks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import tariff.clearing.linear.MarketModel;
import tariff.clearing.problem.ClearingProblem;
import tariff.solver.LinearModel;
import tariff.solver.LinearSum;

/**
 * Adds minimum blocks to a {@link MarketModel}.
 *
 * <p>A block has a binary indicator. Its offers clear only if that is 1, and then its shortfall is
 * paid at its own price, since a block that falls short is marginal.
 */
public final class BlockConstraints {
  private final LinearModel program;
  private final ClearingProblem problem;

  private final NavigableMap<Integer, LinearSum> indicators = new TreeMap<>();
  private final Map<MarketModel.Supply, LinearSum> indicatorOfSupply = new HashMap<>();

  public BlockConstraints(LinearModel program, ClearingProblem problem) {
    this.program = program;
    this.problem = problem;
  }

  /**
   * Adds a block whose offers are in the model.
   *
   * @param indicator 1 if it is accepted and 0 if not, as a variable or a constant
   * @param supply its own offer, and then any that depend on it
   */
  public void add(int block, LinearSum indicator, List<MarketModel.Supply> supply) {
    indicators.put(block, indicator);
    for (MarketModel.Supply each : supply) {
      indicatorOfSupply.put(each, indicator);
      program.requireAtMost(new LinearSum().add(each.cleared(), 1).add(indicator, -each.mw()), 0);
    }
  }

  /** Adds the make-whole payment of a block that has been added. */
  public void addShortfall(int block, MarketModel.Supply own, String name) {
    LinearSum indicator = Objects.requireNonNull(indicators.get(block));
    double minimum = problem.blocks().get(block).minimum().doubleValue();
    int shortfall = program.addVariable(0, minimum, own.price(), name);
    program.requireAtLeast(
        LinearSum.of(shortfall).add(own.cleared(), 1).add(indicator, -minimum), 0);
  }

  /**
   * Requires the supply below each price to clear in full if that price is reached.
   *
   * @param reached for each price, the binary variable that says whether it is reached
   */
  void requireCheaperCleared(
      NavigableMap<Double, Integer> reached, List<MarketModel.Supply> supply) {
    reached.forEach(
        (price, variable) -> {
          Map.Entry<Double, Integer> lower = reached.lowerEntry(price);
          if (lower != null) {
            program.requireAtMost(LinearSum.of(variable).add(lower.getValue(), -1), 0);
          }
          LinearSum uncleared = new LinearSum();
          double most = 0;
          for (MarketModel.Supply each : supply) {
            if (each.price() < price && (lower == null || each.price() >= lower.getKey())) {
              LinearSum indicator =
                  indicatorOfSupply.getOrDefault(each, new LinearSum().addConstant(1));
              uncleared.add(indicator, each.mw()).add(each.cleared(), -1);
              most += each.mw();
            }
          }
          program.requireAtMost(uncleared.add(variable, most), most);
        });
  }

  /** Requires each block's prerequisite. Call it after all blocks are added. */
  public void requirePrerequisites() {
    indicators.forEach(
        (block, indicator) -> {
          LinearSum required = indicators.get(problem.blocks().get(block).prerequisite());
          if (required != null) {
            program.requireAtMost(new LinearSum().add(indicator, 1).add(required, -1), 0);
          }
        });
  }

  /** Returns the indicator of each block that has been added, by the block's index. */
  NavigableMap<Integer, LinearSum> indicators() {
    return indicators;
  }

  boolean belongsToBlock(MarketModel.Supply supply) {
    return indicatorOfSupply.containsKey(supply);
  }
}
