package tariff.rules.ast;

import org.jspecify.annotations.Nullable;

/**
 * Identifies what a provision defines, such as the value {@code area price_cap}. A later filing's
 * provision overrides an earlier one only if their keys are equal.
 *
 * @param scope the scope's name; empty for a reading and for the list of products
 * @param name the name of the value, member or reading; empty for a scope declaration
 */
public record ProvisionKey(Kind kind, String scope, String name) {
  /** The built-in scope that has a single member, for values that apply to the whole market. */
  public static final String REGION = "region";

  /** The built-in scope whose members nest inside each other: in PJM, the RTO and its LDAs. */
  public static final String AREA = "area";

  /** The built-in scope whose members are the rows of an offers file. */
  public static final String OFFER = "offer";

  /** The built-in scope whose members are the rows of a table of Load Serving Entities. */
  public static final String SERVED_LOAD = "served_load";

  /** The built-in scope whose members are the years of prices behind one Net E&amp;AS offset. */
  public static final String OFFSET_YEAR = "offset_year";

  public static final ProvisionKey PRODUCTS = new ProvisionKey(Kind.PRODUCTS, "", "products");

  /** The kinds of thing that a provision can define. */
  public enum Kind {
    SCOPE,
    MEMBER,
    READING,
    VALUE,
    RANGE,
    EXPECTED_RANGE,
    SHOW,
    LIMIT,
    PRODUCTS
  }

  public static ProvisionKey value(String scope, String name) {
    return new ProvisionKey(Kind.VALUE, scope, name);
  }

  public static ProvisionKey reading(String name) {
    return new ProvisionKey(Kind.READING, "", name);
  }

  /** Returns the key in the words of a rule file, such as "area show net_cone". */
  @Override
  public String toString() {
    return switch (kind) {
      case SCOPE -> "scope " + scope;
      case MEMBER, VALUE -> scope + " " + name;
      case READING -> "reading " + name;
      case RANGE -> scope + " require " + name;
      case EXPECTED_RANGE -> scope + " expect " + name;
      case LIMIT -> scope + " limit " + name;
      case PRODUCTS -> name;
      case SHOW -> scope + " show " + name;
    };
  }

  // Written by hand for speed: every name in every formula is looked up by its key, and the
  // methods that a record generates are slower.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProvisionKey that
        && kind == that.kind
        && name.equals(that.name)
        && scope.equals(that.scope);
  }

  @Override
  public int hashCode() {
    return 31 * scope.hashCode() + name.hashCode();
  }
}
