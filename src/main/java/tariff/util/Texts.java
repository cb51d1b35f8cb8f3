package tariff.util;

import java.util.regex.Pattern;

/** Tidies a user's text, and makes it safe to show in a message. */
public final class Texts {
  private static final int LONGEST_QUOTE = 60;

  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Zs}]+");

  private static final Pattern DASHES = Pattern.compile("[\\u2010-\\u2015\\u2212]");

  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

  private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");

  private Texts() {}

  /** The text with a word processor's spaces and dashes made ordinary, and its ends trimmed. */
  public static String plain(String text) {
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

  /** A user's text, quoted and made short and harmless enough for a message. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + printable(shown) + "'";
  }

  /** The text with each control character made a space, so that it cannot drive a terminal. */
  public static String printable(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }
}
