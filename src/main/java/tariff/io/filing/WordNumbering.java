package tariff.io.filing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Computes the numbers that Word puts before the paragraphs of a list, such as "(a)" or "iv.". */
final class WordNumbering {
  private static final int LEVELS = 9;
  private static final Pattern PLACEHOLDER = Pattern.compile("%([1-9])");

  private final WordElement numbering;
  private final WordStyles styles;

  /** The last number at each level. Lists that share a definition count together. */
  private final Map<String, Map<Integer, Integer>> countersByDefinition = new HashMap<>();

  private final Set<String> startedLevels = new HashSet<>();

  /** A list of the document, with the definition whose levels it may override. */
  private record NumberedList(WordElement instance, WordElement definition) {
    WordElement override(int depth) {
      return instance.child("lvlOverride", "ilvl", Integer.toString(depth));
    }

    WordElement level(int depth) {
      return override(depth)
          .child("lvl")
          .or(definition.child("lvl", "ilvl", Integer.toString(depth)));
    }

    int start(int depth) {
      return integer(override(depth).child("startOverride").or(level(depth).child("start")), 0);
    }
  }

  WordNumbering(WordElement numbering, WordStyles styles) {
    this.numbering = numbering;
    this.styles = styles;
  }

  /**
   * Counts a paragraph and returns its number, which is empty for a bullet or a plain paragraph.
   */
  String next(WordElement properties, String style) {
    String id = property("numId", properties, style).value().orElse("0");
    NumberedList list = list(id);
    if (!list.definition().exists()) {
      return "";
    }
    int depth = depth(list, properties, style);
    Map<Integer, Integer> counters =
        countersByDefinition.computeIfAbsent(
            list.definition().attribute("abstractNumId").orElse(""), key -> new HashMap<>());
    if (startedLevels.add(id + "/" + depth)
        && list.override(depth).child("startOverride").exists()) {
      counters.remove(depth);
    }
    counters.merge(depth, list.start(depth), (last, start) -> last + 1);
    for (int other = 0; other < LEVELS; other++) {
      if (other < depth) {
        counters.putIfAbsent(other, list.start(other));
      } else if (other > depth && depth < integer(list.level(other).child("lvlRestart"), other)) {
        counters.remove(other);
      }
    }
    WordElement level = list.level(depth);
    if (formatOf(level).equals("bullet")) {
      return "";
    }
    return PLACEHOLDER
        .matcher(level.child("lvlText").value().orElse(""))
        .replaceAll(
            match -> {
              int shown = Integer.parseInt(match.group(1)) - 1;
              return ListNumbers.format(
                  counters.getOrDefault(shown, list.start(shown)),
                  level.child("isLgl").isOn() ? "decimal" : formatOf(list.level(shown)));
            });
  }

  private WordElement property(String name, WordElement properties, String style) {
    return properties
        .child("numPr")
        .child(name)
        .or(styles.inherited(style, each -> each.child("pPr").child("numPr").child(name)));
  }

  private int depth(NumberedList list, WordElement properties, String style) {
    int linkedToStyle =
        list.definition()
            .children("lvl")
            .filter(level -> level.child("pStyle").value().equals(Optional.of(style)))
            .flatMap(level -> level.attribute("ilvl").stream())
            .map(Integer::parseInt)
            .findFirst()
            .orElse(0);
    return Math.min(LEVELS - 1, integer(property("ilvl", properties, style), linkedToStyle));
  }

  private NumberedList list(String id) {
    WordElement instance = numbering.child("num", "numId", id);
    WordElement definition = definitionOf(instance);
    // A definition may only point to a list style, whose own list has the levels.
    WordElement linked =
        definition
            .child("numStyleLink")
            .value()
            .flatMap(style -> property("numId", WordElement.ABSENT, style).value())
            .map(other -> definitionOf(numbering.child("num", "numId", other)))
            .orElse(definition);
    return new NumberedList(instance, linked);
  }

  private WordElement definitionOf(WordElement instance) {
    return numbering.child(
        "abstractNum", "abstractNumId", instance.child("abstractNumId").value().orElse(""));
  }

  private static int integer(WordElement property, int otherwise) {
    return property
        .value()
        .filter(v -> v.matches("\\d{1,6}"))
        .map(Integer::valueOf)
        .orElse(otherwise);
  }

  private static String formatOf(WordElement level) {
    return level.child("numFmt").value().orElse("decimal");
  }
}
