package tariff.diagnostic;

/**
 * Gives the names by which the user knows the options, so that a message names a flag on the
 * command line and a method in a Java program.
 */
@FunctionalInterface
public interface OptionNames {
  /** The names in the Java API. */
  OptionNames JAVA = UserOption::javaName;

  /** Plain names, such as {@code set}, for golden cases. */
  OptionNames PLAIN = UserOption::key;

  String nameOf(UserOption option);

  /** Returns the location of a fault in an option as a whole. */
  default Location at(UserOption option) {
    return new Location(nameOf(option), 0, 0, 0, "", option);
  }

  /** Returns the location of a fault in one value of an option. */
  default Location at(UserOption option, Object value) {
    return new Location(nameOf(option) + " " + value, 0, 0, 0, "", option);
  }

  /** Returns the override that gives a parameter this value, as the user would write it. */
  default String override(String path, Object value) {
    return at(UserOption.SET, path + "=" + value).toString();
  }
}
