package tariff.io.filing;

import java.util.Locale;

/** Writes the number of a list item in digits, letters or Roman numerals. */
final class ListNumbers {
  private static final int MAX_ROMAN = 3999;
  private static final int[] ROMAN_VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
  private static final String[] ROMAN_DIGITS = {
    "m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"
  };

  private ListNumbers() {}

  /** Writes a number in a format that has Word's name, such as {@code lowerRoman}. */
  static String format(int number, String format) {
    if (number < 1 || number > MAX_ROMAN) {
      return format.equals("none") ? "" : Integer.toString(number);
    }
    String text =
        switch (format) {
          case "none" -> "";
          case "lowerLetter", "upperLetter" ->
              Character.toString('a' + (number - 1) % 26).repeat((number - 1) / 26 + 1);
          case "lowerRoman", "upperRoman" -> roman(number);
          case "decimalZero" -> (number < 10 ? "0" : "") + number;
          default -> Integer.toString(number);
        };
    return format.startsWith("upper") ? text.toUpperCase(Locale.ROOT) : text;
  }

  private static String roman(int number) {
    StringBuilder text = new StringBuilder();
    int rest = number;
    for (int i = 0; i < ROMAN_VALUES.length; i++) {
      text.append(ROMAN_DIGITS[i].repeat(rest / ROMAN_VALUES[i]));
      rest %= ROMAN_VALUES[i];
    }
    return text.toString();
  }
}
