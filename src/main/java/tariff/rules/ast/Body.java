package tariff.rules.ast;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Location;

/** What a provision says. */
public sealed interface Body {
  /** A value worked out by a formula; with parameters, a function. */
  record Definition(List<String> parameters, Expr formula, String text) implements Body {}

  /**
   * A value that the parameters supply.
   *
   * @param defaultValue the value when they do not; null if they must
   */
  record Input(Type type, List<Bound> bounds, @Nullable Expr defaultValue) implements Body {}

  /** Bounds that a value must keep to, or that a figure in the right unit is expected to. */
  record Range(List<Bound> bounds) implements Body {}

  /**
   * Asks a command to report a value.
   *
   * @param label its heading; null keeps it out of tables
   */
  record Show(@Nullable String label, String page) implements Body {}

  /**
   * A kind of thing that has values of its own.
   *
   * @param section its heading in a parameters file
   * @param groupedScope the scope whose members it sorts into groups, if any
   * @param isList whether its members are rows of the parameters file
   */
  record Scope(String section, @Nullable String groupedScope, boolean isList) implements Body {}

  /**
   * An area.
   *
   * @param counterpart the member of another scope that covers the same ground, if any
   */
  record AreaDeclaration(
      @Nullable NameReference parent, @Nullable Counterpart counterpart, List<String> aliases)
      implements Body {}

  /** A member that is made up of members of another scope. */
  record GroupDeclaration(List<NameReference> members) implements Body {}

  /** A question that the text leaves open, with the reason for each answer. */
  record Reading(String question, String defaultChoice, Map<String, String> choices)
      implements Body {}

  /**
   * The kinds of capacity, each under all of its names. The first is that of an offer that names
   * none.
   */
  record Products(List<List<String>> names) implements Body {}

  /** Makes a value the least, or the most, that some products may clear in an area. */
  record Limit(List<NameReference> products, boolean isMinimum) implements Body {}

  /** Ends an earlier filing's provision. */
  record Repeal() implements Body {}

  /** Stands in for a value that could not be read, so that its users raise no further errors. */
  record Unreadable() implements Body {}

  /** A member's name where a rule file mentions it. */
  record NameReference(String name, Location location) {}

  /** An area's name in another scope. */
  record Counterpart(String scope, String name) {}
}
