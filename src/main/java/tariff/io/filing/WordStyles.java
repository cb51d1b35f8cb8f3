package tariff.io.filing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Works out the formatting of a Word file's text from its own properties and from its styles. */
final class WordStyles {
  private final WordElement defaults;
  private final Map<String, WordElement> stylesById;
  private final Map<String, String> defaultIdsByType;

  /** The table style and the paragraph style that apply at a place in the document. */
  record Scope(String table, String paragraph) {}

  private WordStyles(
      WordElement defaults,
      Map<String, WordElement> stylesById,
      Map<String, String> defaultIdsByType) {
    this.defaults = defaults;
    this.stylesById = stylesById;
    this.defaultIdsByType = defaultIdsByType;
  }

  static WordStyles of(WordElement styles) {
    Map<String, WordElement> byId = new HashMap<>();
    Map<String, String> defaultIds = new HashMap<>();
    for (WordElement style : styles.children("style").toList()) {
      String id = style.attribute("styleId").orElse("unnamed");
      byId.put(id, style);
      if (style.attribute("default").orElse("").matches("1|true|on")) {
        defaultIds.put(style.attribute("type").orElse("paragraph"), id);
      }
    }
    return new WordStyles(
        styles.child("docDefaults").child("rPrDefault").child("rPr"), byId, defaultIds);
  }

  /** Returns the style that an element names, or else the default style of that type. */
  String idOf(WordElement reference, String type) {
    return reference
        .value()
        .filter(stylesById::containsKey)
        .orElse(defaultIdsByType.getOrDefault(type, ""));
  }

  /** Returns a property of a style, or of the nearest style that it is based on and that has it. */
  WordElement inherited(String id, UnaryOperator<WordElement> property) {
    return ancestry(id).stream()
        .map(property)
        .filter(WordElement::exists)
        .findFirst()
        .orElse(WordElement.ABSENT);
  }

  private List<WordElement> ancestry(String id) {
    List<WordElement> ancestry = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (String next = id; stylesById.containsKey(next) && seen.add(next); ) {
      WordElement style = stylesById.getOrDefault(next, WordElement.ABSENT);
      ancestry.add(style);
      next = style.child("basedOn").value().orElse("");
    }
    return ancestry;
  }

  boolean isStruck(WordElement run, Scope scope) {
    return isToggledOn("strike", run, scope) || nearest("dstrike", run, scope).isOn();
  }

  boolean isHidden(WordElement run, Scope scope) {
    return isToggledOn("vanish", run, scope);
  }

  boolean isRaised(WordElement run, Scope scope) {
    // A smaller shift, in half-points, only aligns one font with another.
    return nearest("vertAlign", run, scope).value().orElse("").equals("superscript")
        || nearest("position", run, scope).value().orElse("").matches("[5-9]|[1-9]\\d");
  }

  /** Returns whether a table style strikes or hides only some rows or columns. */
  boolean strikesPartOfTable(String id) {
    return ancestry(id).stream()
        .flatMap(style -> style.children("tblStylePr"))
        .flatMap(part -> part.child("rPr").children().stream())
        .anyMatch(property -> property.name().matches("d?strike|vanish") && property.isOn());
  }

  /** As in Word, direct formatting decides, and two kinds of style that both set it cancel out. */
  private boolean isToggledOn(String name, WordElement run, Scope scope) {
    WordElement direct = run.child(name);
    return direct.exists()
        ? direct.isOn()
        : defaults.child(name).isOn()
            || fromStyles(name, run, scope).filter(WordElement::isOn).count() % 2 == 1;
  }

  private WordElement nearest(String name, WordElement run, Scope scope) {
    return fromStyles(name, run, scope)
        .reduce(run.child(name), WordElement::or)
        .or(defaults.child(name));
  }

  private Stream<WordElement> fromStyles(String name, WordElement run, Scope scope) {
    return Stream.of(idOf(run.child("rStyle"), "character"), scope.paragraph(), scope.table())
        .map(id -> inherited(id, style -> style.child("rPr").child(name)));
  }
}
