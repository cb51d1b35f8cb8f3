package tariff.rules.ast;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tariff.util.NameMatcher;

/**
 * One area, zone or other thing that has values.
 *
 * @param coveredAreas the areas that it covers; members of different scopes meet where these
 *     overlap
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

  // A member stays itself from year to year, whatever it covers.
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
