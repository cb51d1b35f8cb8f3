package tariff.app.editor;

/**
 * Something that may be typed at a position.
 *
 * @param column where the text begins that it replaces, up to the position
 * @param detail a name's unit and citation, or how a function is called; otherwise empty
 */
public record Completion(String text, Kind kind, int column, String detail) {
  /** What the text is, in the order in which completions are offered. */
  public enum Kind {
    UNIT,
    NAME,
    FUNCTION,
    KEYWORD
  }
}
