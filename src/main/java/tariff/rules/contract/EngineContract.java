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

/** The values that the engine asks a rule set for. Every other name is the rule files' own. */
public final class EngineContract {
  /** An area's demand curve, as it is published. */
  public static final String CURVE = "curve";

  /** The curve that the auction clears on. */
  public static final String CLEARING_CURVE = "clearing_curve";

  /** The most that an area can draw from its parent. */
  public static final String IMPORT_LIMIT = "import_limit";

  /** What turns price times MW into money a year. */
  public static final String ANNUAL_FACTOR = "annual_factor";

  // The rest are optional; docs/language.md says what each turns on.
  public static final String OWN_CURVE_REASON = "own_curve_reason";
  public static final String TAKES_BLOCKS = "takes_blocks";
  public static final String TAKES_UPGRADES = "takes_upgrades";
  public static final String CREDIT_RATE = "credit_rate";
  public static final String PEAK_LOAD = "peak_load";
  public static final String RESPONSIVE_LOAD = "responsive_load";
  public static final String INCREMENTAL_RIGHTS = "incremental_rights";
  public static final String NEW_ENTRY_YEARS = "new_entry_years";
  public static final String NEW_ENTRY_REQUIREMENT = "new_entry_requirement";
  public static final String NEW_ENTRY_PRICE = "new_entry_price";
  public static final String NEW_ENTRY_LIMIT = "new_entry_limit";
  public static final String SCHEDULED_AUCTIONS = "scheduled_auctions";
  public static final String CONDITIONAL_AUCTIONS = "conditional_auctions";
  public static final String TAKES_BIDS = "takes_bids";
  public static final String OPERATOR_CURVE = "operator_curve";
  public static final String OPERATOR_POSITION = "operator_position";
  public static final String OPERATOR_QUANTITY = "operator_quantity";
  public static final String WHOLE_INCREMENT = "whole_increment";
  public static final String SELL_BACK_FLOOR = "sell_back_floor";
  public static final String REMAINING_IMPORT = "remaining_import";

  public static final String TARGET_CAPACITY = "target_capacity";
  public static final String TARGET_PRICE = "target_price";
  public static final String TARGET_MARGIN = "target_margin";

  /** The values that {@code curve}, {@code clear} and {@code simulate} may ask for. */
  public static final List<String> OF_EVERY_AUCTION =
      List.of(
          CURVE,
          CLEARING_CURVE,
          IMPORT_LIMIT,
          ANNUAL_FACTOR,
          OWN_CURVE_REASON,
          TAKES_BLOCKS,
          TAKES_UPGRADES,
          CREDIT_RATE,
          PEAK_LOAD,
          RESPONSIVE_LOAD,
          INCREMENTAL_RIGHTS,
          NEW_ENTRY_YEARS,
          NEW_ENTRY_REQUIREMENT,
          NEW_ENTRY_PRICE,
          NEW_ENTRY_LIMIT,
          TARGET_CAPACITY,
          TARGET_PRICE,
          TARGET_MARGIN);

  /** The values that only an Incremental Auction asks for. */
  public static final List<String> OF_INCREMENTAL_AUCTIONS =
      List.of(
          SCHEDULED_AUCTIONS,
          CONDITIONAL_AUCTIONS,
          TAKES_BIDS,
          OPERATOR_CURVE,
          OPERATOR_POSITION,
          OPERATOR_QUANTITY,
          WHOLE_INCREMENT,
          SELL_BACK_FLOOR,
          REMAINING_IMPORT);

  /** A value whose name begins with this becomes an input of the next auction. */
  public static final String NEXT_PREFIX = "next_";

  /** This, before the name of a product limit, names the MW that are committed toward it. */
  public static final String COMMITTED_PREFIX = "committed_";

  private static final List<ProvisionKey> REQUIRED =
      List.of(
          ProvisionKey.value(ProvisionKey.AREA, CLEARING_CURVE),
          ProvisionKey.value(ProvisionKey.AREA, IMPORT_LIMIT),
          ProvisionKey.value(ProvisionKey.REGION, ANNUAL_FACTOR));

  /** The figures of the offset, by their unit. */
  private static final Map<String, List<String>> OFFSET_TERMS =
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

  private EngineContract() {}

  /** Whether the year has an auction at all. */
  public static boolean hasAuction(ProvisionIndex provisionIndex) {
    return provisionIndex.provision(ProvisionKey.value(ProvisionKey.AREA, CURVE)).isPresent();
  }

