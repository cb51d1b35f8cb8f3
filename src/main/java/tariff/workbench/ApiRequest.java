package tariff.workbench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The JSON object that the page sends. */
record ApiRequest(Map<String, @Nullable Object> fields) {
  /** Empty where the key is left out. */
  String text(String key) {
    Object value = fields.get(key);
    return value == null ? "" : asText(key, value);
  }

  String required(String key) {
    if (fields.get(key) == null) {
      throw new HttpException(400, "The request lacks '" + key + "'. Add it.");
    }
    return text(key);
  }

  List<String> texts(String key) {
    if (!(Objects.requireNonNullElse(fields.get(key), List.of()) instanceof List<?> items)) {
      throw new HttpException(400, "'" + key + "' must be a list.");
    }
    return items.stream().map(item -> asText(key, item)).toList();
  }

  Map<String, String> pairs(String key) {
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
