package tariff.rules.types;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import tariff.rules.ast.Body;
import tariff.rules.ast.BuiltinFunction;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.util.NameMatcher;

/** Tells why a name means nothing: it is misspelt, of another scope, or not in force. */
final class UnknownNameExplainer {
  private final List<Provision> values;

  UnknownNameExplainer(List<Provision> everyProvision) {
    values =
        everyProvision.stream()
            .filter(provision -> provision.key().kind() == ProvisionKey.Kind.VALUE)
            .filter(provision -> !(provision.body() instanceof Body.Repeal))
            .toList();
  }

  boolean isEverDefined(ProvisionKey about) {
    ProvisionKey value = ProvisionKey.value(about.scope(), about.name());
    return values.stream().anyMatch(provision -> provision.key().equals(value));
  }

  String advice(ProvisionIndex provisionIndex, String scope, String name) {
    List<String> visible = provisionIndex.geography().lookupOrder(scope);
    List<Provision> namesakes =
        values.stream().filter(provision -> provision.key().name().equals(name)).toList();
    String elsewhen =
        namesakes.stream()
            .filter(provision -> visible.contains(provision.key().scope()))
            .map(provision -> provision.filing().docket() + " for " + provision.years())
            .collect(joining(", "));
    if (!elsewhen.isEmpty()) {
      return "No rule in force defines '%s'. It is defined by %s. Make the years agree."
          .formatted(name, elsewhen);
    }
    for (Provision namesake : namesakes) {
      Body.Scope other = provisionIndex.geography().scopes().get(namesake.key().scope());
      if (other != null) {
        return "Each %s has its own '%s'. Combine them, as in mean(%s over %s)."
            .formatted(namesake.key().scope(), name, name, other.section());
      }
    }
    Set<String> known = new TreeSet<>(BuiltinFunction.names());
    values.stream()
        .filter(provision -> visible.contains(provision.key().scope()))
        .forEach(provision -> known.add(provision.key().name()));
    String suggestion = NameMatcher.suggestion(name, known);
    return "Nothing is called '%s'.%s"
        .formatted(name, suggestion.isEmpty() ? " Define it, or declare it an input." : suggestion);
  }
}
