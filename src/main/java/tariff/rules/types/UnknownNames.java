package tariff.rules.types;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import tariff.rules.ast.Body;
import tariff.rules.ast.Builtin;
import tariff.rules.ast.Provision;
import tariff.rules.ast.Rulebook;
import tariff.rules.ast.Subject;
import tariff.util.NameMatcher;

/** Tells why a name means nothing: it is misspelt, of another scope, or not in force. */
final class UnknownNames {
  private final List<Provision> values;

  UnknownNames(List<Provision> everyProvision) {
    values =
        everyProvision.stream()
            .filter(provision -> provision.subject().kind() == Subject.Kind.VALUE)
            .filter(provision -> !(provision.body() instanceof Body.Repeal))
            .toList();
  }

  boolean isEverDefined(Subject about) {
    Subject value = Subject.value(about.scope(), about.name());
    return values.stream().anyMatch(provision -> provision.subject().equals(value));
  }

  String advice(Rulebook book, String scope, String name) {
    List<String> visible = book.geography().outwardFrom(scope);
    List<Provision> namesakes =
        values.stream().filter(provision -> provision.subject().name().equals(name)).toList();
    String elsewhen =
        namesakes.stream()
            .filter(provision -> visible.contains(provision.subject().scope()))
            .map(provision -> provision.filing().docket() + " for " + provision.years())
            .collect(joining(", "));
    if (!elsewhen.isEmpty()) {
      return "No rule in force defines '%s'. It is defined by %s. Make the years agree."
          .formatted(name, elsewhen);
    }
    for (Provision namesake : namesakes) {
      Body.Scope other = book.geography().scopes().get(namesake.subject().scope());
      if (other != null) {
        return "Each %s has its own '%s'. Combine them, as in mean(%s over %s)."
            .formatted(namesake.subject().scope(), name, name, other.section());
      }
    }
    Set<String> known = new TreeSet<>(Builtin.names());
    values.stream()
        .filter(provision -> visible.contains(provision.subject().scope()))
        .forEach(provision -> known.add(provision.subject().name()));
    String suggestion = NameMatcher.suggestion(name, known);
    return "Nothing is called '%s'.%s"
        .formatted(name, suggestion.isEmpty() ? " Define it, or declare it an input." : suggestion);
  }
}
