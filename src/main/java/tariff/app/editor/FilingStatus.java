package tariff.app.editor;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;
import tariff.rules.syntax.Statement;

/** Rewrites the header of a pending filing so that it is in force. */
public final class FilingStatus {
  private FilingStatus() {}

  /**
   * Returns the text with the word "pending" replaced by a date. For a correction, that is the day
   * on which it is accepted. For any other filing it is the effective date, and replaces one that
   * was proposed.
   *
   * @throws InvalidInputException if the filing is not pending
   */
  public static String putInForce(SourceText source, LocalDate date) {
    Statement header =
        Statement.allIn(source).stream()
            .findFirst()
            .filter(each -> each.isHeader() && indexOf(each, "pending") >= 0)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        Location.of(source.name(), 1),
                        "This filing is not pending, so it cannot be put in force. Edit its dates"
                            + " in the header."));
    boolean isCorrection = indexOf(header, "corrects") >= 0;
    int proposed = isCorrection ? -1 : indexOf(header, "effective");
    int pending = indexOf(header, "pending");
    List<String> lines = new ArrayList<>(List.of(source.text().split("\n", -1)));
    // Later words go first, so that the columns of the earlier ones still hold.
    for (int i = header.words().size() - 1; i >= 0; i--) {
      if (i == pending) {
        replace(
            lines,
            header.words().get(i).location(),
            (isCorrection ? "accepted " : "effective ") + date);
      } else if (proposed >= 0 && (i == proposed || i == proposed + 1)) {
        replace(lines, header.words().get(i).location(), "");
      }
    }
    return String.join("\n", lines);
  }

  private static int indexOf(Statement header, String word) {
    return header.words().stream().map(Statement.Word::text).toList().indexOf(word);
  }

  /** Replaces a word, and drops its line if nothing else is left on it. */
  private static void replace(List<String> lines, Location word, String text) {
    String line = lines.get(word.line() - 1);
    int from = line.offsetByCodePoints(0, word.column() - 1);
    String edited = line.substring(0, from) + text + line.substring(from + word.length());
    if (edited.isBlank()) {
      lines.remove(word.line() - 1);
    } else {
      lines.set(word.line() - 1, edited.stripTrailing());
    }
  }
}
