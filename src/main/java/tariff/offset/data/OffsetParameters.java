package tariff.offset.data;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tariff.diagnostic.InvalidInputException;
import tariff.model.Rational;
import tariff.rules.ast.Body;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Evaluator;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Value;

/** Reads the offset's figures from the rules, and remembers which the result rests on. */
public final class OffsetParameters {
  private final Evaluator evaluator;
  private final Member region;
  private final List<Derivation> roots = new ArrayList<>();

  public OffsetParameters(Evaluator evaluator) {
    this.evaluator = evaluator;
    region = evaluator.rules().geography().region();
  }

  public RulesInForce rules() {
    return evaluator.rules();
  }

  public Lineage lineage() {
    return Lineage.of(roots, rules());
  }

  public boolean has(String name) {
    return evaluator.defines(region, name);
  }

  public Value value(Member member, String name) {
    Derivation derivation = evaluator.require(member, name);
    roots.add(derivation);
    return derivation.value();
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
        evaluator.derive(region, name).location(), "'" + name + "' " + advice + ".");
  }

  public Optional<LocalDate> auctionDate() {
    return has("auction_date") && evaluator.derive(region, "auction_date").value().isKnown()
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
    zones.forEach(
        (zone, offset) ->
            evaluator
                .inputs()
                .setEngineInput(zone, "net_eas", Rational.of(BigDecimal.valueOf(offset)).round(2)));
    Derivation combined = evaluator.derive(rules().geography().root(), "net_eas");
    roots.add(combined);
    return Optional.of(combined.value())
        .filter(Value::isKnown)
        .map(value -> value.amount().toDouble());
  }
}
