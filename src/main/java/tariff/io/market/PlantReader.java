package tariff.io.market;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.SourceText;
import tariff.io.yaml.YamlNode;
import tariff.io.yaml.YamlReader;
import tariff.model.NumberLiteral;
import tariff.model.Rational;
import tariff.model.Unit;
import tariff.offset.data.MarketData;
import tariff.offset.data.ReferenceResource;
import tariff.rules.ast.Geography;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.FileFigure;
import tariff.rules.evaluation.ExpectedRange;
import tariff.util.Texts;

/**
 * Reads the plant file: the YAML description of the {@link ReferenceResource}, with its capacity,
 * heat rate, costs, gas supply and operating limits.
 */
public final class PlantReader {
  private static final List<String> KEYS =
      List.of(
          "capacity_mw",
          "heat_rate",
          "fuel_adder",
          "gas_hub",
          "start_cost",
          "start_fuel",
          "emissions",
          "min_output_mw",
          "min_run_hours",
          "min_down_hours",
          "synchronized_reserve_mw",
          "non_synchronized_reserve_mw",
          "regulation_mw",
          "zones");

  /**
   * The keys that only the forward method uses. The historical method's Peak-Hour Dispatch runs
   * whole blocks of hours at full output.
   */
  private static final List<String> FORWARD_KEYS =
      List.of(
          "min_output_mw",
          "min_run_hours",
          "min_down_hours",
          "synchronized_reserve_mw",
          "non_synchronized_reserve_mw",
          "regulation_mw");

  private static final Map<String, FileFigure> EXPECTED_RANGES =
      Map.of("capacity_mw", FileFigure.PLANT_CAPACITY, "fuel_adder", FileFigure.FUEL_ADDER);

  private static final int MAX_HOURS = 336;

  private final Diagnostics diagnostics = new Diagnostics();

  private final ProvisionIndex rules;
  private final Consumer<String> warn;

  private PlantReader(ProvisionIndex rules, Consumer<String> warn) {
    this.rules = rules;
    this.warn = warn;
  }

  /**
   * Reads a plant file, and warns of keys that the offset's method ignores.
   *
   * @param forward whether the rules select the forward method
   * @throws InvalidInputException listing every invalid value
   */
  public static ReferenceResource read(
      SourceText source, ProvisionIndex rules, boolean forward, Consumer<String> warn) {
    PlantReader reader = new PlantReader(rules, warn);
    YamlNode.Mapping file = YamlReader.read(source);
    ReferenceResource plant = reader.readPlant(file, rules.geography());
    reader.diagnostics.throwIfAny();
    List<String> unused = FORWARD_KEYS.stream().filter(key -> file.find(key).isPresent()).toList();
    if (!forward && !unused.isEmpty()) {
      warn.accept(
          "The rules for %s use Peak-Hour Dispatch, which does not read the plant's %s."
              .formatted(rules.year(), String.join(", ", unused)));
    }
    return plant;
  }

  private ReferenceResource readPlant(YamlNode.Mapping file, Geography geography) {
    file.requireKeysAmong(KEYS);
    double capacity = requiredNumber(file, "capacity_mw", "MW", 0.001, 100_000);
    ReferenceResource.OperatingLimits limits =
        new ReferenceResource.OperatingLimits(
            optionalNumber(file, "min_output_mw", "MW", 0, capacity).orElse(capacity),
            readHours(file, "min_run_hours"),
            readHours(file, "min_down_hours"),
            optionalNumber(file, "synchronized_reserve_mw", "MW", 0, capacity).orElse(0.0),
            optionalNumber(file, "non_synchronized_reserve_mw", "MW", 0, capacity).orElse(0.0),
            optionalNumber(file, "regulation_mw", "MW", 0, capacity).orElse(0.0));
    ReferenceResource.GasSupply fuel = readGasSupply(file, new ReferenceResource.GasSupply("", 0));
    Map<String, ReferenceResource.GasSupply> supplies = new HashMap<>();
    for (YamlNode.Entry zone : readChildren(file, "zones", YamlNode::mappingEntries)) {
      diagnostics
          .tryRead(
              zone.location(),
              () ->
                  geography
                      .member("zone", zone.key())
                      .orElseGet(() -> geography.require(ProvisionKey.AREA, zone.key())))
          .ifPresent(
              member ->
                  supplies.put(
                      member.name(),
                      readGasSupply(requireMapping(zone.value(), "gas_hub", "fuel_adder"), fuel)));
    }
    double emissions =
        readChildren(file, "emissions", YamlNode::sequenceItems).stream()
            .map(row -> requireMapping(row, "name", "rate", "price"))
            .mapToDouble(
                row ->
                    requiredNumber(row, "rate", "ton/MMBtu", 0, 1)
                        * requiredNumber(row, "price", "$/ton", 0, 1e6))
            .sum();
    return new ReferenceResource(
        capacity,
        requiredNumber(file, "heat_rate", "Btu/kWh", 1_000, 100_000) / 1_000,
        optionalNumber(file, "start_cost", "$/start", 0, 1e9).orElse(null),
        optionalNumber(file, "start_fuel", "MMBtu/start", 0, 1e7).orElse(0.0),
        emissions,
        limits,
        fuel,
        supplies);
  }

