package tariff.rules.ast;

import java.util.List;
import java.util.Set;

/** The standard spacing between the tokens of a rule. */
public final class Spacing {
  private static final Set<String> BEFORE_AN_OPERAND =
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

  /** Words on one line, with the standard spacing. */
  public static String join(List<String> words) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      line.append(spaceBefore(words, i) ? " " : "").append(words.get(i));
    }
    return line.toString();
  }

  /** Whether the standard spacing puts a space before the word at this index. */
  public static boolean spaceBefore(List<String> words, int index) {
    if (index == 0) {
      return false;
    }
    String before = words.get(index - 1);
    String word = words.get(index);
    if (before.equals("(") || (word.length() == 1 && "),:%".contains(word))) {
      return false;
    }
    if (word.equals("(") && !BEFORE_AN_OPERAND.contains(before)) {
      return false;
    }
    boolean sign =
        before.equals("-") && (index == 1 || BEFORE_AN_OPERAND.contains(words.get(index - 2)));
    return !sign;
  }
}
