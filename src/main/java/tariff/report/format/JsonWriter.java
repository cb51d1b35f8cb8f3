package tariff.report.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tariff.report.document.JsonObject;

/**
 * Writes JSON in a layout that gives readable diffs. A list element whose fields are all scalars,
 * such as a vertex or an offer, takes one line. So does a list of scalars, unless it contains a
 * sentence. Everything else takes one line for each key or element.
 */
public final class JsonWriter {
  private final JsonGenerator json;
  private final LayoutPrinter printer = new LayoutPrinter();

  private JsonWriter(JsonGenerator json) {
    this.json = json.setPrettyPrinter(printer);
  }

  public static void write(JsonObject data, Writer out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      new JsonWriter(json).writeValue(data, false);
      json.writeRaw('\n');
    }
  }

  public static String text(JsonObject data) {
    StringWriter out = new StringWriter();
    try {
      write(data, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  private void writeValue(@Nullable Object value, boolean inList) throws IOException {
    if (value instanceof JsonObject fields) {
      Map<String, @Nullable Object> entries = fields.asMap();
      printer.nextInline = inList && areScalars(entries.values());
      json.writeStartObject();
      for (Map.Entry<String, @Nullable Object> entry : entries.entrySet()) {
        json.writeFieldName(entry.getKey());
        writeValue(entry.getValue(), false);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      printer.nextInline = items.stream().allMatch(item -> isScalar(item) && !isSentence(item));
      json.writeStartArray();
      for (Object item : items) {
        writeValue(item, true);
      }
      json.writeEndArray();
    } else if (value instanceof BigDecimal number && number.scale() >= 0 && number.scale() <= 6) {
      // At these scales toString uses no exponent, and it is faster than toPlainString.
      json.writeNumber(number.toString());
    } else {
      json.writeObject(value);
    }
  }

  private static boolean areScalars(Collection<@Nullable Object> values) {
    for (Object value : values) {
      if (!isScalar(value)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isScalar(@Nullable Object value) {
    // Test the common classes first, because a failing instanceof on an interface is slow.
    return value instanceof Number
        || value instanceof String
        || !(value instanceof JsonObject || value instanceof List);
  }

  private static boolean isSentence(@Nullable Object value) {
    return value instanceof String text && text.endsWith(".");
  }

  /** Prints each object or array either on one line or indented, as {@code nextInline} says. */
  private static final class LayoutPrinter extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    /** For each open object or array, innermost first, whether it is being written on one line. */
    private final ArrayDeque<Boolean> inline = new ArrayDeque<>();

    private boolean nextInline;

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
      open(json, '{');
    }

    @Override
    public void writeStartArray(JsonGenerator json) throws IOException {
      open(json, '[');
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
      writeSpacing(json, "");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      writeSpacing(json, "");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      writeArrayValueSeparator(json);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(',');
      writeSpacing(json, " ");
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
      close(json, entries, '}');
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
      close(json, values, ']');
    }

    private void open(JsonGenerator json, char bracket) throws IOException {
      inline.push(nextInline);
      json.writeRaw(bracket);
    }

    private void writeSpacing(JsonGenerator json, String inlineSpacing) throws IOException {
      json.writeRaw(inline.getFirst() ? inlineSpacing : "\n" + "  ".repeat(inline.size()));
    }

    private void close(JsonGenerator json, int count, char bracket) throws IOException {
      if (!inline.pop() && count > 0) {
        json.writeRaw("\n" + "  ".repeat(inline.size()));
      }
      json.writeRaw(bracket);
    }
  }
}