  private ReferenceResource.GasSupply readGasSupply(
      YamlNode.Mapping node, ReferenceResource.GasSupply defaults) {
    String hub =
        node.find("gas_hub")
            .flatMap(entry -> diagnostics.tryRead(entry.location(), entry.value()::scalarText))
            .map(MarketData::canonicalName)
            .orElse(defaults.hub());
    return new ReferenceResource.GasSupply(
        hub, optionalNumber(node, "fuel_adder", "$/MMBtu", -100, 100).orElse(defaults.adder()));
  }

  private <T> List<T> readChildren(
      YamlNode.Mapping node, String key, Function<YamlNode, List<T>> read) {
    return node.find(key)
        .flatMap(entry -> diagnostics.tryRead(entry.location(), () -> read.apply(entry.value())))
        .orElse(List.of());
  }

  private static YamlNode.Mapping requireMapping(YamlNode node, String... keys) {
    YamlNode.Mapping mapping =
        new YamlNode.Mapping(
            InvalidInputException.locate(node.location(), node::mappingEntries), node.location());
    mapping.requireKeysAmong(List.of(keys));
    return mapping;
  }

  private int readHours(YamlNode.Mapping node, String key) {
    double hours = optionalNumber(node, key, "hour", 0, MAX_HOURS).orElse(1.0);
    if (hours != Math.rint(hours)) {
      diagnostics.add(
          node.find(key).orElseThrow().location(),
          key + ": dispatch is hourly. Give a whole number.");
    }
    return Math.max(1, (int) hours);
  }

  /**
   * Reads a required number. After reporting an error it returns {@code max}, so that reading can
   * go on and find the other errors.
   */
  private double requiredNumber(
      YamlNode.Mapping node, String key, String unit, double min, double max) {
    if (node.find(key).isEmpty()) {
      diagnostics.add(node.location(), key + " (" + unit + ") is missing. Add it.");
    }
    return optionalNumber(node, key, unit, min, max).orElse(max);
  }

  private Optional<Double> optionalNumber(
      YamlNode.Mapping node, String key, String unit, double min, double max) {
    return node.find(key)
        .flatMap(
            entry ->
                diagnostics.tryRead(
                    entry.value().isBlank() ? entry.location() : entry.value().location(),
                    () -> {
                      double amount =
                          NumberLiteral.parse(entry.value().scalarText())
                              .amountIn(Unit.parse(unit))
                              .doubleValue();
                      if (amount < min || amount > max) {
                        throw new InvalidValueException(
                            "%s: %s is out of range. Give it in %s, from %s to %s."
                                .formatted(
                                    key,
                                    Texts.quote(entry.value().scalarText()),
                                    unit,
                                    Rational.of(BigDecimal.valueOf(min)),
                                    Rational.of(BigDecimal.valueOf(max))));
                      }
                      if (EXPECTED_RANGES.containsKey(key)) {
                        ExpectedRange.of(EXPECTED_RANGES.get(key), rules, Unit.parse(unit))
                            .check("The plant's " + key, BigDecimal.valueOf(amount), warn);
                      }
                      return amount;
                    }));
  }
}
