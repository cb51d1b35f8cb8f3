package tariff.rules.ast;

import static java.util.stream.Collectors.joining;

import java.util.List;
import tariff.diagnostic.InternalEngineException;
import tariff.diagnostic.Location;
import tariff.model.NumberLiteral;
import tariff.model.Rational;

/**
 * A lower or upper bound on a value, such as {@code at least 0}.
 *
 * @param relation "above", "at least", "at most" or "below"
 * @param limit the number that the value is compared with
 * @param text the bound as written, with standard spacing
 */
public record Bound(String relation, NumberLiteral limit, String text, Location location) {
  /** Returns whether the amount satisfies this bound. Units are not compared. */
  public boolean allows(Rational amount) {
    int comparison = amount.compareTo(Rational.of(limit.amount()));
    return switch (relation) {
      case "above" -> comparison > 0;
      case "at least" -> comparison >= 0;
      case "at most" -> comparison <= 0;
      case "below" -> comparison < 0;
      default -> throw new InternalEngineException("Unknown relation " + relation);
    };
  }

  public static String describe(List<Bound> bounds) {
    return bounds.stream().map(Bound::text).collect(joining(" and "));
  }
}
