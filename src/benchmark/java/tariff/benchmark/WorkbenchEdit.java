package tariff.benchmark;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import tariff.workbench.Workbench;

/** The requests that the page sends after an edit, each time with a cap that is new. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class WorkbenchEdit {
  private static final Path FILE = Path.of("tariff-rules/pjm/2026-04-29-ER26-1556.tariff");

  private final HttpClient client = HttpClient.newHttpClient();
  private final ObjectMapper json = new ObjectMapper();
  private Workbench workbench;
  private String text;
  private int edits;

  @Setup
  public void start() throws IOException {
    workbench = Workbench.start(FILE.getParent(), Path.of("golden"), 0);
    text = Files.readString(FILE);
  }

  @TearDown
  public void stop() {
    workbench.close();
  }

  @org.openjdk.jmh.annotations.Benchmark
  public void prices() throws IOException {
    ask("curve", "clear", "report");
  }

  @org.openjdk.jmh.annotations.Benchmark
  public void everything() throws IOException {
    ask("curve", "clear", "report", "check", "diff", "overview");
  }

  private void ask(String... actions) throws IOException {
    Map<String, String> edited =
        Map.of(FILE.getFileName().toString(), text.replace("256.75", "240." + edits++));
    String form =
        json.writeValueAsString(
            Map.of(
                "case",
                "2028-2029",
                "edits",
                edited,
                "command",
                "compare",
                "format",
                "html",
                "before",
                Map.of("case", "2028-2029")));
    List<CompletableFuture<HttpResponse<String>>> answers =
        Stream.of(actions)
            .map(
                action ->
                    HttpRequest.newBuilder(workbench.address().resolve("/api/" + action))
                        .header("X-Tariff-Token", workbench.address().getFragment())
                        .POST(HttpRequest.BodyPublishers.ofString(form))
                        .build())
            .map(request -> client.sendAsync(request, HttpResponse.BodyHandlers.ofString()))
            .toList();
    for (CompletableFuture<HttpResponse<String>> answer : answers) {
      if (answer.join().statusCode() != 200) {
        throw new IllegalStateException(answer.join().body());
      }
    }
  }
}
