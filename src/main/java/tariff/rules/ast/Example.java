package tariff.rules.ast;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Location;
import tariff.model.DeliveryYear;

/**
 * A worked case that stands in a rule file beside the rules it tests.
 *
 * @param member whose values the names mean; null for the root area
 */
public record Example(
    Filing filing,
    String title,
    DeliveryYear year,
    String scope,
    @Nullable String member,
    List<Given> givens,
    Map<String, Body.NameReference> readings,
    List<Expectation> expectations,
    Location location) {

  /**
   * A value that the example supplies.
   *
   * @param scope null to find the name as a formula would
   * @param member null, with a scope, for every member of it
   */
  public record Given(
      String name,
      @Nullable String scope,
      @Nullable String member,
      String text,
      Location location) {}

  /** A condition that must hold. */
  public record Expectation(Expr condition, String text, Location location) {}
}
