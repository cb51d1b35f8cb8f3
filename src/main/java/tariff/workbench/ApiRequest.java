package tariff.workbench;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.model.Dates;
import tariff.model.NumberLiteral;
import tariff.model.Unit;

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
    Map<String, String> pairs = new LinkedHashMap<>();
    part(key).fields.forEach((name, value) -> pairs.put(name, asText(key, value)));
    return pairs;
  }

  /** Returns a field that is itself an object; empty if it is absent. */
  ApiRequest part(String key) {
    if (!(Objects.requireNonNullElse(fields.get(key), Map.of()) instanceof Map<?, ?> entries)) {
      throw new HttpException(400, "'" + key + "' must be an object.");
    }
    Map<String, @Nullable Object> inner = new LinkedHashMap<>();
    entries.forEach((name, value) -> inner.put(asText(key, name), value));
    return new ApiRequest(inner);
  }

  /** Returns a text field, or null if it is absent or empty. */
  @Nullable String textOrNull(String key) {
    return text(key).isEmpty() ? null : text(key);
  }

  /** Returns a number, which may be given as text. */
  BigDecimal number(String key) {
    Object value = fields.get(key);
    return value instanceof BigDecimal number
        ? number
        : InvalidInputException.locate(
            Location.of(key), () -> NumberLiteral.parse(requireText(key)).amountIn(Unit.NONE));
  }

  int positiveInt(String key) {
    BigDecimal number = number(key);
    if (number.signum() <= 0 || number.compareTo(BigDecimal.valueOf(number.intValue())) != 0) {
      throw new HttpException(400, "'" + key + "' must be a whole number above 0.");
    }
    return number.intValue();
  }

  LocalDate date(String key) {
    return InvalidInputException.locate(Location.of(key), () -> Dates.parse(requireText(key)));
  }

  private static String asText(String key, @Nullable Object value) {
    if (!(value instanceof String text)) {
      throw new HttpException(400, "'" + key + "' must hold text.");
    }
    return text;
  }
}
