package tariff.rules.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Location;
import tariff.model.NumberLiteral;
import tariff.model.YearSpan;

/**
 * One rule of one filing, for a span of delivery years.
 *
 * @param words the rule without its citation, layout or comments
 * @param figures the numbers that it states
 */
public record Provision(
    Filing filing,
    YearSpan years,
    String citation,
    Subject subject,
    Body body,
    Location at,
    List<String> words,
    List<Stated> figures) {

  /** A number, and where the rule file states it. */
  public record Stated(NumberLiteral figure, String text, Location at) {}

  public String text() {
    return Spacing.join(words);
  }

  /** The file's own name and the line. */
  public String place() {
    return at.shortForm();
  }

  // A place holds one provision, and comparing whole syntax trees is slow.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Provision that && at.equals(that.at);
  }

  @Override
  public int hashCode() {
    return 31 * at.file().hashCode() + 1_009 * at.line() + at.column();
  }
}
