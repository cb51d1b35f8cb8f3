package tariff.util;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Compares names as people do, and suggests the one that was meant. */
public final class NameMatcher {

  private NameMatcher() {}

  /** The letters and digits alone, in lower case: {@code Offer ID} is {@code offer_id}. */
  public static String normalize(String name) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      if (Character.isLetterOrDigit(name.codePointAt(i))) {
        key.appendCodePoint(Character.toLowerCase(name.codePointAt(i)));
      }
    }
    return key.toString();
  }

  public static boolean matches(String one, String other) {
    return normalize(one).equals(normalize(other));
  }

  /** The known name that a slip of the hand could have turned into this one. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String key = normalize(name);
    int allowed = key.length() <= 2 ? 1 : Math.max(2, key.length() / 4);
    LevenshteinDistance distance = new LevenshteinDistance(allowed);
    return known.stream()
        .filter(candidate -> distance.apply(key, normalize(candidate)) >= 0)
        .min(
            Comparator.comparing((String candidate) -> distance.apply(key, normalize(candidate)))
                .thenComparing(Comparator.naturalOrder()));
  }

  /** A sentence, with a space before it, that suggests the nearest known name; or nothing. */
  public static String suggestion(String name, Collection<String> known) {
    return nearest(name, known).map(near -> " Did you mean '" + near + "'?").orElse("");
  }

  /** A suggestion where there is one, else all the choices. */
  public static String suggestionOrChoices(String name, Collection<String> known) {
    String suggestion = suggestion(name, known);
    return suggestion.isEmpty() && !known.isEmpty()
        ? " Choose from: " + String.join(", ", known) + "."
        : suggestion;
  }
}
