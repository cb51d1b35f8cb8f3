package tariff.io.auction;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import tariff.auction.settlement.NewEntryStatus;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.io.file.JsonReader;
import tariff.io.file.UserFile;
import tariff.model.DeliveryYear;
import tariff.model.NumberLiteral;
import tariff.model.Rational;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.evaluation.InputValues;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Value;
import tariff.rules.evaluation.ValueKey;

/** The saved JSON result of an earlier auction, from which the present one takes over. */
public final class EarlierResult {
  private final Location location;
  private final Map<?, ?> result;

  public EarlierResult(UserFile file) {
    location = Location.of(file.name());
    result = JsonReader.read(file);
  }

  public Location location() {
    return location;
  }

  public DeliveryYear year() {
    return InvalidInputException.locate(
        location, () -> DeliveryYear.parse(field(result, "delivery_year", String.class)));
  }

  public String auction() {
    return field(result, "auction", String.class);
  }

  /** The last scheduled auction up to and including this one. */
  public String latestScheduled() {
    return result.containsKey("latest_scheduled")
        ? field(result, "latest_scheduled", String.class)
        : auction();
  }

  /**
   * Gives each modelled area what was carried for it. A figure in the parameters stands, with a
   * warning.
   */
  public void carryInto(InputValues inputs, Consumer<String> warn) {
    RulesInForce rules = inputs.rules();
    Set<Member> covered = new HashSet<>();
    for (Map<?, ?> row : rows("areas")) {
      Member area =
          InvalidInputException.locate(
              location,
              () -> rules.geography().require(ProvisionKey.AREA, field(row, "name", String.class)));
      covered.add(area);
      if (!inputs.isModelled(area)) {
        warn.accept(area.name() + " had a curve in the earlier auction, and is not modelled now.");
      }
      Map<?, ?> carried = field(row, "carried", Map.class);
      carried.forEach(
          (name, value) ->
              rules
                  .provisionIndex()
                  .provision(ProvisionKey.value(ProvisionKey.AREA, name.toString()))
                  .ifPresent(input -> carry(inputs, area, input, String.valueOf(value), warn)));
    }
    inputs.modelledAreas().stream()
        .filter(area -> !covered.contains(area))
        .forEach(
            area ->
                warn.accept(
                    area.name() + " is not in the earlier result, so nothing is carried for it."));
  }

  private void carry(
      InputValues inputs, Member area, Provision input, String text, Consumer<String> warn) {
    ValueKey valueKey = new ValueKey(area, input.key().name());
    InputValues.InputValue own = inputs.values().get(valueKey);
    try {
      if (own == null) {
        inputs.setUserInput(area, input, text, location);
      } else if (own.value() instanceof Value.NumberValue
          && !own.value()
              .amount()
              .round(3)
              .equals(Rational.of(NumberLiteral.parse(text).amount()).round(3))) {
        warn.accept(
            "%s is given as %s, and the earlier result has %s. The given figure is used."
                .formatted(inputs.rules().parameterPath(valueKey), own.value().amount(), text));
      }
    } catch (InvalidValueException e) {
      throw new InvalidInputException(
          location, inputs.rules().parameterPath(valueKey) + ": " + e.message());
    }
  }

  public List<NewEntryStatus> newEntry() {
    return rows("new_entry").stream()
        .map(
            row ->
                new NewEntryStatus(
                    field(row, "resource", String.class),
                    field(row, "area", String.class),
                    field(row, "year", BigDecimal.class).intValue(),
                    field(row, "eligible", Boolean.class),
                    "",
                    amount(row, "offer_price"),
                    amount(row, "cleared_mw"),
                    amount(row, "make_whole_mw")))
        .toList();
  }

  private Rational amount(Map<?, ?> row, String key) {
    return Rational.of(field(row, key, BigDecimal.class).max(BigDecimal.ZERO));
  }

  private List<Map<?, ?>> rows(String key) {
    List<?> list = field(result, key, List.class);
    return list.stream()
        .<Map<?, ?>>map(item -> item instanceof Map<?, ?> row ? row : Map.of())
        .toList();
  }

  private <T> T field(Map<?, ?> object, String key, Class<T> type) {
    if (!type.isInstance(object.get(key))) {
      throw new InvalidInputException(
          location,
          "This has no '" + key + "'. Give the JSON that 'clear' or 'incremental' wrote.");
    }
    return type.cast(object.get(key));
  }
}
