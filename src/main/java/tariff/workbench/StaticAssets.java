package tariff.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tariff.report.format.HtmlWriter;
import tariff.rules.syntax.Keywords;

/**
 * Serves the workbench's HTML, CSS and JavaScript, and the CodeMirror editor library, from the
 * class path. Nothing else on the class path can be requested. One script, {@code /keywords.js}, is
 * generated from the grammar, and {@code /report.css} is the style of the HTML reports.
 */
final class StaticAssets {
  private static final String CODEMIRROR = "/META-INF/resources/webjars/codemirror/5.65.19/";
  private static final Pattern PAGE_FILE = Pattern.compile("/[a-z]+\\.(html|css|js)");
  private static final Pattern LIBRARY_FILE =
      Pattern.compile("/codemirror/((?:[a-z]+/)+[a-z-]+\\.(css|js))");
  private static final Map<String, String> CONTENT_TYPES =
      Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

  private StaticAssets() {}

  static HttpResponse serve(String path) throws IOException {
    if (path.equals("/keywords.js")) {
      return new HttpResponse(200, "text/javascript", keywordsModule());
    }
    if (path.equals("/report.css")) {
      // Nesting keeps a report's style from reaching the rest of the page.
      return new HttpResponse(200, "text/css", ".report {" + HtmlWriter.styleSheet() + "}");
    }
    String name = path.equals("/") ? "/index.html" : path;
    Matcher library = LIBRARY_FILE.matcher(name);
    String resource =
        library.matches() ? CODEMIRROR + library.group(1) : "/tariff/workbench" + name;
    try (InputStream in =
        library.matches() || PAGE_FILE.matcher(name).matches()
            ? StaticAssets.class.getResourceAsStream(resource)
            : null) {
      if (in == null) {
        throw new HttpException(404, "There is no such page.");
      }
      return new HttpResponse(
          200,
          Objects.requireNonNull(CONTENT_TYPES.get(name.substring(name.lastIndexOf('.') + 1))),
          new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  /** Returns a JavaScript module that exports the keywords for the editor to highlight. */
  private static String keywordsModule() {
    return Keywords.all().stream()
        .collect(Collectors.joining("\", \"", "export const KEYWORDS = [\"", "\"];\n"));
  }
}