  /** What a year that has a curve still lacks, or has in units that do not go with the curve. */
  public static List<Diagnostic> check(
      ProvisionIndex provisionIndex, Function<Provision, Type> types) {
    Provision curve =
        provisionIndex.provision(ProvisionKey.value(ProvisionKey.AREA, CURVE)).orElse(null);
    if (curve == null) {
      return List.of();
    }
    List<Diagnostic> faults = new ArrayList<>();
    if (provisionIndex.geography().members(ProvisionKey.AREA).isEmpty()) {
      faults.add(
          new Diagnostic(curve.location(), "There is no area. Add one under 'members of area'."));
    }
    for (ProvisionKey key : REQUIRED) {
      if (provisionIndex.provision(key).isEmpty()) {
        faults.add(
            new Diagnostic(curve.location(), "A curve also needs '" + key + "'. Define it."));
      }
    }
    Type type = types.apply(curve);
    if (!(type instanceof Type.CurveType line)
        || !line.pointType().price().unit().isMoney()
        || !provisionIndex.values(ProvisionKey.AREA).contains(curve)) {
      if (type != Type.Simple.ANY || !provisionIndex.values(ProvisionKey.AREA).contains(curve)) {
        faults.add(
            new Diagnostic(
                curve.location(),
                "'curve' must be a curve with no parameters, but this is " + type + "."));
      }
      return faults;
    }
    faults.addAll(FileFigure.unitFaults(provisionIndex, line.pointType()));
    Map<String, Type> wanted = wanted(line);
    for (Provision provision : provisionIndex.provisions()) {
      if (provision.body() instanceof Body.Limit limit) {
        wanted.put(provision.key().name(), line.pointType().mw());
        faults.addAll(unknownProducts(limit, provisionIndex));
      }
    }
    provisionIndex
        .provisions()
        .forEach(
            provision -> mismatch(provision, wanted, provisionIndex, types).ifPresent(faults::add));
    return faults;
  }

  private static Map<String, Type> wanted(Type.CurveType curve) {
    Type price = curve.pointType().price();
    Type mw = curve.pointType().mw();
    Unit payment = price.unit().times(mw.unit());
    Unit annual = payment.currency().dividedBy(Unit.parse("year"));
    Map<String, Type> wanted = new HashMap<>();
    wanted.put(ANNUAL_FACTOR, new Type.NumberType(annual.dividedBy(payment)));
    wanted.put(CREDIT_RATE, new Type.NumberType(annual.dividedBy(mw.unit())));
    Stream.of(NEW_ENTRY_YEARS, TARGET_MARGIN)
        .forEach(name -> wanted.put(name, Type.NumberType.PLAIN));
    OFFSET_TERMS.forEach(
        (unit, names) ->
            names.forEach(
                name ->
                    wanted.put(
                        name,
                        unit.isEmpty()
                            ? Type.NumberType.PLAIN
                            : new Type.NumberType(Unit.parse(unit)))));
    Stream.of(CLEARING_CURVE, OPERATOR_CURVE).forEach(name -> wanted.put(name, curve));
    Stream.of(NEW_ENTRY_PRICE, NEW_ENTRY_LIMIT, SELL_BACK_FLOOR, TARGET_PRICE)
        .forEach(name -> wanted.put(name, price));
    Stream.of(
            IMPORT_LIMIT,
            INCREMENTAL_RIGHTS,
            NEW_ENTRY_REQUIREMENT,
            OPERATOR_POSITION,
            OPERATOR_QUANTITY,
            REMAINING_IMPORT,
            TARGET_CAPACITY)
        .forEach(name -> wanted.put(name, mw));
    Stream.of(PEAK_LOAD, RESPONSIVE_LOAD)
        .forEach(name -> wanted.put(name, new Type.NumberType(mw.unit().withoutBasis())));
    Stream.of(TAKES_BLOCKS, TAKES_UPGRADES, TAKES_BIDS, WHOLE_INCREMENT)
        .forEach(name -> wanted.put(name, Type.Simple.BOOLEAN));
    Stream.of(OWN_CURVE_REASON, SCHEDULED_AUCTIONS, CONDITIONAL_AUCTIONS)
        .forEach(name -> wanted.put(name, Type.Simple.TEXT));
    return wanted;
  }

  private static Optional<Diagnostic> mismatch(
      Provision provision,
      Map<String, Type> wanted,
      ProvisionIndex provisionIndex,
      Function<Provision, Type> types) {
    String name = provision.key().name();
    Type expected = wanted.get(name);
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

  private static List<Diagnostic> unknownProducts(Body.Limit limit, ProvisionIndex provisionIndex) {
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
