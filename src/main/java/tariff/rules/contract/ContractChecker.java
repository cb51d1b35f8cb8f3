package tariff.rules.contract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import tariff.diagnostic.Diagnostic;
import tariff.model.Unit;
import tariff.rules.ast.Body;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.Type;
import tariff.util.NameMatcher;

/**
 * Checks that a delivery year's rules define the values that the engine needs, with the types and
 * units that it expects. {@link EngineContract} lists the names.
 */
public final class ContractChecker {
  /** The values that every year with a curve must also define. */
  private static final List<ProvisionKey> REQUIRED =
      List.of(
          ProvisionKey.value(ProvisionKey.AREA, EngineContract.CLEARING_CURVE),
          ProvisionKey.value(ProvisionKey.AREA, EngineContract.IMPORT_LIMIT),
          ProvisionKey.value(ProvisionKey.REGION, EngineContract.ANNUAL_FACTOR));

  /** The values that the energy and ancillary services offset reads, by unit; "" means no unit. */
  private static final Map<String, List<String>> OFFSET_VALUES_BY_UNIT =
      Map.of(
          "$/MWh",
          List.of("vom", "least_power_divisor", "secondary_reserve_price"),
          "$/MMBtu",
          List.of("least_gas_divisor"),
          "$/start",
          List.of("start_cost"),
          "$/MW-year ICAP",
          List.of("ancillary_revenue"),
          "",
          List.of(
              "history_years",
              "missing_hours_allowed",
              "gas_day_hour",
              "first_peak_hour",
              "last_peak_hour",
              "block_hours",
              "hours_to_run",
              "longest_gas_gap",
              "longest_futures_gap",
              "futures_days",
              "futures_lead_days"));

  private ContractChecker() {}

  /**
   * Returns an error for each required value that is missing, and for each value whose type or unit
   * does not agree with the curve's. A year without a curve has no requirements.
   *
   * @param types gives the type of a provision's value
   */
  public static List<Diagnostic> check(
      ProvisionIndex provisionIndex, Function<Provision, Type> types) {
    Provision curve =
        provisionIndex
            .provision(ProvisionKey.value(ProvisionKey.AREA, EngineContract.CURVE))
            .orElse(null);
    if (curve == null) {
      return List.of();
    }
    List<Diagnostic> errors = new ArrayList<>();
    if (provisionIndex.geography().members(ProvisionKey.AREA).isEmpty()) {
      errors.add(
          new Diagnostic(curve.location(), "There is no area. Add one under 'members of area'."));
    }
    for (ProvisionKey key : REQUIRED) {
      if (provisionIndex.provision(key).isEmpty()) {
        errors.add(
            new Diagnostic(curve.location(), "A curve also needs '" + key + "'. Define it."));
      }
    }
    Type type = types.apply(curve);
    if (!(type instanceof Type.CurveType curveType)
        || !curveType.pointType().price().unit().isMoney()
        || !provisionIndex.values(ProvisionKey.AREA).contains(curve)) {
      if (type != Type.Simple.ANY || !provisionIndex.values(ProvisionKey.AREA).contains(curve)) {
        errors.add(
            new Diagnostic(
                curve.location(),
                "'curve' must be a curve with no parameters, but this is " + type + "."));
      }
      return errors;
    }
    errors.addAll(FileFigure.checkUnits(provisionIndex, curveType.pointType()));
    Map<String, Type> expectedTypes = expectedTypes(curveType);
    for (Provision provision : provisionIndex.provisions()) {
      if (provision.body() instanceof Body.Limit limit) {
        expectedTypes.put(provision.key().name(), curveType.pointType().mw());
        errors.addAll(checkProducts(limit, provisionIndex));
      }
    }
    provisionIndex
        .provisions()
        .forEach(
            provision ->
                checkType(provision, expectedTypes, provisionIndex, types).ifPresent(errors::add));
    return errors;
  }

