package tariff.review.golden;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.rules.ast.ProvisionKey;

/**
 * One value that differs between a golden case's approved result and its current result.
 *
 * @param section the list that holds the value, such as {@code areas}, or empty at the top level
 * @param member the area, zone or offer that the value belongs to, or empty if there is none
 * @param before the approved value, or null if the value is new
 * @param after the current value, or null if the value has been removed
 * @param items what a list of plain items, such as warnings, has lost and gained, or null if the
 *     value is no such list
 */
public record GoldenDifference(
    String section,
    String member,
    String name,
    @Nullable Object before,
    @Nullable Object after,
    @Nullable ItemChanges items) {
  /** The keys that can identify a row of a list, in order of preference. */
  private static final List<String> ID_KEYS =
      List.of("offer_id", "bid_id", "name", "year", "month");

  /** Creates a difference in a single value. */
  public GoldenDifference(
      String section, String member, String name, @Nullable Object before, @Nullable Object after) {
    this(section, member, name, before, after, null);
  }

  /** The items that a list has lost and gained. Both are empty if only their order has changed. */
  public record ItemChanges(List<String> removed, List<String> added) {
    private static ItemChanges between(List<String> before, List<String> after) {
      return new ItemChanges(subtract(before, after), subtract(after, before));
    }

    private static List<String> subtract(List<String> items, List<String> others) {
      List<String> left = new ArrayList<>(items);
      others.forEach(left::remove);
      return List.copyOf(left);
    }
  }

  private record PlainList(List<String> items) {}

  private record ValuePath(String section, String member, String name) {
    ValuePath append(String part) {
      return part.equals("values")
          ? this
          : new ValuePath(section, member, (name + " " + part).strip());
    }
  }

  /**
   * Returns the differences between two JSON results. Rows are paired by their identifiers and not
   * by position, and numbers are compared by value, so that 1.0 equals 1.00.
   */
  public static List<GoldenDifference> between(
      Map<String, @Nullable Object> before, Map<String, @Nullable Object> after) {
    Map<ValuePath, Object> oldValues = flatten(before);
    Map<ValuePath, Object> newValues = flatten(after);
    return Stream.concat(newValues.keySet().stream(), oldValues.keySet().stream())
        .distinct()
        .filter(path -> !areEqual(oldValues.get(path), newValues.get(path)))
        .map(path -> of(path, oldValues.get(path), newValues.get(path)))
        .toList();
  }

  private static GoldenDifference of(
      ValuePath path, @Nullable Object before, @Nullable Object after) {
    ItemChanges items =
        before instanceof PlainList || after instanceof PlainList
            ? ItemChanges.between(itemsOf(before), itemsOf(after))
            : null;
    return new GoldenDifference(
        path.section, path.member, path.name, joined(before), joined(after), items);
  }

  private static List<String> itemsOf(@Nullable Object value) {
    return value instanceof PlainList list
        ? list.items
        : Stream.ofNullable(value).map(GoldenDifference::text).toList();
  }

  private static @Nullable Object joined(@Nullable Object value) {
    return value instanceof PlainList list ? String.join(", ", list.items) : value;
  }

  private static boolean areEqual(@Nullable Object one, @Nullable Object other) {
    return (one instanceof BigDecimal a && other instanceof BigDecimal b)
        ? a.compareTo(b) == 0
        : Objects.equals(one, other);
  }

  private static Map<ValuePath, Object> flatten(Map<String, @Nullable Object> result) {
    Map<ValuePath, Object> valuesByPath = new LinkedHashMap<>();
    result.forEach(
        (key, value) ->
            collect(
                key.equals(ProvisionKey.REGION)
                    ? new ValuePath(key, "", "")
                    : new ValuePath("", "", key),
                value,
                valuesByPath));
    return valuesByPath;
  }

  private static void collect(
      ValuePath path, @Nullable Object value, Map<ValuePath, Object> valuesByPath) {
    if (value instanceof Map<?, ?> object) {
      object.forEach((key, part) -> collect(path.append(key.toString()), part, valuesByPath));
    } else if (value instanceof List<?> list) {
      collectList(path, list, valuesByPath);
    } else if (value != null) {
      valuesByPath.put(path, value);
    }
  }

  private static void collectList(
      ValuePath path, List<?> list, Map<ValuePath, Object> valuesByPath) {
    List<String> unkeyedItems = new ArrayList<>();
    for (Object item : list) {
      if (item instanceof Map<?, ?> row) {
        String id = ID_KEYS.stream().filter(row::containsKey).findFirst().orElse(null);
        if (id == null) {
          // Rows without an identifier, such as a curve's vertices, are compared as one value.
          // Otherwise a new vertex would show as a change to every vertex after it.
          unkeyedItems.add(
              row.values().stream().map(GoldenDifference::text).collect(joining(", ", "(", ")")));
        } else {
          Map<?, ?> rest = new LinkedHashMap<>(row);
          collect(rowPath(path, text(rest.remove(id))), rest, valuesByPath);
        }
      } else {
        unkeyedItems.add(text(item));
      }
    }
    if (!unkeyedItems.isEmpty()) {
      valuesByPath.put(
          path,
          list.get(0) instanceof Map
              ? String.join(" ", unkeyedItems)
              : new PlainList(unkeyedItems));
    }
  }

  private static ValuePath rowPath(ValuePath list, String id) {
    if (list.section.isEmpty()) {
      return new ValuePath(list.name, id, "");
    }
    return new ValuePath(list.section, list.member, list.name.replaceFirst("s$", "")).append(id);
  }

  private static String text(@Nullable Object value) {
    return value instanceof BigDecimal number
        ? number.stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }

  /** Returns {@code after - before}, or null unless both are numbers. */
  public @Nullable BigDecimal change() {
    return before instanceof BigDecimal oldValue && after instanceof BigDecimal newValue
        ? newValue.subtract(oldValue)
        : null;
  }
}
