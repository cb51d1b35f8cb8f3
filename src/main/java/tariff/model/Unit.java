package tariff.model;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import tariff.diagnostic.InvalidValueException;
import tariff.util.NameMatcher;

/**
 * A unit of measure, such as {@code $/MW-day UCAP}, held as a product of powers of unit words.
 *
 * <p>Nothing is converted automatically. Days and years are unrelated units, as are installed
 * capacity (ICAP) and unforced capacity (UCAP), so a rule must multiply by the factor between them.
 * ICAP or UCAP is called the unit's <em>basis</em>.
 *
 * @param powers the exponent of each word; {@code $/MW-day} has 1 for {@code $}, and -1 for {@code
 *     MW} and {@code day}
 */
public record Unit(Map<String, Integer> powers) {
  public static final Unit NONE = new Unit(Map.of());
  public static final Unit YEAR = new Unit(Map.of("year", 1));

  private static final List<String> CURRENCIES = List.of("$", "£", "€", "¥");
  private static final List<String> POWER_WORDS = List.of("kW", "MW", "GW");
  private static final List<String> BASES = List.of("UCAP", "ICAP");
  private static final List<String> OTHER_WORDS =
      List.of("Btu", "MMBtu", "kWh", "MWh", "ton", "start", "hour", "day", "month", "year");

  /** All the unit words, in the order in which they are printed. */
  private static final List<String> WORDS =
      Stream.of(CURRENCIES, POWER_WORDS, OTHER_WORDS, BASES).flatMap(List::stream).toList();

  /** Derivations print the same few units many times over. */
  private static final Map<Map<String, Integer>, String> TEXTS = new ConcurrentHashMap<>();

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
    if (parts.length > 2 || (parts.length == 2 && !BASES.contains(parseWord(parts[1])))) {
      throw new InvalidValueException(
          "'" + text + "' is not a unit. Write it like $/MW-day UCAP or MW UCAP.");
    }
    Unit unit = parseFraction(parts[0]);
    if (parts.length == 1) {
      return unit;
    }
    // The basis qualifies the MW, so it goes in the denominator if the MW does.
    return unit.times(parseFraction(parts[1]), unit.powerExponent() < 0 ? -1 : 1);
  }

  private static Unit parseFraction(String text) {
    Unit unit = NONE;
    int sign = 1;
    for (String part : text.split("/", -1)) {
      for (String word : part.split("-", -1)) {
        unit = unit.times(new Unit(Map.of(parseWord(word), 1)), sign);
      }
      sign = -1;
    }
    return unit;
  }

  private static String parseWord(String written) {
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
    if (other.isNone()) {
      return this;
    }
    Map<String, Integer> product = new HashMap<>(powers);
    other.powers.forEach((word, power) -> product.merge(word, power * exponent, Integer::sum));
    product.values().removeIf(power -> power == 0);
    return new Unit(product);
  }

  public Unit dividedBy(Unit other) {
    return times(other, -1);
  }

  /** Returns this unit with ICAP and UCAP left out. */
  public Unit withoutBasis() {
    Map<String, Integer> rest = new HashMap<>(powers);
    rest.keySet().removeAll(BASES);
    return new Unit(rest);
  }

  public boolean isNone() {
    return powers.isEmpty();
  }

  /**
   * Returns whether a value in this unit may be written as a percentage, as a plain number or
   * UCAP/ICAP may.
   */
  public boolean isRatio() {
    return withoutBasis().isNone();
  }

  public boolean isMoney() {
    return currency().powers.containsValue(1);
  }

  /** Returns only the currency part of this unit: {@code $} for {@code $/MW-day}. */
  public Unit currency() {
    Map<String, Integer> money = new HashMap<>(powers);
    money.keySet().retainAll(CURRENCIES);
    return new Unit(money);
  }

  public boolean isMegawatts() {
    return withoutBasis().powers.equals(Map.of("MW", 1));
  }

  /** Returns the combined exponent of kW, MW and GW. */
  private int powerExponent() {
    return POWER_WORDS.stream().mapToInt(word -> powers.getOrDefault(word, 0)).sum();
  }

  @Override
  public String toString() {
    return TEXTS.computeIfAbsent(powers, unused -> describe());
  }

  private String describe() {
    Unit plain = withoutBasis();
    Unit basis = dividedBy(plain);
    if (plain.isNone() || basis.isNone()) {
      return format();
    }
    return plain.format() + " " + NONE.times(basis, powerExponent() < 0 ? -1 : 1).format();
  }

  private String format() {
    String numerator = formatSide(1);
    String denominator = formatSide(-1);
    return denominator.isEmpty()
        ? numerator
        : (numerator.isEmpty() ? "1" : numerator) + "/" + denominator;
  }

  /** Formats the numerator for a sign of 1, or the denominator for -1. */
  private String formatSide(int sign) {
    return WORDS.stream()
        .filter(word -> powers.getOrDefault(word, 0) * sign > 0)
        .map(word -> word + formatExponent(powers.getOrDefault(word, 0) * sign))
        .collect(joining("-"));
  }

  private static String formatExponent(int power) {
    return power == 1 ? "" : "^" + power;
  }
}
