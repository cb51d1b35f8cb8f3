package tariff.rules.types;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import tariff.rules.ast.Body;
import tariff.rules.ast.BuiltinFunction;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.util.NameMatcher;

/**
 * Writes the error message for a name that cannot be resolved. The name may be defined only by
 * rules that are not in force, belong to another scope, or be misspelt.
 */
final class UnknownNameExplainer {
  private final List<Provision> values;
  private final Set<ProvisionKey> keys;

  UnknownNameExplainer(List<Provision> allProvisions) {
    values =
        allProvisions.stream()
            .filter(provision -> provision.key().kind() == ProvisionKey.Kind.VALUE)
            .filter(provision -> !(provision.body() instanceof Body.Repeal))
            .toList();
    keys = values.stream().map(Provision::key).collect(toSet());
  }

  /** Returns whether any filing, for any year, defines a value with this key's scope and name. */
  boolean isEverDefined(ProvisionKey key) {
    return keys.contains(ProvisionKey.value(key.scope(), key.name()));
  }

  String explain(ProvisionIndex provisionIndex, String scope, String name) {
    List<String> visible = provisionIndex.geography().lookupOrder(scope);
    List<Provision> sameName =
        values.stream().filter(provision -> provision.key().name().equals(name)).toList();
    String definedBy =
        sameName.stream()
            .filter(provision -> visible.contains(provision.key().scope()))
            .map(provision -> provision.filing().docket() + " for " + provision.years())
            .collect(joining(", "));
    if (!definedBy.isEmpty()) {
      return "No rule in force defines '%s'. It is defined by %s. Make the years agree."
          .formatted(name, definedBy);
    }
    if (provisionIndex.provision(ProvisionKey.value(ProvisionKey.OFFER, name)).isPresent()) {
      return "Each offer has its own '%s', which only a formula of the scope offer can use."
          .formatted(name);
    }
    for (Provision candidate : sameName) {
      Body.Scope other = provisionIndex.geography().scopes().get(candidate.key().scope());
      if (other != null) {
        return "Each %s has its own '%s'. Combine them, as in mean(%s over %s)."
            .formatted(candidate.key().scope(), name, name, other.section());
      }
    }
    Set<String> known = new TreeSet<>(BuiltinFunction.names());
    values.stream()
        .filter(provision -> visible.contains(provision.key().scope()))
        .forEach(provision -> known.add(provision.key().name()));
    provisionIndex.visibleValues(scope).forEach(provision -> known.add(provision.key().name()));
    String suggestion = NameMatcher.suggestion(name, known);
    return "Nothing is called '%s'.%s"
        .formatted(name, suggestion.isEmpty() ? " Define it, or declare it an input." : suggestion);
  }
}
