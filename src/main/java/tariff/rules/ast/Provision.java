package tariff.rules.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Location;
import tariff.model.NumberLiteral;
import tariff.model.YearSpan;

/**
 * One rule of one filing, for a span of delivery years.
 *
 * @param tokens the rule without its citation, layout or comments
 * @param numbers the numbers that it states
 */
public record Provision(
    Filing filing,
    YearSpan years,
    String citation,
    ProvisionKey key,
    Body body,
    Location location,
    List<String> tokens,
    List<StatedNumber> numbers) {

  /** A number, and where the rule file states it. */
  public record StatedNumber(NumberLiteral number, String text, Location location) {}

  public String text() {
    return Spacing.join(tokens);
  }

  /** The file's own name and the line. */
  public String shortLocation() {
    return location.shortForm();
  }

  // A place holds one provision, and comparing whole syntax trees is slow.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Provision that && location.equals(that.location);
  }

  @Override
  public int hashCode() {
    return 31 * location.file().hashCode() + 1_009 * location.line() + location.column();
  }
}
