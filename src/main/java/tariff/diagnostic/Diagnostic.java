package tariff.diagnostic;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import tariff.util.Texts;

/**
 * An error in a user's input: where it is, what is wrong, and how to mend it.
 *
 * @param notes the other places that are involved, each with a message that says how
 */
public record Diagnostic(Location location, String message, List<Diagnostic> notes) {
  public static final Comparator<Diagnostic> BY_LOCATION =
      Comparator.comparing((Diagnostic diagnostic) -> diagnostic.location.file())
          .thenComparingInt(diagnostic -> diagnostic.location.line())
          .thenComparingInt(diagnostic -> diagnostic.location.column());

  public Diagnostic {
    notes = List.copyOf(notes);
  }

  public Diagnostic(Location location, String message) {
    this(location, message, List.of());
  }

  public Diagnostic withNote(Location other, String part) {
    return new Diagnostic(
        location,
        message,
        Stream.concat(notes.stream(), Stream.of(new Diagnostic(other, part))).toList());
  }

  /** Returns the message in the layout that compilers use, ending in a newline. */
  public String render() {
    return renderWithNotes("error");
  }

  /** Returns the message as {@link #render} does, marked as a warning. */
  public String renderAsWarning() {
    return renderWithNotes("warning");
  }

  /** Returns the message as {@link #render} does, marked as a note. */
  public String renderAsNote() {
    return renderWithNotes("note");
  }

  private String renderWithNotes(String severity) {
    return render(severity) + notes.stream().map(other -> other.render("note")).collect(joining());
  }

  private String render(String severity) {
    return location + ": " + severity + ": " + Texts.printable(message) + "\n" + location.excerpt();
  }
}
