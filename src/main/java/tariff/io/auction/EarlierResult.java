package tariff.io.auction;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

/**
 * The saved JSON result of an earlier auction. An Incremental Auction takes each area's carried
 * values from it, and the next year's Base Residual Auction takes the resources under the New Entry
 * Price Adjustment.
 */
public final class EarlierResult {
  private final Location location;
  private final Map<?, ?> result;

  private EarlierResult(Location location, Map<?, ?> result) {
    this.location = location;
    this.result = result;
  }

  /** Parses the JSON. Each field is checked only when it is asked for. */
  public static EarlierResult read(UserFile file) {
    return new EarlierResult(Location.of(file.name()), JsonReader.read(file));
  }

  public Location location() {
    return location;
  }

  public DeliveryYear year() {
    return InvalidInputException.locate(
        location, () -> DeliveryYear.parse(requireField(result, "delivery_year", String.class)));
  }

  public String auction() {
    return requireField(result, "auction", String.class);
  }

  /**
   * Returns the name of this result's auction or, if that was a conditional auction, of the
   * scheduled auction before it.
   */
  public String latestScheduled() {
    return result.containsKey("latest_scheduled")
        ? requireField(result, "latest_scheduled", String.class)
        : auction();
  }

  /**
   * Copies each area's carried values into the inputs. A value that the parameters already give is
   * kept, with a warning if it is a different number.
   */
  public void carryInto(InputValues inputs, Consumer<String> warn) {
    RulesInForce rules = inputs.rules();
    Set<Member> covered = new HashSet<>();
    for (Map<?, ?> row : rows("areas")) {
      Member area =
          InvalidInputException.locate(
              location,
              () ->
                  rules
                      .geography()
                      .require(ProvisionKey.AREA, requireField(row, "name", String.class)));
      covered.add(area);
      if (!inputs.isModelled(area)) {
        warn.accept(area.name() + " had a curve in the earlier auction, and is not modelled now.");
      }
      Map<?, ?> carried = requireField(row, "carried", Map.class);
      carried.forEach(
          (name, value) ->
              rules
                  .provisionIndex()
                  .provision(ProvisionKey.value(ProvisionKey.AREA, name.toString()))
                  .ifPresent(
                      input -> carryValue(inputs, area, input, String.valueOf(value), warn)));
    }
    inputs.modelledAreas().stream()
        .filter(area -> !covered.contains(area))
        .forEach(
            area ->
                warn.accept(
                    area.name() + " is not in the earlier result, so nothing is carried for it."));
  }

  private void carryValue(
      InputValues inputs, Member area, Provision input, String text, Consumer<String> warn) {
    ValueKey valueKey = new ValueKey(area, input.key().name());
    InputValues.InputValue given = inputs.values().get(valueKey);
    try {
      if (given == null) {
        inputs.setUserInput(area, input, text, location);
      } else if (given.value() instanceof Value.NumberValue
          && !given
              .value()
              .amount()
              .round(3)
              .equals(Rational.of(NumberLiteral.parse(text).amount()).round(3))) {
        warn.accept(
            "%s is given as %s, and the earlier result has %s. The given figure is used."
                .formatted(inputs.rules().parameterPath(valueKey), given.value().amount(), text));
      }
    } catch (InvalidValueException e) {
      throw new InvalidInputException(
          location, inputs.rules().parameterPath(valueKey) + ": " + e.message());
    }
  }

  /** Returns the status of each resource under the New Entry Price Adjustment. */
  public List<NewEntryStatus> newEntryStatuses() {
    return rows("new_entry").stream()
        .map(
            row ->
                new NewEntryStatus(
                    requireField(row, "resource", String.class),
                    requireField(row, "area", String.class),
                    requireField(row, "year", BigDecimal.class).intValue(),
                    requireField(row, "eligible", Boolean.class),
                    "",
                    nonNegativeAmount(row, "offer_price"),
                    nonNegativeAmount(row, "cleared_mw"),
                    nonNegativeAmount(row, "make_whole_mw")))
        .toList();
  }

  private Rational nonNegativeAmount(Map<?, ?> row, String key) {
    return Rational.of(requireField(row, key, BigDecimal.class).max(BigDecimal.ZERO));
  }

  /** Returns whether the result says that its offers were synthetic. */
  public boolean isSynthetic() {
    return result.get("read") instanceof Map<?, ?> read
        && read.get("offers") instanceof Map<?, ?> offers
        && Objects.equals(offers.get("synthetic"), true);
  }

  /** Returns whether the result says that it did not use a filing. */
  public boolean lacksFiling(String docket) {
    return result.get("filings") instanceof List<?> used && !used.contains(docket);
  }

  /**
   * Returns a warning if this auction began from other commitments than {@code before} ended with.
   */
  public Optional<String> mismatchWith(EarlierResult before) {
    Map<Object, BigDecimal> ended = before.committed();
    Map<Object, BigDecimal> now = committed();
    for (Map<?, ?> row : rows("areas")) {
      BigDecimal earlier = ended.get(row.get("name"));
      BigDecimal later = now.get(row.get("name"));
      if (earlier != null
          && later != null
          && row.get("net_mw") instanceof BigDecimal net
          && later.subtract(net).subtract(earlier).abs().compareTo(new BigDecimal("0.05")) > 0) {
        return Optional.of(
            "The %s auction began with %s MW committed in %s, but the %s auction ended with %s. Check that each was cleared after the other."
                .formatted(
                    auction(),
                    Rational.of(later.subtract(net)).toDecimal(1),
                    row.get("name"),
                    before.auction(),
                    Rational.of(earlier).toDecimal(1)));
      }
    }
    return Optional.empty();
  }

  private Map<Object, BigDecimal> committed() {
    Map<Object, BigDecimal> byArea = new HashMap<>();
    for (Map<?, ?> row : rows("areas")) {
      if (row.get("carried") instanceof Map<?, ?> carried
          && carried.get("committed") instanceof BigDecimal mw) {
        byArea.put(requireField(row, "name", String.class), mw);
      }
    }
    return byArea;
  }

  Map<?, ?> json() {
    return result;
  }

  List<Map<?, ?>> rows(String key) {
    return rows(result, key);
  }

  List<Map<?, ?>> rows(Map<?, ?> object, String key) {
    List<?> list = requireField(object, key, List.class);
    return list.stream()
        .<Map<?, ?>>map(item -> item instanceof Map<?, ?> row ? row : Map.of())
        .toList();
  }

  <T> T requireField(Map<?, ?> object, String key, Class<T> type) {
    if (!type.isInstance(object.get(key))) {
      throw new InvalidInputException(
          location,
          "This has no '" + key + "'. Give the JSON that 'clear' or 'incremental' wrote.");
    }
    return type.cast(object.get(key));
  }
}
