package tariff.rules.ast;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Location;

/**
 * The content of a {@link Provision}: a formula, an input declaration, a repeal and so on. There is
 * one record for each kind of provision that a rule file can hold.
 */
public sealed interface Body {
  /**
   * Defines a value by a formula, or a function if it has parameters.
   *
   * @param parameters the names of the function's parameters; empty for a value
   * @param text the formula as written, with standard spacing; empty if the formula is a table
   */
  record Definition(List<String> parameters, Expr formula, String text) implements Body {}

  /**
   * Declares a value that the user supplies in the parameters file.
   *
   * @param bounds the bounds that the supplied value must satisfy
   * @param defaultValue the value to use if none is supplied; null if the input has no default
   */
  record Input(Type type, List<Bound> bounds, @Nullable Expr defaultValue) implements Body {}

  /**
   * The bounds of a {@code require} or an {@code expect} provision. A value outside required bounds
   * is an error. A number given without a unit outside expected bounds causes a warning.
   */
  record Range(List<Bound> bounds) implements Body {}

  /**
   * Asks a command to include a value in its report.
   *
   * @param label the column heading; null to leave the value out of tables
   * @param page the command that reports it: "curve", "calendar" or "incremental"
   */
  record Show(@Nullable String label, String page) implements Body {}

  /**
   * Declares a scope: a kind of thing, such as a zone, whose members each have their own values.
   *
   * @param section the heading under which a parameters file lists the members, such as "zones"
   * @param groupedScope the scope whose members this one divides into groups, as CONE Areas group
   *     zones; null if there is none
   * @param isList whether the members are rows of the parameters file, not declared in rule files
   */
  record Scope(String section, @Nullable String groupedScope, boolean isList) implements Body {}

  /**
   * Declares an area, such as the RTO or a Locational Deliverability Area (LDA).
   *
   * @param parent the area that contains this one; null for the root area
   * @param counterpart the member of another scope that covers the same territory, as when an LDA
   *     is also a zone; null if there is none
   * @param aliases other spellings of the area's name
   */
  record AreaDeclaration(
      @Nullable NameReference parent, @Nullable Counterpart counterpart, List<String> aliases)
      implements Body {}

  /**
   * Declares a member that consists of members of another scope, as a CONE Area consists of zones.
   */
  record GroupDeclaration(List<NameReference> members) implements Body {}

  /**
   * Declares a reading: a question on which the tariff's text can be interpreted in several ways.
   *
   * @param defaultChoice the choice that applies unless the user picks another
   * @param choices the reason for each choice, by the choice's name
   */
  record Reading(String question, String defaultChoice, Map<String, String> choices)
      implements Body {}

  /**
   * Declares the capacity products of a delivery year.
   *
   * @param names for each product, its name followed by its aliases; the first product is the
   *     default for an offer that names none
   */
  record Products(List<List<String>> names) implements Body {}

  /**
   * Limits the MW of some products that may clear in an area. The provision's key names the value
   * that gives the MW.
   *
   * @param isMinimum true for {@code at least}, false for {@code at most}
   */
  record Limit(List<NameReference> products, boolean isMinimum) implements Body {}

  /** Ends an earlier filing's provision. */
  record Repeal() implements Body {}

  /**
   * A placeholder for a value whose definition has an error. It keeps the name defined, so that
   * formulas which use the value are not reported too.
   */
  record Unreadable() implements Body {}

  /** The name of a member, product or choice, with the place where a rule file mentions it. */
  record NameReference(String name, Location location) {}

  /** The scope and name of a member that covers the same territory as an area. */
  record Counterpart(String scope, String name) {}
}
