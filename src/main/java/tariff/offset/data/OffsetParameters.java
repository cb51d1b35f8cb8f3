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
import tariff.rules.contract.AllowedValues;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Value;
import tariff.rules.evaluation.ValueKey;

/**
 * Gives typed access to the values that the rules set for the offset, such as {@code vom} and
 * {@code history_years}. Each value is read through a {@link RuleQuery}, which records that the
 * result depends on it. A method that takes no member reads the region's value.
 */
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

  /** Whether the rules define a value of this name for the region. */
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
   * Returns the longest gap, in days, that the named rule allows in a price series.
   *
   * @param defaultDays the limit to use if the rule set does not define the rule
   */
  public int longestGap(String name, int defaultDays) {
    return has(name) ? wholeNumber(name) : defaultDays;
  }

  public ZoneId timeZone() {
    try {
      return ZoneId.of(text("market_time_zone"));
    } catch (DateTimeException e) {
      throw invalidValue("market_time_zone", "must be a time zone, like Europe/London");
    }
  }

  /** Returns the year of hours that begins on a day, in the rules' time zone and peak hours. */
  public HourlyCalendar calendarFrom(LocalDate day) {
    return new HourlyCalendar(
        day, timeZone(), wholeNumber("first_peak_hour"), wholeNumber("last_peak_hour"));
  }

  private InvalidInputException invalidValue(String name, String requirement) {
    return new InvalidInputException(
        query.peek(region, name).location(), "'" + name + "' " + requirement + ".");
  }

  /** Returns the date of the auction, or empty if it is not known. */
  public Optional<LocalDate> auctionDate() {
    return has("auction_date") && query.peek(region, "auction_date").value().isKnown()
        ? Optional.of(((Value.DateValue) value(region, "auction_date")).date())
        : Optional.empty();
  }

  /** Returns the zone that a node's name refers to, or empty if the node is not a zone. */
  public Optional<Member> zone(String node) {
    return rules().geography().member(EngineContract.ZONE, node);
  }

  /** Whether the rules compute the region's offset from the zones' offsets, not from its prices. */
  public boolean combinesZones() {
    return rules()
        .provisionIndex()
        .resolve(ProvisionKey.AREA, EngineContract.NET_EAS)
        .filter(provision -> provision.body() instanceof Body.Definition)
        .isPresent();
  }

  /**
   * Computes the region's offset by the rules' formula from the zones' offsets, each rounded to the
   * cent. Returns empty if the formula needs a zone that is missing.
   */
  public Optional<Double> combine(Map<Member, Double> zones) {
    Map<ValueKey, Rational> offsets = new HashMap<>();
    zones.forEach(
        (zone, offset) ->
            offsets.put(
                new ValueKey(zone, EngineContract.NET_EAS),
                Rational.of(BigDecimal.valueOf(offset)).round(2)));
    return Optional.of(
            query
                .withResults(offsets)
                .derive(rules().geography().root(), EngineContract.NET_EAS)
                .value())
        .filter(Value::isKnown)
        .map(value -> value.amount().toDouble());
  }

  /**
   * Combines the years' net revenues, earliest first and in dollars per MW-year, as the rules say.
   */
  public double combineYears(List<Double> netRevenues) {
    return query
        .withResults(
            inputs -> {
              for (int i = 0; i < netRevenues.size(); i++) {
                Member year = inputs.addRow(ProvisionKey.OFFSET_YEAR, rules().geography().root());
                inputs.setEngineInput(
                    year, "net_revenue", Rational.of(BigDecimal.valueOf(netRevenues.get(i))));
                inputs.setEngineInput(year, "years_back", Rational.of(netRevenues.size() - i));
              }
            })
        .requireValue(region, "combined_net_revenue")
        .amount()
        .toDouble();
  }

  /** Returns a whole number, which must lie in the range that the contract gives it. */
  public int wholeNumber(String name) {
    double number = number(name);
    if (EngineContract.require(name).allowed() instanceof AllowedValues.WholeNumbers allowed
        && !allowed.contains(number)) {
      throw invalidValue(name, "must be " + allowed.describe());
    }
    return (int) number;
  }

  /** Returns the name of a method, which must be one of those that the contract lists. */
  public String choice(String name) {
    String choice = text(name);
    if (EngineContract.require(name).allowed() instanceof AllowedValues.Choices allowed
        && !allowed.words().contains(choice)) {
      throw invalidValue(name, "must be " + allowed.describe());
    }
    return choice;
  }
}
