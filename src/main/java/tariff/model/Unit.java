package tariff.model;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tariff.diagnostic.InvalidValueException;
import tariff.util.NameMatcher;

/**
 * A product of powers of unit words. No two words convert: a day is not a part of a year, and ICAP
 * is not UCAP, until a rule multiplies by the factor between them.
 */
public record Unit(Map<String, Integer> powers) {
  public static final Unit NONE = new Unit(Map.of());

  private static final List<String> CURRENCIES = List.of("$", "£", "€", "¥");
  private static final List<String> POWER = List.of("kW", "MW", "GW");
  private static final List<String> BASES = List.of("UCAP", "ICAP");
  private static final List<String> OTHERS =
      List.of("Btu", "MMBtu", "kWh", "MWh", "ton", "start", "hour", "day", "month", "year");

  /** In the order in which they are written. */
  private static final List<String> WORDS =
      Stream.of(CURRENCIES, POWER, OTHERS, BASES).flatMap(List::stream).toList();

  public Unit {
    powers = Map.copyOf(powers);
  }

  /**
   * Reads a unit as the tariff writes it: {@code $/MW-day UCAP}, {@code MW}, {@code UCAP/ICAP}.
   *
   * @throws InvalidValueException if it is not one
   */
  public static Unit parse(String text) {
    String[] parts = text.strip().replace(" per ", "/").split("\\s+", -1);
    if (parts.length > 2 || (parts.length == 2 && !BASES.contains(word(parts[1])))) {
      throw new InvalidValueException(
          "'" + text + "' is not a unit. Write it like $/MW-day UCAP or MW UCAP.");
    }
    Unit unit = fraction(parts[0]);
    if (parts.length == 1) {
      return unit;
    }
    // The basis qualifies the megawatt, so it stands on the same side of the line.
    return unit.times(fraction(parts[1]), unit.powerExponent() < 0 ? -1 : 1);
  }

  private static Unit fraction(String text) {
    Unit unit = NONE;
    int side = 1;
    for (String part : text.split("/", -1)) {
      for (String word : part.split("-", -1)) {
        unit = unit.times(new Unit(Map.of(word(word), 1)), side);
      }
      side = -1;
    }
    return unit;
  }

  private static String word(String written) {
    for (String word : WORDS) {
      if (word.equalsIgnoreCase(written) || (word + "s").equalsIgnoreCase(written)) {
        return word;
      }
    }
    throw new InvalidValueException(
        "'%s' is not a unit word.%s The words are %s."
            .formatted(written, NameMatcher.suggestion(written, WORDS), String.join(", ", WORDS)));
  }

  public Unit times(Unit other) {
    return times(other, 1);
  }

  private Unit times(Unit other, int exponent) {
    Map<String, Integer> product = new HashMap<>(powers);
    other.powers.forEach((word, power) -> product.merge(word, power * exponent, Integer::sum));
    product.values().removeIf(power -> power == 0);
    return new Unit(product);
  }

  public Unit dividedBy(Unit other) {
    return times(other, -1);
  }

  /** This unit with ICAP and UCAP left out. */
  public Unit withoutBasis() {
    Map<String, Integer> rest = new HashMap<>(powers);
    rest.keySet().removeAll(BASES);
    return new Unit(rest);
  }

  public boolean isNone() {
    return powers.isEmpty();
  }

  /** Whether a percentage can stand for it: a plain number, or UCAP over ICAP. */
  public boolean isRatio() {
    return withoutBasis().isNone();
  }

  public boolean isMoney() {
    return currency().powers.containsValue(1);
  }

  /** The currency in this unit, alone. */
  public Unit currency() {
    Map<String, Integer> money = new HashMap<>(powers);
    money.keySet().retainAll(CURRENCIES);
    return new Unit(money);
  }

  public boolean isMegawatts() {
    return withoutBasis().powers.equals(Map.of("MW", 1));
  }

  private int powerExponent() {
    return POWER.stream().mapToInt(word -> powers.getOrDefault(word, 0)).sum();
  }

  @Override
  public String toString() {
    Unit plain = withoutBasis();
    Unit basis = dividedBy(plain);
    if (plain.isNone() || basis.isNone()) {
      return written();
    }
    return plain.written() + " " + NONE.times(basis, powerExponent() < 0 ? -1 : 1).written();
  }

  private String written() {
    String above = side(1);
    String below = side(-1);
    return below.isEmpty() ? above : (above.isEmpty() ? "1" : above) + "/" + below;
  }

  private String side(int sign) {
    return WORDS.stream()
        .filter(word -> powers.getOrDefault(word, 0) * sign > 0)
        .map(word -> word + exponent(powers.getOrDefault(word, 0) * sign))
        .collect(joining("-"));
  }

  private static String exponent(int power) {
    return power == 1 ? "" : "^" + power;
  }
}
