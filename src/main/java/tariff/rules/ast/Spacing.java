package tariff.rules.ast;

import java.util.List;
import java.util.Set;

/**
 * Joins the tokens of a rule with standard spacing, so that a rule has the same text however it was
 * laid out.
 */
public final class Spacing {
  /**
   * The tokens that an operand follows. After one of these, "(" opens a group rather than a call's
   * arguments, and "-" is a sign rather than a subtraction.
   */
  private static final Set<String> OPERAND_PREFIXES =
      Set.of(
          "(",
          ",",
          ":",
          "=",
          "<",
          "<=",
          ">",
          ">=",
          "+",
          "-",
          "*",
          "/",
          "if",
          "then",
          "else",
          "at",
          "of",
          "and",
          "or",
          "not",
          "above",
          "below",
          "at least",
          "at most",
          "capped at",
          "floored at",
          "expect",
          "before",
          "by");

  private Spacing() {}

  /** Joins the tokens into one line. */
  public static String join(List<String> words) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      line.append(spaceBefore(words, i) ? " " : "").append(words.get(i));
    }
    return line.toString();
  }

  /** Returns whether a space belongs before the token at this index. */
  public static boolean spaceBefore(List<String> words, int index) {
    if (index == 0) {
      return false;
    }
    String previous = words.get(index - 1);
    String word = words.get(index);
    if (previous.equals("(") || (word.length() == 1 && "),:%".contains(word))) {
      return false;
    }
    if (word.equals("(") && !OPERAND_PREFIXES.contains(previous)) {
      return false;
    }
    boolean followsSign =
        previous.equals("-") && (index == 1 || OPERAND_PREFIXES.contains(words.get(index - 2)));
    return !followsSign;
  }
}
