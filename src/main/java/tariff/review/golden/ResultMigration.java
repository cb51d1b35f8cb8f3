package tariff.review.golden;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Brings a result that an earlier release approved up to the present format, for comparison. */
public final class ResultMigration {
  private static final String VERSION = "format_version";
  private static final String WARNINGS = "warnings";

  /** The keys that a result of version 1 lacks. That version did not state its number either. */
  private static final List<String> ADDED_IN_VERSION_2 = List.of(VERSION, "read");

  private ResultMigration() {}

  /**
   * The approved result, with what its release could not have written taken from the present one.
   * That is the new keys and the engine's own warnings. A rule's new warning stays a difference.
   *
   * @param ruleWarnings those of the present warnings that the rules gave
   */
  public static Map<String, @Nullable Object> upgrade(
      Map<String, @Nullable Object> approved,
      Map<String, @Nullable Object> present,
      List<String> ruleWarnings) {
    if (approved.containsKey(VERSION)) {
      return approved;
    }
    Map<String, @Nullable Object> upgraded = new LinkedHashMap<>(approved);
    ADDED_IN_VERSION_2.forEach(key -> upgraded.putIfAbsent(key, present.get(key)));
    if (approved.get(WARNINGS) instanceof List<?> before
        && present.get(WARNINGS) instanceof List<?> now) {
      upgraded.put(
          WARNINGS,
          now.stream()
              .filter(each -> before.contains(each) || !ruleWarnings.contains(String.valueOf(each)))
              .toList());
    }
    return upgraded;
  }
}
