package tariff.simulation;

/**
 * What one area comes to in one draw of a simulation.
 *
 * @param clearedPlusImports the cleared MW plus the area's import limit
 * @param demandFactor the factor by which the area's requirement was scaled in this draw
 * @param annualCost what is paid a year to the capacity inside the area
 * @param atCap whether the price is at the top of the area's curve
 * @param atFloor whether the price is at the bottom of the area's curve
 * @param provenOptimal whether the draw's choice of minimum blocks is proven optimal
 */
public record AreaDraw(
    double price,
    double clearedMw,
    double clearedPlusImports,
    double demandFactor,
    double annualCost,
    boolean atCap,
    boolean atFloor,
    boolean provenOptimal) {

  /**
   * Returns the area's capacity divided by a requirement, which is first scaled as in this draw.
   */
  public double ratioTo(double requirementMw) {
    return clearedPlusImports / (requirementMw * demandFactor);
  }
}
