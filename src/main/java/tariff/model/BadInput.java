package tariff.model;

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

  public List<Problem> problems() {
    return problems;
  }
}
