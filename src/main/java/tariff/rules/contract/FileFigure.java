package tariff.rules.contract;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.Diagnostics;
import tariff.model.Unit;
import tariff.rules.ast.Bound;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.Type;

/**
 * The kinds of number that have no name in the rules, such as offer prices and the points of
 * curves. No rule defines them, but a rule can state their expected range, as in {@code region
 * expect gas_price at most 100 $/MMBtu}.
 */
public enum FileFigure {
  /** The price of a sell offer or a buy bid, in the curve's unit. */
  OFFER_PRICE(curve -> curve.price().unit()),
  /** The quantity of a sell offer or a buy bid, in the curve's unit. */
  OFFER_MW(curve -> curve.mw().unit()),
  /** The median of a file of daily gas prices, or one gas future. */
  GAS_PRICE(curve -> Unit.parse("$/MMBtu")),
  /** The median of a node's hourly prices, or one power future. */
  POWER_PRICE(curve -> Unit.parse("$/MWh")),
  /** The median of an ancillary service's hourly prices. */
  RESERVE_PRICE(curve -> Unit.parse("$/MWh")),
  /** The price of one Financial Transmission Right. */
  FTR_PRICE(curve -> Unit.parse("$/MWh")),
  /** The plant file's {@code capacity_mw}. */
  PLANT_CAPACITY(curve -> Unit.parse("MW")),
  /** The plant file's {@code fuel_adder}. */
  FUEL_ADDER(curve -> Unit.parse("$/MMBtu")),
  /** The MW of a point of a demand curve, as a share of its area's requirement. */
  POINT_SHARE(curve -> Unit.NONE),
  /** The price of a point of a demand curve. */
  POINT_PRICE(curve -> curve.price().unit());

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final Function<Type.PointType, Unit> unit;

  FileFigure(Function<Type.PointType, Unit> unit) {
    this.unit = unit;
  }

  /** Returns whether the key is that of an {@code expect} provision for one of these figures. */
  public static boolean isExpectedRangeKey(ProvisionKey key) {
    return key.kind() == ProvisionKey.Kind.EXPECTED_RANGE
        && key.scope().equals(ProvisionKey.REGION)
        && Arrays.stream(values()).anyMatch(each -> each.toString().equals(key.name()));
  }

  /** Returns an error for each expected bound that is not in its figure's unit. */
  static List<Diagnostic> checkUnits(ProvisionIndex provisionIndex, Type.PointType curve) {
    Diagnostics diagnostics = new Diagnostics();
    for (FileFigure figure : values()) {
      for (Bound bound : figure.expectedRange(provisionIndex)) {
        diagnostics.tryRead(
            bound.location(), () -> bound.limit().amountIn(figure.unit.apply(curve)));
      }
    }
    return diagnostics.toList();
  }

  public List<Bound> expectedRange(ProvisionIndex provisionIndex) {
    return provisionIndex.expectedRange(ProvisionKey.REGION, toString());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
