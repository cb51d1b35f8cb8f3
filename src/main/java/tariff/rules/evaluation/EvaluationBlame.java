package tariff.rules.evaluation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.model.Vertex;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Provision;

/**
 * Moves an error in computing an older formula to the draft's formula that fed it. The analyst can
 * change only the draft, so that is where the error has to point first.
 */
public final class EvaluationBlame {
  private EvaluationBlame() {}

  /**
   * Returns the error at the nearest formula of a draft that the operands come from, with notes at
   * the failing formula and at the draft's other such formulas. It stays where it is if there is
   * none, or if the failing formula is itself a draft's.
   */
  public static InvalidInputException apply(
      Diagnostic error,
      @Nullable Provision failing,
      List<Derivation> operands,
      RulesInForce rules) {
    Set<String> drafts = rules.selector().filter().with();
    if (failing == null || drafts.contains(failing.filing().docket())) {
      return new InvalidInputException(List.of(error));
    }
    List<Map.Entry<Location, String>> causes = List.copyOf(causesOf(operands, drafts).entrySet());
    if (causes.isEmpty()) {
      return new InvalidInputException(List.of(error));
    }
    Diagnostic moved =
        new Diagnostic(
                causes.get(0).getKey(),
                "With this '%s', the formula for '%s' in %s fails. %s"
                    .formatted(
                        causes.get(0).getValue(),
                        failing.key().name(),
                        failing.filing().docket(),
                        error.message()))
            .withNote(error.location(), "That formula is here.");
    for (Map.Entry<Location, String> other : causes.subList(1, causes.size())) {
      moved = moved.withNote(other.getKey(), "It also uses this '" + other.getValue() + "'.");
    }
    return new InvalidInputException(List.of(moved));
  }

  /** Does as {@link #apply} for an expression that fails, naming its provision and member. */
  static InvalidInputException inFormula(
      InvalidValueException cause,
      Expr expr,
      EvaluationFrame frame,
      List<Derivation> operands,
      RulesInForce rules) {
    Provision provision = frame.provision();
    String where =
        provision == null
            ? ""
            : " (%s of %s in %s; %s, %s)"
                .formatted(
                    provision.key().name(),
                    frame.member(),
                    frame.year(),
                    provision.filing().docket(),
                    provision.citation());
    return apply(
        new Diagnostic(expr.location(), cause.message() + where), provision, operands, rules);
  }

  /** Returns the places and names of the drafts' formulas behind the operands, nearest first. */
  private static Map<Location, String> causesOf(List<Derivation> operands, Set<String> drafts) {
    Map<Location, String> causes = new LinkedHashMap<>();
    Set<Derivation> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Derivation> toVisit = new ArrayDeque<>(operands);
    while (!toVisit.isEmpty()) {
      Derivation value = toVisit.removeFirst();
      Provision provision = value.provision();
      if (value.origin() == Derivation.Origin.GIVEN || !seen.add(value)) {
        continue;
      }
      if (provision != null && drafts.contains(provision.filing().docket())) {
        causes.putIfAbsent(value.location(), provision.key().name());
      } else {
        toVisit.addAll(value.parts());
      }
    }
    return causes;
  }

  /**
   * Narrows the operands of a curve to the first two neighbouring points that are out of order, the
   * later one first. Returns them all if no points are.
   */
  static List<Derivation> pointsOutOfOrder(List<Value> points, List<Derivation> operands) {
    for (int i = 1; i < points.size(); i++) {
      Vertex from = ((Value.PointValue) points.get(i - 1)).vertex();
      Vertex to = ((Value.PointValue) points.get(i)).vertex();
      if (to.mw().isBelow(from.mw()) || to.price().isAbove(from.price())) {
        List<Derivation> pair = new ArrayList<>(sourcesOf(points.get(i), operands));
        pair.addAll(sourcesOf(points.get(i - 1), operands));
        return pair;
      }
    }
    return operands;
  }

  /** Returns the derivations of one point among the operands, or all operands if it has none. */
  public static List<Derivation> sourcesOf(Value point, List<Derivation> operands) {
    List<Derivation> sources =
        Derivation.flatten(operands, each -> true).stream()
            .filter(each -> each.value().equals(point))
            .toList();
    return sources.isEmpty() ? operands : sources;
  }
}
