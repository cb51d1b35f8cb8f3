package tariff.rules.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Location;
import tariff.model.DeliveryYear;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;

/**
 * A value together with how it was obtained: its formula, its provision and the derivations of the
 * values that it uses. Derivations share their parts, so compare them by identity; {@code equals}
 * would walk the whole graph.
 *
 * @param label the value's name or, for a step, the text of the function call
 * @param member the area, zone or other member that the value belongs to
 * @param provision the provision that declares the value, or null if there is none
 * @param formula the formula as written; for a built-in function, the call with its arguments'
 *     values
 * @param location where the provision, table row, function call or input is written
 * @param parts the derivations that the formula used directly
 */
public record Derivation(
    Origin origin,
    String label,
    Member member,
    DeliveryYear year,
    Value value,
    @Nullable Provision provision,
    String formula,
    Location location,
    List<Derivation> parts) {

  /** Where a value comes from. */
  public enum Origin {
    /** Computed by a provision's formula. */
    COMPUTED,
    /** Given by the user or supplied by the engine. */
    GIVEN,
    /** An optional input that was left out, and so has its default. */
    ABSENT,
    /** A required input that was left out. */
    MISSING,
    /** An intermediate step of a formula, such as a function call. */
    STEP,
    /** The choice made for a reading, which is an interpretation of ambiguous tariff text. */
    READING,
    /** A rule's warning; its value is the text. */
    WARNING
  }

  /** Whether this is a named value of a member, rather than a step, a reading or a warning. */
  public boolean isNamed() {
    return origin != Origin.STEP && origin != Origin.READING && origin != Origin.WARNING;
  }

  public ValueKey valueKey() {
    return new ValueKey(member, label);
  }

  /**
   * Lists the roots and their descendants, each once, with parts before the value that uses them.
   * The search does not include or descend into a derivation that fails the filter.
   */
  public static List<Derivation> flatten(List<Derivation> roots, Predicate<Derivation> filter) {
    List<Derivation> found = new ArrayList<>();
    Set<Derivation> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    roots.forEach(root -> root.visit(filter, seen, found));
    return found;
  }

  private void visit(Predicate<Derivation> filter, Set<Derivation> seen, List<Derivation> found) {
    if (filter.test(this) && seen.add(this)) {
      for (Derivation part : parts) {
        part.visit(filter, seen, found);
      }
      found.add(this);
    }
  }
}
