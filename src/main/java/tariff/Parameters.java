package tariff;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.report.document.JsonObject;
import tariff.report.format.JsonWriter;

/**
 * The parameters of one auction, from a file or built in memory. Instances are immutable.
 *
 * <p>The names are those of a parameters file, and {@link Tariff#template} lists the ones that a
 * year needs. A value is a {@link Number}, an {@link Amount}, a {@link Boolean}, a date, or text
 * such as {@code "15%"}. A bare number has the unit that the rules declare. Values are checked when
 * a command runs, just as a file's are.
 */
public final class Parameters {
  private static final Path IN_MEMORY = Path.of("parameters in memory");

  private final @Nullable Path file;

  /** The content of a parameters file, as maps, lists and text. */
  private final JsonObject content;

  private Parameters(@Nullable Path file, JsonObject content) {
    this.file = file;
    this.content = content;
  }

  /** Returns the parameters in a YAML file or in PJM's planning-parameters workbook. */
  public static Parameters of(Path file) {
    return new Parameters(requireNonNull(file), new JsonObject());
  }

  /** Returns parameters that so far give only the delivery year, such as {@code "2028/2029"}. */
  public static Parameters forYear(String deliveryYear) {
    return new Parameters(null, new JsonObject().put("delivery_year", deliveryYear));
  }

  /** Names the Incremental Auction that these are for, such as {@code "first"}. */
  public Parameters auction(String name) {
    return with(List.of("auction"), name);
  }

  /** Gives a value of the whole region, such as {@code irm}. */
  public Parameters region(String name, Object value) {
    return with(List.of("region", name), textOf(value));
  }

  /** Gives a value of an area, which is then modelled. */
  public Parameters area(String area, String name, Object value) {
    return member("areas", area, name, value);
  }

  /** Gives a value of one member under any heading, such as {@code zones} or {@code cone_areas}. */
  public Parameters member(String heading, String member, String name, Object value) {
    requireNonNull(member, "The member or area needs a name.");
    return with(List.of(heading, member, name), textOf(value));
  }

  /** Adds a row to a list, such as {@code prd}, with a value for each of its columns. */
  public Parameters row(String heading, Map<String, ?> columns) {
    JsonObject row = new JsonObject();
    new TreeMap<>(columns).forEach((name, value) -> row.put(name, textOf(value)));
    List<?> rows = content.get(heading) instanceof List<?> earlier ? earlier : List.of();
    return with(List.of(heading), Stream.concat(rows.stream(), Stream.of(row)).toList());
  }

  private Parameters with(List<String> path, Object value) {
    if (file != null) {
      throw new IllegalStateException(
          "These parameters are a file. Override its values with Tariff.set.");
    }
    return new Parameters(null, copyWith(content, path, value));
  }

  private static JsonObject copyWith(@Nullable Object node, List<String> path, Object value) {
    JsonObject copy = new JsonObject();
    if (node instanceof JsonObject object) {
      copy.putAll(object);
    }
    String key = path.get(0);
    return copy.put(
        key,
        path.size() == 1 ? value : copyWith(copy.get(key), path.subList(1, path.size()), value));
  }

  private static String textOf(Object value) {
    requireNonNull(value, "A parameter needs a value. Leave it out instead.");
    if (value instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).toPlainString();
    }
    return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }

  Path path() {
    return file == null ? IN_MEMORY : file;
  }

  /** Returns options under which {@link #path} can be read. JSON is a form of YAML. */
  Tariff addTo(Tariff tariff) {
    return file == null
        ? tariff.withContent(IN_MEMORY, JsonWriter.text(content).getBytes(StandardCharsets.UTF_8))
        : tariff;
  }
}
