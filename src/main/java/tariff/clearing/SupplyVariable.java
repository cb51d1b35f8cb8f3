package tariff.clearing;

import java.util.List;

/**
 * A variable of {@link BlockSelectionModel} that measures supply. For an offer of an open block it
 * is the cleared MW. For a level of other offers it is the change in MW from the flexible clearing.
 *
 * @param variable the index of the variable in the linear model
 * @param price the offer price
 * @param lowerBound its lowest value
 * @param flexibleValue its value in the flexible clearing
 * @param fullValue its value when everything offered clears
 * @param indicator the indicator variable of its block, or -1 if it has none
 */
record SupplyVariable(
    int variable,
    PricingKey pricingKey,
    double price,
    double lowerBound,
    double flexibleValue,
    double fullValue,
    int indicator) {
  /** Returns those of the variables that count toward a constraint. */
  static List<SupplyVariable> countingIn(
      ClearingProblem problem, int constraint, List<SupplyVariable> supply) {
    return supply.stream().filter(each -> problem.countsIn(constraint, each.pricingKey)).toList();
  }
}
