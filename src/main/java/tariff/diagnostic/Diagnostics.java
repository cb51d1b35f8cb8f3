package tariff.diagnostic;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Gathers mistakes, so that a user hears of them all in one run. */
public final class Diagnostics {
  /** A file that is wrong throughout is not worth listing to its end. */
  private static final int MOST = 100;

  private final Set<Diagnostic> found = new LinkedHashSet<>();
  private int unlisted;

  public void add(Diagnostic diagnostic) {
    if (found.size() < MOST) {
      found.add(diagnostic);
    } else if (!found.contains(diagnostic)) {
      unlisted++;
    }
  }

  public void add(Location at, String message) {
    add(new Diagnostic(at, message));
  }

  /** Runs a reader; a text that it refuses becomes a problem at the given place. */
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
              Location.of(all.get(MOST - 1).location().file()),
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
