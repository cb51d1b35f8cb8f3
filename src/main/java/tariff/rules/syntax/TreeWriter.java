package tariff.rules.syntax;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tariff.model.Rational;

/**
 * Writes a syntax tree as bytes for {@link TreeReader}. A record is written as its components, so a
 * new kind of node needs no code here. Java's own serialization is not used, because it builds
 * method handles for each record class before it reads one, and the point is a quick start.
 */
final class TreeWriter {
  /** What follows in the bytes. */
  enum Tag {
    NULL,
    EARLIER,
    TRUE,
    FALSE,
    INT,
    STRING,
    DECIMAL,
    RATIONAL,
    DATE,
    DAY,
    LIST,
    MAP,
    ENUM,
    RECORD
  }

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final DataOutputStream out = new DataOutputStream(bytes);

  /**
   * The number of each string and record that is written, by which it is referred to afterwards.
   */
  private final Map<String, Integer> strings = new HashMap<>();

  private final IdentityHashMap<Object, Integer> records = new IdentityHashMap<>();

  private TreeWriter() {}

  static byte[] write(Object tree) throws IOException, ReflectiveOperationException {
    TreeWriter writer = new TreeWriter();
    writer.writeNode(tree);
    return writer.bytes.toByteArray();
  }

  @SuppressWarnings("EnumOrdinal") // Only the build that wrote the bytes reads them.
  private void start(Tag tag, int... numbers) throws IOException {
    out.writeByte(tag.ordinal());
    for (int number : numbers) {
      out.writeInt(number);
    }
  }

  private void writeNode(@Nullable Object node) throws IOException, ReflectiveOperationException {
    Integer earlier = node instanceof String text ? strings.get(text) : records.get(node);
    if (earlier != null) {
      start(Tag.EARLIER, earlier);
    } else if (node == null) {
      start(Tag.NULL);
    } else if (node instanceof Boolean truth) {
      start(truth ? Tag.TRUE : Tag.FALSE);
    } else if (node instanceof Integer number) {
      start(Tag.INT, number);
    } else if (node instanceof String text) {
      byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
      start(Tag.STRING, encoded.length);
      out.write(encoded);
      strings.put(text, strings.size() + records.size());
    } else if (node instanceof BigDecimal decimal) {
      start(Tag.DECIMAL);
      writeNode(decimal.toString());
    } else if (node instanceof Rational weight
        && Rational.of(weight.toDecimal(40)).equals(weight)) {
      start(Tag.RATIONAL);
      writeNode(weight.toDecimal(40));
    } else if (node instanceof LocalDate date) {
      start(Tag.DATE, date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    } else if (node instanceof MonthDay day) {
      start(Tag.DAY, day.getMonthValue(), day.getDayOfMonth());
    } else if (node instanceof List<?> list) {
      start(Tag.LIST, list.size());
      for (Object item : list) {
        writeNode(item);
      }
    } else if (node instanceof Map<?, ?> map) {
      start(Tag.MAP, map.size());
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        writeNode(entry.getKey());
        writeNode(entry.getValue());
      }
    } else if (node instanceof Enum<?> constant) {
      start(Tag.ENUM);
      writeNode(constant.getDeclaringClass().getName());
      writeNode(constant.name());
    } else if (node instanceof Record) {
      start(Tag.RECORD);
      writeNode(node.getClass().getName());
      for (RecordComponent component : node.getClass().getRecordComponents()) {
        writeNode(component.getAccessor().invoke(node));
      }
      records.put(node, strings.size() + records.size());
    } else {
      throw new IOException("A syntax tree cannot hold " + node.getClass());
    }
  }
}
