package tariff.diagnostic;

import org.jspecify.annotations.Nullable;
import tariff.util.Texts;

/**
 * A place in a user's input: a position in a file, or an option.
 *
 * @param file the name of the file; for an option, its name and value as the user knows them
 * @param line counts from 1, and is 0 when the whole file or an option is meant
 * @param column counts from 1, and is 0 when the whole line is meant
 * @param length the number of characters to underline
 * @param lineText the line to show under a message; empty to show none
 * @param option null for a place in a file
 */
public record Location(
    String file, int line, int column, int length, String lineText, @Nullable UserOption option) {
  private static final int MAX_EXCERPT_WIDTH = 90;

  /** A position in a file. */
  public Location(String file, int line, int column, int length, String lineText) {
    this(file, line, column, length, lineText, null);
  }

  /** Returns the location of a whole file. */
  public static Location of(String file) {
    return of(file, 0);
  }

  public static Location of(String file, int line) {
    return new Location(file, line, 0, 0, "");
  }

  /** Returns the file's name without its folders, and the line. It is the same on every machine. */
  public String shortForm() {
    return option != null ? file : SourceText.fileName(file) + (line == 0 ? "" : ":" + line);
  }

  /** Returns the source line with the place marked under it, or nothing if there is no line. */
  public String excerpt() {
    if (lineText.isBlank() || column == 0) {
      return "";
    }
    int[] text = Texts.printable(lineText).codePoints().toArray();
    int at = Math.min(column - 1, text.length);
    int from = at < MAX_EXCERPT_WIDTH - 20 ? 0 : at - MAX_EXCERPT_WIDTH / 2;
    int to = Math.min(text.length, from + MAX_EXCERPT_WIDTH);
    String number = Integer.toString(line);
    return "  %s | %s\n  %s | %s%s\n"
        .formatted(
            number,
            new String(text, from, to - from).stripTrailing(),
            " ".repeat(number.length()),
            " ".repeat(at - from),
            "^".repeat(Math.max(1, Math.min(length, to - at))));
  }

  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
  }
}
