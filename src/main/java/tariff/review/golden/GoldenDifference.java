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
 * One figure of a result that is not as approved.
 *
 * @param section the list that it stands in, such as {@code areas}; empty at the top
 * @param member the area, zone or offer that it belongs to; empty for none
 * @param before null where the figure is new
 * @param after null where it is gone
 */
public record GoldenDifference(
    String section, String member, String name, @Nullable Object before, @Nullable Object after) {
  private static final List<String> IDENTITIES =
      List.of("offer_id", "bid_id", "name", "year", "month");

  private record Place(String section, String member, String name) {
    Place and(String part) {
      return part.equals("values") ? this : new Place(section, member, (name + " " + part).strip());
    }
  }

  /** Compares two results by meaning: rows are paired by their names, and 1.0 is 1.00. */
  public static List<GoldenDifference> between(
      Map<String, @Nullable Object> before, Map<String, @Nullable Object> after) {
    Map<Place, Object> was = figures(before);
    Map<Place, Object> is = figures(after);
    return Stream.concat(is.keySet().stream(), was.keySet().stream())
        .distinct()
        .filter(place -> !same(was.get(place), is.get(place)))
        .map(
            place ->
                new GoldenDifference(
                    place.section, place.member, place.name, was.get(place), is.get(place)))
        .toList();
  }

  private static boolean same(@Nullable Object one, @Nullable Object other) {
    return (one instanceof BigDecimal a && other instanceof BigDecimal b)
        ? a.compareTo(b) == 0
        : Objects.equals(one, other);
  }

  private static Map<Place, Object> figures(Map<String, @Nullable Object> result) {
    Map<Place, Object> figures = new LinkedHashMap<>();
    result.forEach(
        (key, value) ->
            collect(
                key.equals(ProvisionKey.REGION) ? new Place(key, "", "") : new Place("", "", key),
                value,
                figures));
    return figures;
  }

  private static void collect(Place place, @Nullable Object value, Map<Place, Object> figures) {
    if (value instanceof Map<?, ?> object) {
      object.forEach((key, part) -> collect(place.and(key.toString()), part, figures));
    } else if (value instanceof List<?> list) {
      rows(place, list, figures);
    } else if (value != null) {
      figures.put(place, value);
    }
  }

  private static void rows(Place place, List<?> list, Map<Place, Object> figures) {
    List<String> plain = new ArrayList<>();
    for (Object item : list) {
      if (item instanceof Map<?, ?> row) {
        String identity = IDENTITIES.stream().filter(row::containsKey).findFirst().orElse(null);
        if (identity == null) {
          // A curve is one figure: a new vertex would otherwise renumber all that follow it.
          plain.add(
              row.values().stream().map(GoldenDifference::text).collect(joining(", ", "(", ")")));
        } else {
          Map<?, ?> rest = new LinkedHashMap<>(row);
          collect(rowPlace(place, text(rest.remove(identity))), rest, figures);
        }
      } else {
        plain.add(text(item));
      }
    }
    if (!plain.isEmpty()) {
      figures.put(place, String.join(list.get(0) instanceof Map ? " " : ", ", plain));
    }
  }

  private static Place rowPlace(Place list, String identity) {
    if (list.section.isEmpty()) {
      return new Place(list.name, identity, "");
    }
    return new Place(list.section, list.member, list.name.replaceFirst("s$", "")).and(identity);
  }

  private static String text(@Nullable Object value) {
    return value instanceof BigDecimal number
        ? number.stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }

  /** After less before; null unless both are numbers. */
  public @Nullable BigDecimal change() {
    return before instanceof BigDecimal was && after instanceof BigDecimal is
        ? is.subtract(was)
        : null;
  }
}
