package tariff.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's own files, and CodeMirror's. Nothing else on the class path is served. */
final class StaticAssets {
  private static final String CODEMIRROR = "/META-INF/resources/webjars/codemirror/5.65.19/";
  private static final Pattern OWN = Pattern.compile("/[a-z]+\\.(html|css|js)");
  private static final Pattern LIBRARY =
      Pattern.compile("/codemirror/((?:[a-z]+/)+[a-z]+\\.(css|js))");
  private static final Map<String, String> TYPES =
      Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

  private StaticAssets() {}

  static HttpResponse file(String path) throws IOException {
    String name = path.equals("/") ? "/index.html" : path;
    Matcher library = LIBRARY.matcher(name);
    String resource =
        library.matches() ? CODEMIRROR + library.group(1) : "/tariff/workbench" + name;
    try (InputStream in =
        library.matches() || OWN.matcher(name).matches()
            ? StaticAssets.class.getResourceAsStream(resource)
            : null) {
      if (in == null) {
        throw new HttpException(404, "There is no such page.");
      }
      return new HttpResponse(
          200,
          Objects.requireNonNull(TYPES.get(name.substring(name.lastIndexOf('.') + 1))),
          new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }
}