  /** Returns the type that each value must have, by name, given the units of the year's curve. */
  private static Map<String, Type> expectedTypes(Type.CurveType curve) {
    Type price = curve.pointType().price();
    Type mw = curve.pointType().mw();
    Unit payment = price.unit().times(mw.unit());
    Unit annual = payment.currency().dividedBy(Unit.parse("year"));
    Map<String, Type> expectedTypes = new HashMap<>();
    expectedTypes.put(EngineContract.ANNUAL_FACTOR, new Type.NumberType(annual.dividedBy(payment)));
    expectedTypes.put(EngineContract.CREDIT_RATE, new Type.NumberType(annual.dividedBy(mw.unit())));
    Stream.of(EngineContract.NEW_ENTRY_YEARS, EngineContract.TARGET_MARGIN)
        .forEach(name -> expectedTypes.put(name, Type.NumberType.PLAIN));
    OFFSET_VALUES_BY_UNIT.forEach(
        (unit, names) ->
            names.forEach(
                name ->
                    expectedTypes.put(
                        name,
                        unit.isEmpty()
                            ? Type.NumberType.PLAIN
                            : new Type.NumberType(Unit.parse(unit)))));
    Stream.of(EngineContract.CLEARING_CURVE, EngineContract.OPERATOR_CURVE)
        .forEach(name -> expectedTypes.put(name, curve));
    Stream.of(
            EngineContract.NEW_ENTRY_PRICE,
            EngineContract.NEW_ENTRY_LIMIT,
            EngineContract.SELL_BACK_FLOOR,
            EngineContract.TARGET_PRICE)
        .forEach(name -> expectedTypes.put(name, price));
    Stream.of(
            EngineContract.IMPORT_LIMIT,
            EngineContract.INCREMENTAL_RIGHTS,
            EngineContract.NEW_ENTRY_REQUIREMENT,
            EngineContract.OPERATOR_POSITION,
            EngineContract.OPERATOR_QUANTITY,
            EngineContract.REMAINING_IMPORT,
            EngineContract.TARGET_CAPACITY)
        .forEach(name -> expectedTypes.put(name, mw));
    Stream.of(EngineContract.PEAK_LOAD, EngineContract.RESPONSIVE_LOAD)
        .forEach(name -> expectedTypes.put(name, new Type.NumberType(mw.unit().withoutBasis())));
    Stream.of(
            EngineContract.TAKES_BLOCKS,
            EngineContract.TAKES_UPGRADES,
            EngineContract.TAKES_BIDS,
            EngineContract.WHOLE_INCREMENT)
        .forEach(name -> expectedTypes.put(name, Type.Simple.BOOLEAN));
    Stream.of(
            EngineContract.OWN_CURVE_REASON,
            EngineContract.SCHEDULED_AUCTIONS,
            EngineContract.CONDITIONAL_AUCTIONS)
        .forEach(name -> expectedTypes.put(name, Type.Simple.TEXT));
    return expectedTypes;
  }

  private static Optional<Diagnostic> checkType(
      Provision provision,
      Map<String, Type> expectedTypes,
      ProvisionIndex provisionIndex,
      Function<Provision, Type> types) {
    String name = provision.key().name();
    Type expected = expectedTypes.get(name);
    if (expected == null
        || provision.key().kind() != ProvisionKey.Kind.VALUE
        || !provisionIndex.geography().scopes().containsKey(provision.key().scope())) {
      return Optional.empty();
    }
    if (!provisionIndex.values(provision.key().scope()).contains(provision)) {
      return Optional.of(
          new Diagnostic(
              provision.location(), "'" + name + "' cannot have parameters. Delete them."));
    }
    Type type = types.apply(provision);
    boolean fits =
        type == Type.Simple.ANY
            || type.equals(expected)
            || (type == Type.Simple.ZERO && expected.isNumber());
    return fits
        ? Optional.empty()
        : Optional.of(
            new Diagnostic(
                provision.location(),
                "The engine needs '%s' to be %s, but this is %s.".formatted(name, expected, type)));
  }

  private static List<Diagnostic> checkProducts(Body.Limit limit, ProvisionIndex provisionIndex) {
    List<String> known = provisionIndex.products().stream().map(names -> names.get(0)).toList();
    return limit.products().stream()
        .filter(product -> !known.contains(product.name()))
        .map(
            product ->
                new Diagnostic(
                    product.location(),
                    "There is no product '"
                        + product.name()
                        + "'."
                        + NameMatcher.suggestionOrChoices(product.name(), known)))
        .toList();
  }
}
