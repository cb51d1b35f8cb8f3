package tariff.rules.ast;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Location;
import tariff.model.NumberLiteral;
import tariff.model.YearSpan;

/**
 * One rule of one filing, which applies to a span of delivery years. The provision is the unit of
 * selection: a later filing overrides an earlier one provision by provision.
 *
 * @param sectionDate the effective date of its section; null if it has the filing's
 * @param citation the source of the rule, such as a paragraph of the tariff
 * @param key what the provision defines
 * @param body the definition itself
 * @param tokens the rule's tokens, without its citation, layout or comments
 * @param numbers the numbers that appear in the rule, which an audit looks for in the filing's text
 */
public record Provision(
    Filing filing,
    YearSpan years,
    @Nullable LocalDate sectionDate,
    String citation,
    ProvisionKey key,
    Body body,
    Location location,
    List<String> tokens,
    List<StatedNumber> numbers) {

  /** Orders provisions from the lowest precedence to the highest. */
  public static final Comparator<Provision> BY_RANK =
      Comparator.comparing(Provision::rankingDate)
          .thenComparing(each -> each.filing().correctionDate());

  /** A number, and where the rule file states it. */
  public record StatedNumber(NumberLiteral number, String text, Location location) {}

  /** Returns the day on which it takes effect; null for practice and for an undated draft. */
  public @Nullable LocalDate effective() {
    return sectionDate == null ? filing.effective() : sectionDate;
  }

  /** Returns the date that decides its precedence, as {@link Filing#rankingDate} does. */
  public LocalDate rankingDate() {
    return sectionDate == null ? filing.rankingDate() : sectionDate;
  }

  /**
   * Returns the first day on which it counts, which for a correction follows its effective date.
   */
  public LocalDate countsFrom() {
    return filing.countsFrom(sectionDate);
  }

  Provision withDates(Filing dated, @Nullable LocalDate section) {
    return new Provision(dated, years, section, citation, key, body, location, tokens, numbers);
  }

  /** Returns a provision of the same filing and citation that states something else. */
  public Provision restating(ProvisionKey otherKey, YearSpan otherYears, Body otherBody) {
    return new Provision(
        filing,
        otherYears,
        sectionDate,
        citation,
        otherKey,
        otherBody,
        location,
        List.of(),
        List.of());
  }

  /** Returns whether this is an input whose value the engine supplies, such as an offer's price. */
  public boolean isSupplied() {
    return filing.isBuiltIn() && citation.equals("Supplied by the engine");
  }

  /** Returns the rule on one line with standard spacing, without its citation. */
  public String text() {
    return Spacing.join(tokens);
  }

  /** Returns the file's name, without its folder, and the line number. */
  public String shortLocation() {
    return location.shortForm();
  }

  // The location identifies a provision, and is much faster to compare than the syntax tree.
  // Its line alone tells most provisions apart, so that is compared first.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Provision that
        && location.line() == that.location.line()
        && location.equals(that.location);
  }

  @Override
  public int hashCode() {
    return 31 * location.file().hashCode() + 1_009 * location.line() + location.column();
  }
}
