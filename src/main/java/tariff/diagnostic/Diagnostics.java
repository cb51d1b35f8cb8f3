package tariff.diagnostic;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects the errors in an input, so that the user hears of them all in one run. */
public final class Diagnostics {
  /** Errors beyond this many are only counted, since a file can be wrong on every line. */
  private static final int MAX_LISTED = 100;

  private final Set<Diagnostic> found = new LinkedHashSet<>();
  private int unlisted;

  public void add(Diagnostic diagnostic) {
    if (found.size() < MAX_LISTED) {
      found.add(diagnostic);
    } else if (!found.contains(diagnostic)) {
      unlisted++;
    }
  }

  public void add(Location at, String message) {
    add(new Diagnostic(at, message));
  }

  /**
   * Runs a parser. If it refuses its text, adds a diagnostic at this location and returns empty.
   */
  public <T> Optional<T> tryRead(Location at, Supplier<T> reader) {
    try {
      return Optional.of(reader.get());
    } catch (InvalidValueException e) {
      add(at, e.message());
      return Optional.empty();
    }
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  public List<Diagnostic> toList() {
    List<Diagnostic> all = new ArrayList<>(found);
    if (unlisted > 0) {
      all.add(
          new Diagnostic(
              Location.of(all.get(MAX_LISTED - 1).location().file()),
              unlisted + " more problems are not listed. Mend these and run again."));
    }
    return all;
  }

  public void throwIfAny() {
    if (!isEmpty()) {
      throw new InvalidInputException(toList());
    }
  }
}
