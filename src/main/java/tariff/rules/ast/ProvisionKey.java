package tariff.rules.ast;

import org.jspecify.annotations.Nullable;

/** What a provision settles. Provisions compete only when their subjects are equal. */
public record ProvisionKey(Kind kind, String scope, String name) {
  /** The one scope that has a single member. */
  public static final String REGION = "region";

  /** The scope whose members nest. */
  public static final String AREA = "area";

  public static final ProvisionKey PRODUCTS = new ProvisionKey(Kind.PRODUCTS, "", "products");

  /** The kinds of thing that a rule file can settle. */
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

  /** As a rule file begins it. */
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

  // Every name in every formula is looked up by this, and a record's own methods are slower.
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
