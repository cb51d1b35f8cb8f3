package tariff.offset.data;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import tariff.util.NameMatcher;

/**
 * The Reference Resource: the hypothetical gas-fired plant whose net revenue is the offset
 * (Attachment DD, section 5.10(a)(v)(A) and (v-1)(A)).
 *
 * @param capacity the installed capacity, in MW
 * @param heatRate the fuel burnt per unit of output, in MMBtu/MWh
 * @param startCost the cost of a start, in dollars; null if the plant file gives none
 * @param startFuel the fuel burnt in a start, in MMBtu
 * @param emissionCost the cost of emissions, in dollars per MMBtu burnt
 * @param fuel the default gas supply
 * @param supplies the gas supplies that replace the default, by the name of the zone or area
 */
public record ReferenceResource(
    double capacity,
    double heatRate,
    @Nullable Double startCost,
    double startFuel,
    double emissionCost,
    OperatingLimits limits,
    GasSupply fuel,
    Map<String, GasSupply> supplies) {
  /**
   * The limits on how the plant can run, which only the forward method uses.
   *
   * @param minOutput the lowest output while it runs, in MW
   * @param synchronizedReserve the most reserve that it can provide while it runs, in MW
   * @param offlineReserve the most non-synchronized reserve that it can provide while off, in MW
   * @param regulation the most regulation that it can provide, in MW
   */
  public record OperatingLimits(
      double minOutput,
      int minRunHours,
      int minDownHours,
      double synchronizedReserve,
      double offlineReserve,
      double regulation) {}

  /**
   * Where the plant buys its gas.
   *
   * @param hub the gas hub; empty means the only hub in the gas prices
   * @param adder the fuel transmission adder on top of the hub's price, in $/MMBtu
   */
  public record GasSupply(String hub, double adder) {}

  /** Returns the gas supply of a zone or area, or the default if it has none of its own. */
  public GasSupply fuelAt(String place) {
    return supplies.entrySet().stream()
        .filter(each -> NameMatcher.matches(each.getKey(), place))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(fuel);
  }
}
