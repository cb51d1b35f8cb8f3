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

/** JSON laid out for diffs: a vertex or an offer takes one line, and everything else one a key. */
public final class JsonWriter {
  private final JsonGenerator json;
  private final Layout layout = new Layout();

  private JsonWriter(JsonGenerator json) {
    this.json = json.setPrettyPrinter(layout);
  }

  public static void write(JsonObject data, Writer out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      new JsonWriter(json).value(data, false);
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

  private void value(@Nullable Object value, boolean inList) throws IOException {
    if (value instanceof JsonObject fields) {
      Map<String, @Nullable Object> entries = fields.asMap();
      layout.nextInline = inList && areScalars(entries.values());
      json.writeStartObject();
      for (Map.Entry<String, @Nullable Object> entry : entries.entrySet()) {
        json.writeFieldName(entry.getKey());
        value(entry.getValue(), false);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      layout.nextInline = items.stream().allMatch(item -> isScalar(item) && !isSentence(item));
      json.writeStartArray();
      for (Object item : items) {
        value(item, true);
      }
      json.writeEndArray();
    } else if (value instanceof BigDecimal number && number.scale() >= 0 && number.scale() <= 6) {
      // At these scales toString has no exponent, and is the faster.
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
    // The usual cells first: a test for an interface that fails is slow.
    return value instanceof Number
        || value instanceof String
        || !(value instanceof JsonObject || value instanceof List);
  }

  private static boolean isSentence(@Nullable Object value) {
    return value instanceof String text && text.endsWith(".");
  }

  private static final class Layout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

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
      gap(json, "");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      gap(json, "");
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
      gap(json, " ");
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

    private void gap(JsonGenerator json, String inlineGap) throws IOException {
      json.writeRaw(inline.getFirst() ? inlineGap : "\n" + "  ".repeat(inline.size()));
    }

    private void close(JsonGenerator json, int count, char bracket) throws IOException {
      if (!inline.pop() && count > 0) {
        json.writeRaw("\n" + "  ".repeat(inline.size()));
      }
      json.writeRaw(bracket);
    }
  }
}
