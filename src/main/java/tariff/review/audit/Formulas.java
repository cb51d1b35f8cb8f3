package tariff.review.audit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tariff.rules.ast.Body;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;

/** Looks into formulas, and finds the provisions that they refer to. */
final class Formulas {
  private Formulas() {}

  /** Returns a formula and all of its parts. */
  static Stream<Expr> parts(Expr formula) {
    return Stream.concat(Stream.of(formula), formula.operands().stream().flatMap(Formulas::parts));
  }

  static <T extends Expr> Stream<T> parts(Expr formula, Class<T> kind) {
    return parts(formula).filter(kind::isInstance).map(kind::cast);
  }

  static Set<String> names(Expr formula) {
    return parts(formula, Expr.Reference.class)
        .map(Expr.Reference::name)
        .collect(Collectors.toSet());
  }

  /**
   * Returns the highest-ranked provision for a name and a year, in the nearest scope that has one.
   */
  static Optional<Provision> inForce(List<Provision> ranked, String scope, String name, int year) {
    Provision best = null;
    for (Provision each : ranked) {
      if (each.key().kind() == ProvisionKey.Kind.VALUE
          && each.key().name().equals(name)
          && governs(each, year)
          && (best == null
              || each.key().scope().equals(scope)
              || !best.key().scope().equals(scope))) {
        best = each;
      }
    }
    return Optional.ofNullable(best).filter(each -> !(each.body() instanceof Body.Repeal));
  }

  static boolean governs(Provision provision, int year) {
    return provision.years().first().startYear() <= year
        && year <= provision.years().lastStartYear();
  }
}
