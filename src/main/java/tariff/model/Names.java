package tariff.model;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Compares names as people do, and suggests the one that was meant. */
public final class Names {
  private static final int LONGEST_QUOTE = 60;
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Zs}]+");
  private static final Pattern DASHES = Pattern.compile("[\\u2010-\\u2015\\u2212]");
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

  private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");

  private Names() {}

  /** The letters and digits alone, in lower case: {@code Offer ID} is {@code offer_id}. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      if (Character.isLetterOrDigit(name.codePointAt(i))) {
        key.appendCodePoint(Character.toLowerCase(name.codePointAt(i)));
      }
    }
    return key.toString();
  }

  public static boolean same(String one, String other) {
    return key(one).equals(key(other));
  }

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

  /** The known name that a slip of the hand could have turned into this one. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String key = key(name);
    int allowed = key.length() <= 2 ? 1 : Math.max(2, key.length() / 4);
    LevenshteinDistance distance = new LevenshteinDistance(allowed);
    return known.stream()
        .filter(candidate -> distance.apply(key, key(candidate)) >= 0)
        .min(
            Comparator.comparing((String candidate) -> distance.apply(key, key(candidate)))
                .thenComparing(Comparator.naturalOrder()));
  }

  /** A sentence, with a space before it, that suggests the nearest known name; or nothing. */
  public static String suggestion(String name, Collection<String> known) {
    return nearest(name, known).map(near -> " Did you mean '" + near + "'?").orElse("");
  }

  /** A suggestion where there is one, else all the choices. */
  public static String choices(String name, Collection<String> known) {
    String suggestion = suggestion(name, known);
    return suggestion.isEmpty() && !known.isEmpty()
        ? " Choose from: " + String.join(", ", known) + "."
        : suggestion;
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
