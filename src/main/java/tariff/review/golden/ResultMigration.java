package tariff.review.golden;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Upgrades a result that was approved under an earlier release to the current format, so that a
 * change of format alone does not show as a difference.
 */
public final class ResultMigration {
  private static final String VERSION = "format_version";
  private static final String WARNINGS = "warnings";

  /** The keys that a result in format version 1 lacks, which include the version itself. */
  private static final List<String> ADDED_IN_VERSION_2 = List.of(VERSION, "read", "settlement");

  private ResultMigration() {}

  /**
   * Returns the approved result, completed with what its release could not have written. The new
   * keys and the engine's own warnings are copied from the current result. A new warning from a
   * rule is not copied, so it still shows as a difference.
   *
   * @param ruleWarnings the current result's warnings that came from the rules
   */
  public static Map<String, @Nullable Object> upgrade(
      Map<String, @Nullable Object> approved,
      Map<String, @Nullable Object> current,
      List<String> ruleWarnings) {
    if (approved.containsKey(VERSION)) {
      return approved;
    }
    Map<String, @Nullable Object> upgraded = new LinkedHashMap<>(approved);
    ADDED_IN_VERSION_2.forEach(key -> upgraded.putIfAbsent(key, current.get(key)));
    if (approved.get(WARNINGS) instanceof List<?> before
        && current.get(WARNINGS) instanceof List<?> now) {
      upgraded.put(
          WARNINGS,
          now.stream()
              .filter(each -> before.contains(each) || !ruleWarnings.contains(String.valueOf(each)))
              .toList());
    }
    return upgraded;
  }
}
