package tariff.io.yaml;

import java.util.List;
import java.util.Optional;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/** A part of a YAML file, with its place. Scalars stay text until their unit is known. */
public sealed interface YamlNode {
  Location location();

  /** A single value; empty text where a key has none. */
  record Scalar(String text, Location location) implements YamlNode {}

  /** Keys in the order written. */
  record Mapping(List<Entry> entries, Location location) implements YamlNode {
    public Optional<Entry> find(String key) {
      return entries.stream().filter(entry -> NameMatcher.matches(entry.key(), key)).findFirst();
    }

    /** Throws {@link InvalidInputException} for every other key. */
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

  /** Items in the order written. */
  record Sequence(List<YamlNode> items, Location location) implements YamlNode {}

  /** A key, where it stands, and its value. */
  record Entry(String key, Location location, YamlNode value) {}

  default boolean isBlank() {
    return this instanceof Scalar scalar && scalar.text().isBlank();
  }

  /**
   * The text of a single value.
   *
   * @throws InvalidValueException if this is empty, a list or a mapping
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
   * The entries of a mapping; none for an empty value.
   *
   * @throws InvalidValueException if this is a single value or a list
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
   * The items of a list; none for an empty value.
   *
   * @throws InvalidValueException if this is a single value or a mapping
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
