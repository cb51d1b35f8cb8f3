package tariff.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import tariff.cli.Main;

/** One run of the command line, in this process. */
public record Cli(int exit, String out, String err) {
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .configure(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES, false);

  public static Cli run(Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit = Main.run(flat(words).toArray(String[]::new), out, err);
    return new Cli(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  private static Stream<String> flat(Object[] words) {
    return Arrays.stream(words)
        .flatMap(
            word ->
                word instanceof Collection<?> list
                    ? flat(list.toArray())
                    : Stream.of(word.toString()));
  }

  /** The JSON of a command that must succeed. */
  public static JsonNode json(Object... words) {
    Cli run = run(Arrays.asList(words), "--format", "json");
    assertThat(run.exit).as(run.err + run.out).isZero();
    return run.parsed();
  }

  /** The message of a command that must refuse its input, and print nothing else. */
  public static String refusal(Object... words) {
    Cli run = run(words);
    assertThat(run.exit).as(run.err + run.out).isEqualTo(2);
    assertThat(run.out).isEmpty();
    assertThat(run.err).doesNotContain("Exception", "\tat ");
    return run.err;
  }

  public JsonNode parsed() {
    try {
      return JSON.readTree(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<JsonNode> rows(JsonNode list) {
    return StreamSupport.stream(list.spliterator(), false).toList();
  }

  public static JsonNode row(JsonNode list, String key, String value) {
    return rows(list).stream()
        .filter(row -> row.path(key).asText().equals(value))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No " + key + " " + value + " in " + list));
  }

  public static JsonNode area(JsonNode result, String name) {
    return row(result.get("areas"), "name", name);
  }

  public static List<Double> column(JsonNode list, String key) {
    return rows(list).stream().map(row -> row.required(key).asDouble()).toList();
  }

  /** Returns the output on one line, wherever it was wrapped. */
  public String sentences() {
    return out.replaceAll("\\s+", " ");
  }
}
