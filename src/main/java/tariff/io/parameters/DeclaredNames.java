package tariff.io.parameters;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import tariff.diagnostic.OptionNames;
import tariff.diagnostic.UserOption;
import tariff.rules.ast.Body;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * Looks up the names that any filing declares for any delivery year. It tells a misspelt key in a
 * parameters file, which is an error, from a key that only another year's rules use, which is
 * allowed.
 */
final class DeclaredNames {
  private final OptionNames optionNames;
  private final Collection<Provision> provisions;

  DeclaredNames(Collection<Provision> provisions, OptionNames optionNames) {
    this.optionNames = optionNames;
    this.provisions = provisions;
  }

  boolean hasSection(String key) {
    return provisions.stream()
        .anyMatch(
            each -> each.body() instanceof Body.Scope s && NameMatcher.matches(s.section(), key));
  }

  boolean hasMember(String scope, String name) {
    return provisions.stream()
        .flatMap(each -> memberNames(each, scope))
        .anyMatch(n -> NameMatcher.matches(n, name));
  }

  private static Stream<String> memberNames(Provision provision, String scope) {
    ProvisionKey provisionKey = provision.key();
    if (provision.body() instanceof Body.AreaDeclaration place
        && place.counterpart() != null
        && place.counterpart().scope().equals(scope)) {
      return Stream.concat(place.aliases().stream(), Stream.of(place.counterpart().name()));
    }
    return provisionKey.kind() == ProvisionKey.Kind.MEMBER && provisionKey.scope().equals(scope)
        ? Stream.of(provisionKey.name())
        : Stream.empty();
  }

  /** Returns the error message for an unknown key, or empty if some year's rules declare it. */
  Optional<String> unknownKeyMessage(String scope, String key) {
    Set<String> namesInScope = new TreeSet<>();
    Set<String> otherScopes = new TreeSet<>();
    for (Provision provision : provisions) {
      ProvisionKey provisionKey = provision.key();
      if (provisionKey.kind() != ProvisionKey.Kind.VALUE) {
        continue;
      }
      if (provisionKey.scope().equals(scope)) {
        namesInScope.add(provisionKey.name());
      } else if (NameMatcher.matches(provisionKey.name(), key)) {
        otherScopes.add(provisionKey.scope());
      }
    }
    if (namesInScope.stream().anyMatch(name -> NameMatcher.matches(name, key))) {
      return Optional.empty();
    }
    String hint = NameMatcher.suggestion(key, namesInScope);
    if (!otherScopes.isEmpty()) {
      hint = " It is a value of: " + String.join(", ", otherScopes) + ". Move it there.";
    } else if (key.matches("\\d+%?")) {
      hint = " If this ends a number, write its decimals after a point, not a comma.";
    } else if (hint.isEmpty()) {
      hint = " " + optionNames.nameOf(UserOption.TEMPLATE) + " lists the inputs.";
    }
    return Optional.of("Unknown %s key %s.%s".formatted(scope, Texts.quote(key), hint));
  }
}
