package tariff.util;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * Compares names while ignoring case, spaces and punctuation, and suggests corrections for
 * misspelled names.
 */
public final class NameMatcher {

  private NameMatcher() {}

  /**
   * Returns only the letters and digits of a name, in lower case. {@code Offer ID} and {@code
   * offer_id} both become {@code offerid}.
   */
  public static String normalize(String name) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < name.length(); ) {
      int character = name.codePointAt(i);
      if (Character.isLetterOrDigit(character)) {
        key.appendCodePoint(Character.toLowerCase(character));
      }
      i += Character.charCount(character);
    }
    return key.toString();
  }

  public static boolean matches(String one, String other) {
    return one.equals(other) || normalize(one).equals(normalize(other));
  }

  /**
   * Returns the known name with the smallest edit distance from this one, or empty if none is close
   * enough for the difference to be a typo.
   */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String key = normalize(name);
    int maxDistance = key.length() <= 2 ? 1 : Math.max(2, key.length() / 4);
    LevenshteinDistance distance = new LevenshteinDistance(maxDistance);
    return known.stream()
        .filter(candidate -> distance.apply(key, normalize(candidate)) >= 0)
        .min(
            Comparator.comparing((String candidate) -> distance.apply(key, normalize(candidate)))
                .thenComparing(Comparator.naturalOrder()));
  }

  /**
   * Returns a "Did you mean" sentence with a leading space, to append to a message. Returns an
   * empty string if no known name is close.
   */
  public static String suggestion(String name, Collection<String> known) {
    return nearest(name, known).map(near -> " Did you mean '" + near + "'?").orElse("");
  }

  /**
   * Returns the {@link #suggestion} if there is one, and otherwise a sentence that lists the known
   * names, if any.
   */
  public static String suggestionOrChoices(String name, Collection<String> known) {
    String suggestion = suggestion(name, known);
    return suggestion.isEmpty() && !known.isEmpty()
        ? " Choose from: " + String.join(", ", known) + "."
        : suggestion;
  }
}
