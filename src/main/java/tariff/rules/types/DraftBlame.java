package tariff.rules.types;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.Location;
import tariff.rules.ast.Dependencies;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;

/**
 * Moves a type error from an older formula to the newer provision that broke it. The analyst can
 * change only the draft, so that is where the error has to point first.
 */
public final class DraftBlame {
  private DraftBlame() {}

  /**
   * Returns the error at the nearest provision that the failing formula reads and that belongs to
   * the newest such filing, with a note at the failing formula. If there is none, returns it
   * unchanged.
   *
   * @param isSuspect whether a filing may be blamed
   */
  public static Diagnostic apply(
      Diagnostic error, ProvisionIndex index, Predicate<Filing> isSuspect) {
    Provision failing = provisionAt(error.location(), index).orElse(null);
    if (failing == null) {
      return error;
    }
    // An error inside a function has a note at its caller, whose arguments may be the cause.
    List<Provision> roots = new ArrayList<>(List.of(failing));
    error.notes().forEach(note -> provisionAt(note.location(), index).ifPresent(roots::add));
    Provision cause = failing;
    for (Provision each : Dependencies.reachableFrom(roots, index)) {
      if (isSuspect.test(each.filing()) && Provision.BY_RANK.compare(each, cause) > 0) {
        cause = each;
      }
    }
    if (cause.equals(failing)) {
      return error;
    }
    Location at = cause.location();
    List<Diagnostic> notes =
        new ArrayList<>(List.of(new Diagnostic(error.location(), "That formula is here.")));
    error.notes().stream().filter(note -> !note.location().equals(at)).forEach(notes::add);
    return new Diagnostic(
        at,
        "This '%s' breaks the formula for '%s' in %s. %s"
            .formatted(
                cause.key().name(),
                failing.key().name(),
                failing.filing().docket(),
                error.message()),
        notes);
  }

  /** Returns the provision in force that begins last at or before a place in its file. */
  private static Optional<Provision> provisionAt(Location at, ProvisionIndex index) {
    return index.provisions().stream()
        .filter(
            each -> each.location().file().equals(at.file()) && each.location().line() <= at.line())
        .max(Comparator.comparingInt(each -> each.location().line()));
  }
}
