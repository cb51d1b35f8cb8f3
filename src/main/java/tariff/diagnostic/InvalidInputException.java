package tariff.diagnostic;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Supplier;

/** Thrown when a user's file or option has errors. It carries a {@link Diagnostic} for each. */
public final class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  public InvalidInputException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::render).collect(joining()));
    this.diagnostics = List.copyOf(diagnostics);
  }

  public InvalidInputException(Location at, String message) {
    this(List.of(new Diagnostic(at, message)));
  }

  /** Runs a parser, and reports a value that it refuses as an error at this location. */
  public static <T> T locate(Location at, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InvalidValueException e) {
      throw new InvalidInputException(at, e.message());
    }
  }

  /** Runs a check, and reports a value that it refuses as an error at this location. */
  public static void check(Location at, Runnable check) {
    locate(
        at,
        () -> {
          check.run();
          return at;
        });
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
