package tariff.io.yaml;

import java.util.List;
import java.util.Optional;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * A node of a parsed YAML file, with its location for error messages. Scalars are kept as text,
 * because a number can be parsed only once its expected unit is known.
 */
public sealed interface YamlNode {
  Location location();

  /** A single value. Its text is empty if a key was written without a value. */
  record Scalar(String text, Location location) implements YamlNode {}

  /** A set of keys with their values, in the order in which they were written. */
  record Mapping(List<Entry> entries, Location location) implements YamlNode {
    /** Returns the entry with this key, ignoring case, spacing and punctuation. */
    public Optional<Entry> find(String key) {
      return entries.stream().filter(entry -> NameMatcher.matches(entry.key(), key)).findFirst();
    }

    /** Throws an {@code InvalidInputException} that lists the unknown keys, if there are any. */
    public void requireKeysAmong(List<String> known) {
      Diagnostics diagnostics = new Diagnostics();
      entries.stream()
          .filter(entry -> known.stream().noneMatch(key -> NameMatcher.matches(key, entry.key())))
          .forEach(
              entry ->
                  diagnostics.add(
                      entry.location(),
                      "Unknown key "
                          + Texts.quote(entry.key())
                          + "."
                          + NameMatcher.suggestionOrChoices(entry.key(), known)));
      diagnostics.throwIfAny();
    }
  }

  /** A list of items, in the order in which they were written. */
  record Sequence(List<YamlNode> items, Location location) implements YamlNode {}

  /** One key of a mapping, with the key's location and its value. */
  record Entry(String key, Location location, YamlNode value) {}

  default boolean isBlank() {
    return this instanceof Scalar scalar && scalar.text().isBlank();
  }

  /**
   * Returns the trimmed text of a scalar.
   *
   * @throws InvalidValueException if this node is empty, a list or a mapping
   */
  default String scalarText() {
    if (this instanceof Scalar scalar && !isBlank()) {
      return scalar.text().strip();
    }
    throw new InvalidValueException(
        isBlank()
            ? "The value is empty. Give one, or delete the key."
            : "Expected a single value.");
  }

  /**
   * Returns the entries of a mapping, or an empty list for an empty value.
   *
   * @throws InvalidValueException if this node is a single value or a list
   */
  default List<Entry> mappingEntries() {
    if (this instanceof Mapping mapping) {
      return mapping.entries();
    }
    if (isBlank()) {
      return List.of();
    }
    throw new InvalidValueException(
        "Expected names with values, like {name: 1}. Put a space after each colon.");
  }

  /**
   * Returns the items of a list, or an empty list for an empty value.
   *
   * @throws InvalidValueException if this node is a single value or a mapping
   */
  default List<YamlNode> sequenceItems() {
    if (this instanceof Sequence sequence) {
      return sequence.items();
    }
    if (isBlank()) {
      return List.of();
    }
    throw new InvalidValueException("Expected a list. Begin each item with '- '.");
  }
}
