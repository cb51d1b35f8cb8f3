package tariff.report.document;

import java.util.AbstractList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Named values in order: a JSON object, or a row of a table. */
public final class JsonObject {
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  /** Takes text, numbers, booleans, null, other fields, and lists of these. */
  public JsonObject put(String key, @Nullable Object value) {
    values.put(key, value);
    return this;
  }

  public JsonObject putAll(JsonObject other) {
    values.putAll(other.values);
    return this;
  }

  public @Nullable Object get(String key) {
    return values.get(key);
  }

  public Map<String, @Nullable Object> asMap() {
    return Collections.unmodifiableMap(values);
  }

  /** Rows made as they are read, so that a million of them need no room. */
  public static List<JsonObject> rows(int count, IntFunction<JsonObject> row) {
    return new AbstractList<>() {
      @Override
      public JsonObject get(int index) {
        return row.apply(index);
      }

      @Override
      public int size() {
        return count;
      }
    };
  }
}
