package tariff.app.editor;

import java.util.Optional;
import tariff.diagnostic.Location;
import tariff.model.YearSpan;
import tariff.rules.ast.Dependencies;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;

/**
 * A name in a rule file, with the scope and the years in which it is looked up.
 *
 * @param scope empty for the name of a reading
 */
record NameUse(String name, String scope, YearSpan years, Location location) {
  /** Returns whether the name touches a position, which may be just after its end. */
  boolean touches(int line, int column) {
    return location.line() == line
        && location.column() <= column
        && column <= location.column() + location.length();
  }

  Optional<Provision> resolve(ProvisionIndex index) {
    if (scope.isEmpty()) {
      return index.provision(ProvisionKey.reading(name));
    }
    // The scope's word may be the heading of its members, as in "over zones".
    Geography geography = index.geography();
    return Dependencies.resolve(
        new Dependencies.Use(geography.scopeOver(scope).orElse(scope), name, null), index);
  }
}
