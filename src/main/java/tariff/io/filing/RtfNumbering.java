package tariff.io.filing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Corrects the paragraph numbers that an RTF file stores, which may count deleted paragraphs. Each
 * list is counted both with and without them. A stored number is replaced only if it is that of the
 * first count, which shows that the list's definition was understood.
 */
final class RtfNumbering {
  private final RtfListTable table;
  private final Map<Integer, Map<Integer, Integer>> countsOfAll = new HashMap<>();
  private final Map<Integer, Map<Integer, Integer>> countsOfKept = new HashMap<>();
  private final Set<Integer> listsWithDeletions = new HashSet<>();

  RtfNumbering(RtfListTable table) {
    this.table = table;
  }

  /** Counts a deleted paragraph, and returns whether its list and level are defined. */
  boolean skip(int instance, int depth) {
    int list = table.listOf(instance);
    listsWithDeletions.add(list);
    return advance(countsOfAll, list, depth).isPresent();
  }

  /**
   * Counts a paragraph, and returns its number once the deleted ones are gone, or empty if that
   * cannot be told.
   */
  Optional<String> next(int instance, int depth, String stored) {
    int list = table.listOf(instance);
    Optional<String> ofAll = advance(countsOfAll, list, depth);
    Optional<String> ofKept = advance(countsOfKept, list, depth);
    if (!listsWithDeletions.contains(list)
        || stored.chars().noneMatch(Character::isLetterOrDigit)) {
      return Optional.of(stored);
    }
    return ofAll.equals(Optional.of(stored)) ? ofKept : ofKept.filter(stored::equals);
  }

  private Optional<String> advance(
      Map<Integer, Map<Integer, Integer>> countsByList, int list, int depth) {
    List<RtfListTable.Level> levels = table.levelsOf(list);
    if (depth < 0 || depth >= levels.size()) {
      return Optional.empty();
    }
    Map<Integer, Integer> counts = countsByList.computeIfAbsent(list, unused -> new HashMap<>());
    counts.keySet().removeIf(other -> other > depth);
    counts.merge(depth, levels.get(depth).start, (last, start) -> last + 1);
    for (int outer = 0; outer < depth; outer++) {
      counts.putIfAbsent(outer, levels.get(outer).start);
    }
    StringBuilder number = new StringBuilder();
    levels
        .get(depth)
        .template()
        .chars()
        .forEach(
            c ->
                number.append(
                    c <= depth
                        ? ListNumbers.format(counts.getOrDefault(c, 0), levels.get(c).format)
                        : Character.toString(c)));
    return Optional.of(number.toString().strip());
  }
}
