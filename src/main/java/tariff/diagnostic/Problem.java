package tariff.diagnostic;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import tariff.util.Texts;

/**
 * A user's mistake: where it is, what it is and how to mend it.
 *
 * @param related the other places involved, each with its part in the matter
 */
public record Problem(Location at, String message, List<Problem> related) {
  public static final Comparator<Problem> BY_PLACE =
      Comparator.comparing((Problem problem) -> problem.at.file())
          .thenComparingInt(problem -> problem.at.line())
          .thenComparingInt(problem -> problem.at.column());

  public Problem {
    related = List.copyOf(related);
  }

  public Problem(Location at, String message) {
    this(at, message, List.of());
  }

  public Problem with(Location other, String part) {
    return new Problem(
        at, message, Stream.concat(related.stream(), Stream.of(new Problem(other, part))).toList());
  }

  /** The message as a compiler prints one, ending in a newline. */
  public String render() {
    return render("error") + related.stream().map(other -> other.render("note")).collect(joining());
  }

  private String render(String severity) {
    return at + ": " + severity + ": " + Texts.printable(message) + "\n" + at.excerpt();
  }
}
