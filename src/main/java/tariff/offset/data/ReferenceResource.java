package tariff.offset.data;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import tariff.util.NameMatcher;

/**
 * The Reference Resource. Amounts are in MW, MMBtu, dollars and hours.
 *
 * @param heatRate in MMBtu a MWh
 * @param startCost null where the plant file gives none
 * @param emissionCost for each MMBtu burnt
 * @param supplies where a zone's gas differs from the plant's own, by zone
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
   * How it can be run.
   *
   * @param offlineReserve what it can offer as reserve while it is off
   */
  public record OperatingLimits(
      double minOutput,
      int minRunHours,
      int minDownHours,
      double synchronizedReserve,
      double offlineReserve,
      double regulation) {}

  /**
   * Where gas is bought.
   *
   * @param hub empty for the only one in the gas file
   */
  public record GasSupply(String hub, double adder) {}

  public GasSupply fuelAt(String place) {
    return supplies.entrySet().stream()
        .filter(each -> NameMatcher.matches(each.getKey(), place))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(fuel);
  }
}
