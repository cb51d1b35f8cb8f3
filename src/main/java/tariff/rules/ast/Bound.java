package tariff.rules.ast;

import static java.util.stream.Collectors.joining;

import java.util.List;
import tariff.diagnostic.InternalEngineException;
import tariff.diagnostic.Location;
import tariff.model.NumberLiteral;
import tariff.model.Rational;

/** One end of a valid range. */
public record Bound(String relation, NumberLiteral limit, String text, Location location) {
  public boolean allows(Rational amount) {
    int side = amount.compareTo(Rational.of(limit.amount()));
    return switch (relation) {
      case "above" -> side > 0;
      case "at least" -> side >= 0;
      case "at most" -> side <= 0;
      case "below" -> side < 0;
      default -> throw new InternalEngineException("Unknown relation " + relation);
    };
  }

  public static String describe(List<Bound> bounds) {
    return bounds.stream().map(Bound::text).collect(joining(" and "));
  }
}
