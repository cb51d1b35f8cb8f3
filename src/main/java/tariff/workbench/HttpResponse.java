package tariff.workbench;

import org.jspecify.annotations.Nullable;
import tariff.Format;
import tariff.Result;
import tariff.report.document.JsonObject;
import tariff.report.format.JsonWriter;

/** The status, content type and body of a response from the workbench. */
record HttpResponse(int status, String contentType, String body) {
  static HttpResponse of(Result result) {
    return new HttpResponse(200, "application/json", result.text(Format.JSON));
  }

  static HttpResponse of(JsonObject fields) {
    return new HttpResponse(200, "application/json", JsonWriter.text(fields));
  }

  static HttpResponse error(int status, @Nullable String message) {
    return new HttpResponse(
        status, "application/json", JsonWriter.text(new JsonObject().put("error", message)));
  }
}
