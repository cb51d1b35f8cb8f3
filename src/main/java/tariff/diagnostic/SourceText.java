package tariff.diagnostic;

/**
 * A user's text file.
 *
 * @param name how messages name it
 * @param text decoded, with line feeds for line ends and no byte-order mark
 */
public record SourceText(String name, String text) {
  /** The name without its folders, which is the same on every machine. */
  public static String fileName(String name) {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }
}
