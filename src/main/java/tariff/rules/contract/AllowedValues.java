package tariff.rules.contract;

import java.util.List;

/** The values that the engine can act on, where its type alone would admit more. */
public sealed interface AllowedValues {
  /** Returns them in words that can follow "must be". */
  String describe();

  /** One of the methods that the engine implements. */
  record Choices(List<String> words) implements AllowedValues {
    @Override
    public String describe() {
      return "one of: " + String.join(", ", words);
    }
  }

  /** A whole number from {@code min} to {@code max}, inclusive. */
  record WholeNumbers(int min, int max) implements AllowedValues {
    public boolean contains(double number) {
      return number >= min && number <= max && number == Math.rint(number);
    }

    @Override
    public String describe() {
      return "a whole number from " + min + " to " + max;
    }
  }
}
