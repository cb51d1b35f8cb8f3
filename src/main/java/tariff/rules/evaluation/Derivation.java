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
 * A value with everything that it came from. Parts are shared, so compare derivations by identity.
 *
 * @param label a name, or the text of a step
 * @param formula as written; for a step, with its numbers filled in
 * @param location the provision, table row, step or given figure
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
    /** A provision's formula. */
    COMPUTED,
    /** The parameters. */
    GIVEN,
    /** An optional input that was left out. */
    ABSENT,
    /** A required input that was left out. */
    MISSING,
    /** A function inside a formula. */
    STEP,
    /** The choice taken in a reading. */
    READING,
    /** A rule's warning; its value is the text. */
    WARNING
  }

  /** Whether this is a member's value of some name, not a step toward one. */
  public boolean isNamed() {
    return origin != Origin.STEP && origin != Origin.READING && origin != Origin.WARNING;
  }

  public ValueKey valueKey() {
    return new ValueKey(member, label);
  }

  /** The roots and all beneath them that pass the test, each once, parts before the whole. */
  public static List<Derivation> flatten(List<Derivation> roots, Predicate<Derivation> enter) {
    List<Derivation> found = new ArrayList<>();
    Set<Derivation> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    roots.forEach(root -> root.visit(enter, seen, found));
    return found;
  }

  private void visit(Predicate<Derivation> enter, Set<Derivation> seen, List<Derivation> found) {
    if (enter.test(this) && seen.add(this)) {
      for (Derivation part : parts) {
        part.visit(enter, seen, found);
      }
      found.add(this);
    }
  }
}
