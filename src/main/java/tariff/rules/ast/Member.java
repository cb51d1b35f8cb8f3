package tariff.rules.ast;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tariff.util.NameMatcher;

/**
 * One member of a scope, such as the area EMAAC or the zone BGE. Values are computed per member.
 *
 * @param aliases other names by which rule files and input files may refer to it
 * @param coveredAreas the names of the areas that it covers, including nested ones; two members
 *     overlap if they cover a common area
 */
public record Member(String scope, String name, List<String> aliases, Set<String> coveredAreas) {
  public boolean hasName(String written) {
    String key = NameMatcher.normalize(written);
    return NameMatcher.normalize(name).equals(key)
        || aliases.stream().anyMatch(alias -> NameMatcher.normalize(alias).equals(key));
  }

  public boolean overlaps(Member other) {
    return !Collections.disjoint(coveredAreas, other.coveredAreas);
  }

  // Only scope and name count, so that a member is equal across years even if its areas change.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Member that && scope.equals(that.scope) && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return 31 * scope.hashCode() + name.hashCode();
  }

  @Override
  public String toString() {
    return scope.equals(ProvisionKey.REGION) ? scope : scope + " " + name;
  }
}
