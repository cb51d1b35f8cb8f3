package tariff.clearing.blocks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tariff.clearing.linear.MarketModel;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Limit;
import tariff.model.Season;

/**
 * How far the totals and prices of a {@link MarketModel} can move within the budget.
 *
 * @param area the area that the model covers, with those nested in it
 */
public record SupplyBounds(MarketModel model, ReducedCostFixing fixing, int area) {
  /** Returns the product limits that can have a shadow price in some choice within the budget. */
  public List<Integer> limitsThatCanBind() {
    ClearingProblem problem = fixing.bound().problem();
    return IntStream.range(problem.areas().size(), problem.constraintCount())
        .filter(index -> problem.limitAt(index).season() == Season.ANNUAL)
        .filter(
            index -> {
              Limit limit = problem.limitAt(index);
              double mw = limit.mw().toDouble();
              return !problem.isWithin(limit.area(), area)
                  || (limit.isMaximum() ? mostMw(index) >= mw - 1e-6 : leastMw(index) <= mw + 1e-6);
            })
        .boxed()
        .toList();
  }

  double mostMw(int constraint) {
    return reach(constraint, 1);
  }

  double leastMw(int constraint) {
    return reach(constraint, -1);
  }

  /** Moves the supply whose reduced cost is smallest, upward (1) or downward (-1). */
  private double reach(int constraint, int direction) {
    List<MarketModel.Supply> supply = new ArrayList<>(model.supplyIn(constraint));
    supply.sort(Comparator.comparingDouble(each -> direction * reducedCost(each)));
    double moved = 0;
    double remaining =
        fixing.budget().within(fixing.bound().problem().constraint(constraint).area());
    for (MarketModel.Supply each : supply) {
      double cost = direction * reducedCost(each);
      double mw = cost <= 0 ? each.mw() : Math.min(each.mw(), remaining / cost);
      remaining = Math.max(0, remaining - Math.max(0, cost) * mw);
      moved += mw;
    }
    double free = supply.stream().mapToDouble(MarketModel.Supply::mw).sum();
    return model.offeredIn(constraint) - (direction > 0 ? free - moved : moved);
  }

  /** Returns the highest price below which all of some supply in an area can clear. */
  double highestPrice(int inArea, Stream<MarketModel.Supply> supply) {
    double remaining = fixing.budget().within(inArea) * (1 + 1e-9);
    for (MarketModel.Supply each :
        supply.sorted(Comparator.comparingDouble(MarketModel.Supply::price)).toList()) {
      remaining -= Math.max(0, reducedCost(each)) * each.mw();
      if (remaining < 0) {
        return each.price();
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private double reducedCost(MarketModel.Supply supply) {
    return supply.price() - fixing.bound().price(supply.key()).doubleValue();
  }
}
