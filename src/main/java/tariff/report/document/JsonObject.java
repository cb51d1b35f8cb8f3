package tariff.report.document;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object under construction, which keeps its keys in the order in which they were first put.
 */
public final class JsonObject {
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  /** Returns the object that has one field for each column, hidden or not, in order. */
  public static <R> JsonObject of(List<Column<R>> columns, R row) {
    JsonObject object = new JsonObject();
    for (Column<R> column : columns) {
      Object value = column.valueOf(row);
      if (value != null || !column.omitsNull()) {
        object.put(column.key(), value);
      }
    }
    return object;
  }

  /** Returns one object for each row, all built at once. */
  public static <R> List<JsonObject> listOf(List<Column<R>> columns, List<R> rows) {
    return rows.stream().map(row -> of(columns, row)).toList();
  }

  /** Returns one object for each row, built only when it is read. Use this for very long lists. */
  public static <R> List<JsonObject> rows(List<Column<R>> columns, List<R> rows) {
    return LazyList.of(rows.size(), index -> of(columns, rows.get(index)));
  }

  /** Sets a field to a string, number, boolean, null, {@code JsonObject}, or a list of these. */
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
}
