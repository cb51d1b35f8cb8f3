package tariff;

import java.io.Serializable;
import java.util.List;
import tariff.diagnostic.Diagnostic;

/**
 * A diagnostic: one error in a file or an option, with where it is and how to mend it.
 *
 * @param source the name of the file, or of the option
 * @param line counts from 1, and is 0 when the whole file or an option is meant
 * @param column counts from 1, and is 0 when the whole line is meant
 * @param notes the other places that are involved, each with a message that says how
 */
public record InputError(
    String source, int line, int column, String message, List<InputError> notes)
    implements Serializable {

  public InputError {
    notes = List.copyOf(notes);
  }

  static List<InputError> of(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .map(
            each ->
                new InputError(
                    each.location().file(),
                    each.location().line(),
                    each.location().column(),
                    each.message(),
                    of(each.notes())))
        .toList();
  }
}
