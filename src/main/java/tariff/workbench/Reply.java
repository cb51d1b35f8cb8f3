package tariff.workbench;

import org.jspecify.annotations.Nullable;
import tariff.Format;
import tariff.Result;
import tariff.report.document.JsonObject;
import tariff.report.format.JsonWriter;

/** An answer to a request. */
record Reply(int status, String type, String text) {
  static Reply of(Result result) {
    return new Reply(200, "application/json", result.text(Format.JSON));
  }

  static Reply of(JsonObject fields) {
    return new Reply(200, "application/json", JsonWriter.text(fields));
  }

  static Reply error(int status, @Nullable String message) {
    return new Reply(
        status, "application/json", JsonWriter.text(new JsonObject().put("error", message)));
  }
}
