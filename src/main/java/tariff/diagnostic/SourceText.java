package tariff.diagnostic;

/**
 * The decoded text of a user's file, with the name that messages give it.
 *
 * @param text has line feeds for line ends, and no byte-order mark
 */
public record SourceText(String name, String text) {
  /** Returns a name without its folders, which is the same on every machine. */
  public static String fileName(String name) {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }
}
