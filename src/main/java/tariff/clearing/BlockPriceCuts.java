package tariff.clearing;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tariff.model.Rational;
import tariff.solver.LinearModel;

/**
 * Tightens {@link BlockSelectionModel} for blocks that have cleared less than their minimum. Such a
 * block is paid for its minimum in any case, so the relaxation would clear it ahead of cheaper
 * offers and understate the cost.
 *
 * <p>The method is a disjunctive constraint in big-M form. If a block is accepted, some area that
 * contains it has a price at least as high as the block's. In that area every cheaper offer clears
 * in full, and no more clears than the curve demands at the block's price.
 *
 * <p>Every true clearing meets that condition, so the cuts remove no valid choice. This holds only
 * in a market without product limits or upgrades.
 */
final class BlockPriceCuts {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final LinearModel model;
  private final Allocation flexible;
  private final ClearingProblem problem;
  private final List<SupplyVariable> supply;
  private final List<Integer> changeVariables;

  BlockPriceCuts(
      LinearModel model,
      Allocation flexible,
      List<SupplyVariable> supply,
      List<Integer> changeVariables) {
    this.model = model;
    this.flexible = flexible;
    this.problem = flexible.problem();
    this.supply = supply;
    this.changeVariables = changeVariables;
  }

  /** Adds the cuts for one block, given its index and its indicator variable. */
  void add(int block, int indicator) {
    Offer offer = problem.offers().get(problem.blocks().get(block).offer());
    int someAreaRow = model.addConstraint(0, INFINITY);
    model.setCoefficient(someAreaRow, indicator, -1);
    for (int area = offer.area(); area >= 0; area = problem.areas().get(area).parent()) {
      int setsPrice = model.addBinaryVariable();
      model.setCoefficient(someAreaRow, setsPrice, 1);
      List<SupplyVariable> members = SupplyVariable.countingIn(problem, area, supply);
      double maxIncrease =
          members.stream().mapToDouble(each -> each.fullValue() - each.flexibleValue()).sum();
      Area own = problem.areas().get(area);
      Rational suppliedMw = flexible.total(area).plus(own.importLimit());
      double demandedIncrease =
          own.curve()
              .demandAt(Rational.of(offer.price()))
              .map(mw -> mw.minus(suppliedMw).toDouble())
              .orElse(maxIncrease);
      int curveRow = model.addConstraint(-INFINITY, maxIncrease);
      model.setCoefficient(curveRow, changeVariables.get(area), 1);
      model.setCoefficient(curveRow, setsPrice, Math.max(0, maxIncrease - demandedIncrease));
      requireFullyCleared(
          members.stream().filter(each -> each.price() < offer.price().doubleValue()).toList(),
          setsPrice);
    }
  }

  /**
   * Requires these offers to clear in full when the binary variable {@code condition} is 1, except
   * those whose block is refused.
   */
  private void requireFullyCleared(List<SupplyVariable> cheaper, int condition) {
    double bigM = cheaper.stream().mapToDouble(each -> each.fullValue() - each.lowerBound()).sum();
    int row =
        model.addConstraint(
            cheaper.stream()
                    .filter(each -> each.indicator() < 0)
                    .mapToDouble(SupplyVariable::fullValue)
                    .sum()
                - bigM,
            INFINITY);
    model.setCoefficient(row, condition, -bigM);
    Map<Integer, Double> indicatorCoefficients = new TreeMap<>();
    for (SupplyVariable each : cheaper) {
      model.setCoefficient(row, each.variable(), 1);
      if (each.indicator() >= 0) {
        indicatorCoefficients.merge(each.indicator(), -each.fullValue(), Double::sum);
      }
    }
    indicatorCoefficients.forEach((indicator, mw) -> model.setCoefficient(row, indicator, mw));
  }
}
