package tariff.report.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.WordUtils;

/**
 * How text is laid out for a terminal.
 *
 * @param width the most characters on a line
 * @param hasColour whether ANSI escape codes may be used
 */
public record TextStyle(int width, boolean hasColour) {
  public static final TextStyle PLAIN = new TextStyle(100, false);

  private static final String RESET = "\u001B[0m";

  /** The indentation of a line, with any branches of a tree. */
  private static final Pattern MARGIN = Pattern.compile("(?:\\|- |`- |[| ])*");

  /** Breaks a line at spaces. Each further line keeps the indentation, and adds some of its own. */
  String wrap(String line, String hanging) {
    if (line.length() <= width) {
      return line;
    }
    Matcher margin = MARGIN.matcher(line);
    String first = margin.lookingAt() ? margin.group() : "";
    String later = first.replace("|- ", "|  ").replace("`- ", "   ") + hanging;
    return first
        + WordUtils.wrap(
            line.substring(first.length()),
            Math.max(20, width - later.length()),
            "\n" + later,
            true);
  }

  String bold(String text) {
    return paint("1", text);
  }

  String caution(String text) {
    return paint("33", text);
  }

  /** Colours the struck and the inserted words of a redline, with their marks. */
  String marked(String text) {
    return hasColour
        ? text.replace("[-", "\u001B[31m[-")
                .replace("-]", "-]" + RESET)
                .replace("{+", "\u001B[32m{+")
                .replace("+}", "+}" + RESET)
            + RESET
        : text;
  }

  private String paint(String code, String text) {
    return hasColour ? "\u001B[" + code + "m" + text + RESET : text;
  }
}
