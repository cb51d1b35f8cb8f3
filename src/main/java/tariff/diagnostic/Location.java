package tariff.diagnostic;

import tariff.util.Texts;

/**
 * Where something stands in a user's file or command.
 *
 * @param line from 1; 0 when the whole file or option is meant
 * @param column from 1; 0 when the whole line is meant
 * @param lineText the line to show under a message; empty to show none
 */
public record Location(String file, int line, int column, int length, String lineText) {
  private static final int WIDEST = 120;

  /** A whole file, or an option such as {@code --set}. */
  public static Location of(String file) {
    return of(file, 0);
  }

  public static Location of(String file, int line) {
    return new Location(file, line, 0, 0, "");
  }

  /** The file's own name and the line, which are the same on every machine. */
  public String shortForm() {
    return file.startsWith("--") ? file : SourceText.fileName(file) + (line == 0 ? "" : ":" + line);
  }

  /** The source line with the place marked under it; empty where there is no line to show. */
  public String excerpt() {
    if (lineText.isBlank() || column == 0) {
      return "";
    }
    int[] text = Texts.printable(lineText).codePoints().toArray();
    int at = Math.min(column - 1, text.length);
    int from = at < WIDEST - 20 ? 0 : at - WIDEST / 2;
    int to = Math.min(text.length, from + WIDEST);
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
