package tariff.io.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;

/**
 * Reads a result that was saved as JSON. Objects become maps that keep their order, arrays become
 * lists, and numbers become exact {@link BigDecimal} values.
 */
public final class JsonReader {
  private JsonReader() {}

  public static Map<String, @Nullable Object> read(UserFile file) {
    return parse(file.text().text(), file.name());
  }

  /**
   * Parses text that holds exactly one JSON object.
   *
   * @param name the file's name, for error messages
   * @throws InvalidInputException if the text is anything else, or has a duplicate key
   */
  public static Map<String, @Nullable Object> parse(String text, String name) {
    String advice = "This is not a whole JSON result. Write it again in the JSON format.";
    try (JsonParser json = new JsonFactory().createParser(text)) {
      json.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      if (json.nextToken() == JsonToken.START_OBJECT) {
        Map<String, @Nullable Object> object = readObject(json);
        if (json.nextToken() == null) {
          return object;
        }
      }
      throw new InvalidInputException(
          Location.of(name, json.currentLocation().getLineNr()), advice);
    } catch (IOException e) {
      int line = e instanceof JsonParseException parse ? parse.getLocation().getLineNr() : 0;
      throw new InvalidInputException(Location.of(name, line), advice);
    }
  }

  private static Map<String, @Nullable Object> readObject(JsonParser json) throws IOException {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      object.put(key, readValue(json));
    }
    return object;
  }

  private static @Nullable Object readValue(JsonParser json) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> readObject(json);
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          items.add(readValue(json));
        }
        yield items;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> readNumber(json);
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_NULL -> null;
      default -> json.getText();
    };
  }

  private static BigDecimal readNumber(JsonParser json) throws IOException {
    BigDecimal number = json.getDecimalValue();
    if (Math.abs(number.scale()) > 100) {
      throw new JsonParseException(json, "absurd exponent");
    }
    return number;
  }
}
