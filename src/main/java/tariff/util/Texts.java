package tariff.util;

import java.util.regex.Pattern;

/** Normalizes text that a user supplied, and makes it safe to show in a message. */
public final class Texts {
  private static final int MAX_QUOTE_LENGTH = 60;

  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Zs}]+");

  private static final Pattern DASHES = Pattern.compile("[\\u2010-\\u2015\\u2212]");

  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

  private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");

  private Texts() {}

  /**
   * Returns the text without invisible formatting characters, with each run of white space replaced
   * by one space and each Unicode dash by a hyphen, and with its ends trimmed.
   */
  public static String normalize(String text) {
    if (isOneAsciiWord(text)) {
      return text;
    }
    String visible = INVISIBLE.matcher(text).replaceAll("");
    return DASHES.matcher(SPACES.matcher(visible).replaceAll(" ")).replaceAll("-").strip();
  }

  private static boolean isOneAsciiWord(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the text in single quotes for use in a message, truncated if it is long and with
   * control characters replaced.
   */
  public static String quote(String text) {
    String shown =
        text.length() > MAX_QUOTE_LENGTH ? text.substring(0, MAX_QUOTE_LENGTH) + "..." : text;
    return "'" + printable(shown) + "'";
  }

  /**
   * Replaces each control character with a space, so that the text cannot send escape sequences to
   * a terminal.
   */
  public static String printable(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }
}
