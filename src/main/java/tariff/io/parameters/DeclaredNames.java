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

/** The names that any filing declares for any year. A parameters file may hold them all. */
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
        .flatMap(each -> names(each, scope))
        .anyMatch(n -> NameMatcher.matches(n, name));
  }

  private static Stream<String> names(Provision provision, String scope) {
    ProvisionKey subject = provision.key();
    if (provision.body() instanceof Body.AreaDeclaration place
        && place.counterpart() != null
        && place.counterpart().scope().equals(scope)) {
      return Stream.concat(place.aliases().stream(), Stream.of(place.counterpart().name()));
    }
    return subject.kind() == ProvisionKey.Kind.MEMBER && subject.scope().equals(scope)
        ? Stream.of(subject.name())
        : Stream.empty();
  }

  /** What to tell a user who gave this name; empty if some year's rules know it. */
  Optional<String> unknownName(String scope, String key) {
    Set<String> here = new TreeSet<>();
    Set<String> elsewhere = new TreeSet<>();
    for (Provision provision : provisions) {
      ProvisionKey subject = provision.key();
      if (subject.kind() != ProvisionKey.Kind.VALUE) {
        continue;
      }
      if (subject.scope().equals(scope)) {
        here.add(subject.name());
      } else if (NameMatcher.matches(subject.name(), key)) {
        elsewhere.add(subject.scope());
      }
    }
    if (here.stream().anyMatch(name -> NameMatcher.matches(name, key))) {
      return Optional.empty();
    }
    String mend = NameMatcher.suggestion(key, here);
    if (!elsewhere.isEmpty()) {
      mend = " It is a value of: " + String.join(", ", elsewhere) + ". Move it there.";
    } else if (key.matches("\\d+%?")) {
      mend = " If this ends a number, write its decimals after a point, not a comma.";
    } else if (mend.isEmpty()) {
      mend = " " + optionNames.nameOf(UserOption.TEMPLATE) + " lists the inputs.";
    }
    return Optional.of("Unknown %s key %s.%s".formatted(scope, Texts.quote(key), mend));
  }
}
