package tariff.workbench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The JSON body of a request to the workbench's API. Its accessors throw an {@link HttpException}
 * with status 400 if a field has the wrong type.
 */
record ApiRequest(Map<String, @Nullable Object> fields) {
  /** Returns a text field, or "" if it is absent. */
  String text(String key) {
    Object value = fields.get(key);
    return value == null ? "" : asText(key, value);
  }

  String requireText(String key) {
    if (fields.get(key) == null) {
      throw new HttpException(400, "The request lacks '" + key + "'. Add it.");
    }
    return text(key);
  }

  /** Returns a field that is a list of strings; empty if it is absent. */
  List<String> textList(String key) {
    if (!(Objects.requireNonNullElse(fields.get(key), List.of()) instanceof List<?> items)) {
      throw new HttpException(400, "'" + key + "' must be a list.");
    }
    return items.stream().map(item -> asText(key, item)).toList();
  }

  /** Returns a field that is an object with string values; empty if it is absent. */
  Map<String, String> textMap(String key) {
    if (!(Objects.requireNonNullElse(fields.get(key), Map.of()) instanceof Map<?, ?> entries)) {
      throw new HttpException(400, "'" + key + "' must be an object.");
    }
    Map<String, String> pairs = new LinkedHashMap<>();
    entries.forEach((name, value) -> pairs.put(asText(key, name), asText(key, value)));
    return pairs;
  }

  private static String asText(String key, @Nullable Object value) {
    if (!(value instanceof String text)) {
      throw new HttpException(400, "'" + key + "' must hold text.");
    }
    return text;
  }
}
