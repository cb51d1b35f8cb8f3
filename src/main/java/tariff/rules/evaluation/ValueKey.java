package tariff.rules.evaluation;

import org.jspecify.annotations.Nullable;
import tariff.rules.ast.Member;

/** Identifies a value by its member and its name, such as the area MAAC and {@code net_cone}. */
public record ValueKey(Member member, String name) {

  // Written by hand, as in ProvisionKey, because the methods that a record generates are slow at
  // first.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValueKey that && name.equals(that.name) && member.equals(that.member);
  }

  @Override
  public int hashCode() {
    return 31 * member.hashCode() + name.hashCode();
  }
}
