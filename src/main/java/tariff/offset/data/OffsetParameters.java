package tariff.offset.data;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.OptionNames;
import tariff.model.Rational;
import tariff.rules.ast.Body;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Value;
import tariff.rules.evaluation.ValueKey;

/** Reads the offset's figures from the rules, and remembers which the result rests on. */
public final class OffsetParameters {
  private final RuleQuery query;
  private final OptionNames optionNames;
  private final Member region;

  public OffsetParameters(RuleQuery query, OptionNames optionNames) {
    this.optionNames = optionNames;
    this.query = query;
    region = query.rules().geography().region();
  }

  public RulesInForce rules() {
    return query.rules();
  }

  /** Returns how messages name the options. */
  public OptionNames optionNames() {
    return optionNames;
  }

  public boolean has(String name) {
    return query.defines(region, name);
  }

  public Value value(Member member, String name) {
    return query.requireValue(member, name);
  }

  public String text(String name) {
    return value(region, name).toString();
  }

  public double number(String name) {
    return value(region, name).amount().toDouble();
  }

  /**
   * The most days that a price series may go without a price.
   *
   * @param otherwise the limit for a rule set that is older than this rule
   */
  public int longestGap(String name, int otherwise) {
    return has(name) ? wholeNumber(name, 1, 100_000) : otherwise;
  }

  /** A whole number within these bounds. */
  public int wholeNumber(String name, int least, int most) {
    double count = number(name);
    if (count < least || count > most || count != Math.rint(count)) {
      throw fault(name, "must be a whole number from " + least + " to " + most);
    }
    return (int) count;
  }

  /** One of some words. */
  public String choice(String name, String... choices) {
    if (!List.of(choices).contains(text(name))) {
      throw fault(name, "must be one of: " + String.join(", ", choices));
    }
    return text(name);
  }

  public ZoneId timeZone() {
    try {
      return ZoneId.of(text("market_time_zone"));
    } catch (DateTimeException e) {
      throw fault("market_time_zone", "must be a time zone, like Europe/London");
    }
  }

  private InvalidInputException fault(String name, String advice) {
    return new InvalidInputException(
        query.peek(region, name).location(), "'" + name + "' " + advice + ".");
  }

  public Optional<LocalDate> auctionDate() {
    return has("auction_date") && query.peek(region, "auction_date").value().isKnown()
        ? Optional.of(((Value.DateValue) value(region, "auction_date")).date())
        : Optional.empty();
  }

  /** The zone that a node's name means, if any. */
  public Optional<Member> zone(String node) {
    return rules().geography().member("zone", node);
  }

  /** Whether the rules make the region's offset from the zones', and not from its own prices. */
  public boolean combinesZones() {
    return rules()
        .provisionIndex()
        .resolve(ProvisionKey.AREA, "net_eas")
        .filter(provision -> provision.body() instanceof Body.Definition)
        .isPresent();
  }

  /** The region's offset from these zones'; empty unless that is all of them. */
  public Optional<Double> combine(Map<Member, Double> zones) {
    Map<ValueKey, Rational> offsets = new HashMap<>();
    zones.forEach(
        (zone, offset) ->
            offsets.put(
                new ValueKey(zone, "net_eas"), Rational.of(BigDecimal.valueOf(offset)).round(2)));
    return Optional.of(
            query.withResults(offsets).derive(rules().geography().root(), "net_eas").value())
        .filter(Value::isKnown)
        .map(value -> value.amount().toDouble());
  }
}
