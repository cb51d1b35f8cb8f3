package tariff.rules.ast;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the names in formulas, to find which provisions of one year others depend on. */
public final class Dependencies {
  private Dependencies() {}

  /**
   * A name in a formula.
   *
   * @param scope the scope in which the name is looked up
   * @param earlierYear set if the name is read in an earlier delivery year
   */
  public record Use(String scope, String name, Expr.@Nullable EarlierYearReference earlierYear) {}

  /** Returns the roots and every provision of the same year that they read, the nearest first. */
  public static Set<Provision> reachableFrom(Collection<Provision> roots, ProvisionIndex index) {
    Set<Provision> reached = new LinkedHashSet<>(roots);
    Deque<Provision> toVisit = new ArrayDeque<>(reached);
    while (!toVisit.isEmpty()) {
      for (Use use : usesOf(toVisit.removeFirst(), index.geography())) {
        if (use.earlierYear == null) {
          resolve(use, index).filter(reached::add).ifPresent(toVisit::addLast);
        }
      }
    }
    return reached;
  }

  /** Returns the provision that a name means, if this year has its scope and defines it. */
  public static Optional<Provision> resolve(Use use, ProvisionIndex index) {
    return index.geography().hasScope(use.scope)
        ? index.resolve(use.scope, use.name)
        : Optional.empty();
  }

  /** Returns the names in a provision's formula, or in an input's default. */
  public static List<Use> usesOf(Provision provision, Geography geography) {
    List<Use> uses = new ArrayList<>();
    String scope = provision.key().scope();
    if (provision.body() instanceof Body.Definition definition) {
      collect(definition.formula(), scope, geography, uses);
      uses.removeIf(use -> definition.parameters().contains(use.name));
    } else if (provision.body() instanceof Body.Input input && input.defaultValue() != null) {
      collect(input.defaultValue(), scope, geography, uses);
    }
    return uses;
  }

  private static void collect(Expr expr, String scope, Geography geography, List<Use> uses) {
    if (expr instanceof Expr.Reference reference) {
      uses.add(new Use(scope, reference.name(), null));
    } else if (expr instanceof Expr.EarlierYearReference earlier) {
      uses.add(new Use(scope, earlier.name(), earlier));
    } else if (expr instanceof Expr.MemberReference member) {
      uses.add(new Use(member.scope(), member.name(), null));
    } else if (expr instanceof Expr.Call call) {
      uses.add(new Use(scope, call.name(), null));
    } else if (expr instanceof Expr.OverMembers over) {
      geography
          .scopeOver(over.section())
          .ifPresent(inner -> collect(over.formula(), inner, geography, uses));
      return;
    }
    expr.operands().forEach(operand -> collect(operand, scope, geography, uses));
  }
}
