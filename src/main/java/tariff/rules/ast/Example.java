package tariff.rules.ast;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Location;
import tariff.model.DeliveryYear;

/**
 * A test case written in a rule file: it supplies some values and states conditions that the rules
 * must then satisfy. The {@code check} command runs it.
 *
 * @param sectionDate the effective date of its section; null if it has the filing's
 * @param scope the scope of {@code member}
 * @param member the member for which the example's names are evaluated; null for the root area
 * @param readings the choice that the example makes for each reading, by the reading's name
 */
public record Example(
    Filing filing,
    @Nullable LocalDate sectionDate,
    String title,
    DeliveryYear year,
    String scope,
    @Nullable String member,
    List<Given> givens,
    Map<String, Body.NameReference> readings,
    List<Expectation> expectations,
    Location location) {

  /**
   * A value that the example supplies on a {@code given} line.
   *
   * @param scope the scope that the line names; null to look the name up from the example's member,
   *     as a formula would
   * @param member the member that gets the value; if null, every member of {@code scope} gets it,
   *     or the example's member when {@code scope} is null too
   * @param text the value as written
   */
  public record Given(
      String name,
      @Nullable String scope,
      @Nullable String member,
      String text,
      Location location) {}

  /** A condition on an {@code expect} line, which must be true for the example to pass. */
  public record Expectation(Expr condition, String text, Location location) {}

  Example withDates(Filing dated, @Nullable LocalDate section) {
    return new Example(
        dated, section, title, year, scope, member, givens, readings, expectations, location);
  }
}
