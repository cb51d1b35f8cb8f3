package tariff.io.filing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects the definitions of an RTF file's automatically numbered lists. */
final class RtfListTable implements RtfParser.Listener {
  private static final Set<String> GROUPS =
      Set.of("list", "listlevel", "leveltext", "listoverride");
  private static final Map<Integer, String> FORMATS =
      Map.of(
          1, "upperRoman",
          2, "lowerRoman",
          3, "upperLetter",
          4, "lowerLetter",
          22, "decimalZero",
          255, "none");

  private final Map<Integer, List<Level>> levelsByList = new HashMap<>();
  private final Map<Integer, Integer> listByInstance = new HashMap<>();
  private final Deque<String> outerGroups = new ArrayDeque<>();
  private String group = "";
  private List<Level> levels = new ArrayList<>();
  private Level level = new Level();
  private int overriddenList;

  /** One level of a list. */
  static final class Level {
    String format = "decimal";
    int start = 1;

    /** A length, then that many characters, in which 0 to 8 stand for the number of that level. */
    private String template = "";

    /** Returns the level's text, such as a bracket on each side of the character 0. */
    String template() {
      return template.isEmpty()
          ? ""
          : template.substring(1, Math.min(template.length(), 1 + template.charAt(0)));
    }
  }

  /** Returns the list to which a paragraph's {@code ls} number refers, or -1 if there is none. */
  int listOf(int instance) {
    return listByInstance.getOrDefault(instance, -1);
  }

  List<Level> levelsOf(int list) {
    return levelsByList.getOrDefault(list, List.of());
  }

  @Override
  public void openGroup() {
    outerGroups.push(group);
    group = "";
  }

  @Override
  public void closeGroup() {
    group = outerGroups.pop();
  }

  @Override
  public void control(String word, int parameter) {
    if (GROUPS.contains(word)) {
      group = word;
    }
    switch (group + " " + word) {
      case "list list" -> levels = new ArrayList<>();
      case "list listid" -> levelsByList.put(parameter, levels);
      case "listlevel listlevel" -> {
        level = new Level();
        if ("list".equals(outerGroups.peek())) {
          levels.add(level);
        }
      }
      case "listlevel levelnfc" -> level.format = FORMATS.getOrDefault(parameter, "decimal");
      case "listlevel levelstartat" -> level.start = parameter;
      case "listoverride listid" -> overriddenList = parameter;
      case "listoverride ls" -> listByInstance.put(parameter, overriddenList);
      default -> {}
    }
  }

  @Override
  public void text(String text) {
    if (group.equals("leveltext")) {
      level.template += text;
    }
  }
}
