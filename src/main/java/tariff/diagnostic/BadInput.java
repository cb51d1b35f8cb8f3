package tariff.diagnostic;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Supplier;

/** The user can mend this. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  public BadInput(List<Problem> problems) {
    super(problems.stream().map(Problem::render).collect(joining()));
    this.problems = List.copyOf(problems);
  }

  public BadInput(Location at, String message) {
    this(List.of(new Problem(at, message)));
  }

  /** Runs a reader; a text that it refuses is bad input at the given place. */
  public static <T> T reading(Location at, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (Misread e) {
      throw new BadInput(at, e.advice());
    }
  }

  /** Runs a check; what it refuses is bad input at the given place. */
  public static void checking(Location at, Runnable check) {
    reading(
        at,
        () -> {
          check.run();
          return at;
        });
  }

  public List<Problem> problems() {
    return problems;
  }
}
