package tariff.rules.syntax;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.model.Rational;

/**
 * Reads the bytes that {@link TreeWriter} wrote. It builds only this program's own records and
 * enums.
 */
final class TreeReader {
  private static final TreeWriter.Tag[] TAGS = TreeWriter.Tag.values();
  private static final Map<String, Constructor<?>> CONSTRUCTORS = new ConcurrentHashMap<>();
  private static final Map<String, Map<String, Object>> CONSTANTS = new ConcurrentHashMap<>();

  private final ByteBuffer in;
  private final List<Object> earlier = new ArrayList<>();

  private TreeReader(ByteBuffer in) {
    this.in = in;
  }

  static @Nullable Object read(ByteBuffer bytes) throws ReflectiveOperationException {
    return new TreeReader(bytes).readNode();
  }

  private @Nullable Object readNode() throws ReflectiveOperationException {
    return switch (TAGS[in.get()]) {
      case NULL -> null;
      case EARLIER -> earlier.get(in.getInt());
      case TRUE -> true;
      case FALSE -> false;
      case INT -> in.getInt();
      case STRING -> {
        byte[] encoded = new byte[in.getInt()];
        in.get(encoded);
        yield numbered(new String(encoded, StandardCharsets.UTF_8));
      }
      case DECIMAL -> new BigDecimal(readString());
      case RATIONAL -> Rational.of((BigDecimal) Objects.requireNonNull(readNode()));
      case DATE -> LocalDate.of(in.getInt(), in.getInt(), in.getInt());
      case DAY -> MonthDay.of(in.getInt(), in.getInt());
      case LIST -> List.of(readNodes(in.getInt()));
      case MAP -> {
        Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
        for (int left = in.getInt(); left > 0; left--) {
          map.put(readNode(), readNode());
        }
        yield Collections.unmodifiableMap(map);
      }
      case ENUM -> Objects.requireNonNull(constantsOf(readString()).get(readString()));
      case RECORD -> {
        Constructor<?> constructor = constructorOf(readString());
        yield numbered(constructor.newInstance(readNodes(constructor.getParameterCount())));
      }
    };
  }

  private @Nullable Object[] readNodes(int count) throws ReflectiveOperationException {
    @Nullable Object[] nodes = new Object[count];
    for (int i = 0; i < count; i++) {
      nodes[i] = readNode();
    }
    return nodes;
  }

  private String readString() throws ReflectiveOperationException {
    return (String) Objects.requireNonNull(readNode());
  }

  private Object numbered(Object node) {
    earlier.add(node);
    return node;
  }

  private static Class<?> ownClass(String name) throws ClassNotFoundException {
    if (!name.startsWith("tariff.")) {
      throw new ClassNotFoundException(name);
    }
    return Class.forName(name);
  }

  private static Map<String, Object> constantsOf(String name) throws ClassNotFoundException {
    Map<String, Object> constants = CONSTANTS.get(name);
    if (constants == null) {
      constants = new HashMap<>();
      for (Object constant : ownClass(name).getEnumConstants()) {
        constants.put(((Enum<?>) constant).name(), constant);
      }
      CONSTANTS.put(name, constants);
    }
    return constants;
  }

  private static Constructor<?> constructorOf(String name) throws ReflectiveOperationException {
    Constructor<?> constructor = CONSTRUCTORS.get(name);
    if (constructor == null) {
      Class<?> type = ownClass(name);
      constructor =
          type.getConstructor(
              Stream.of(type.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      CONSTRUCTORS.put(name, constructor);
    }
    return constructor;
  }
}
