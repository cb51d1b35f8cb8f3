package tariff.workbench;

import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.Format;
import tariff.Result;
import tariff.report.document.JsonObject;
import tariff.report.format.JsonWriter;
import tariff.util.Texts;

/** The status, content type and body of a response from the workbench. */
final class HttpResponse {
  private final int status;
  private final String contentType;
  private final byte[] body;

  HttpResponse(int status, String textType, String text) {
    this(status, textType + "; charset=utf-8", text.getBytes(StandardCharsets.UTF_8));
  }

  private HttpResponse(int status, String contentType, byte[] body) {
    this.status = status;
    this.contentType = contentType;
    this.body = body;
  }

  static HttpResponse of(Result result) {
    return new HttpResponse(200, "application/json", result.text(Format.JSON));
  }

  static HttpResponse of(JsonObject fields) {
    return new HttpResponse(200, "application/json", JsonWriter.text(fields));
  }

  /** Returns a result, or the table of it that a request names, in the format that it names. */
  static HttpResponse asRequested(Result result, ApiRequest request) throws IOException {
    String name = request.requireText("format");
    Format format =
        Stream.of(Format.values())
            .filter(each -> each.name().equalsIgnoreCase(name))
            .findAny()
            .orElseThrow(
                () -> new HttpException(400, "There is no format " + Texts.quote(name) + "."));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    (request.text("table").isEmpty() ? result : result.table(request.text("table")))
        .write(format, out);
    return new HttpResponse(
        200,
        format == Format.JSON ? "application/json" : "application/octet-stream",
        out.toByteArray());
  }

  static HttpResponse error(int status, @Nullable String message) {
    return new HttpResponse(
        status, "application/json", JsonWriter.text(new JsonObject().put("error", message)));
  }

  void send(HttpExchange exchange) throws IOException {
    exchange.getResponseHeaders().set("Content-Type", contentType);
    boolean head = exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, head ? -1 : body.length);
    if (!head) {
      exchange.getResponseBody().write(body);
    }
  }
}
