package tariff.workbench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import tariff.app.editor.FilingStatus;
import tariff.app.editor.LanguageService;
import tariff.diagnostic.SourceText;
import tariff.io.file.UserFile;
import tariff.io.filing.FilingReader;
import tariff.report.document.JsonObject;
import tariff.review.audit.FilingText;
import tariff.rules.ast.Provision;

/**
 * Answers the editor's questions about the open rule file, and reads the filing's text beside it.
 */
final class EditorRoutes {
  private final WorkspaceFolders folders;
  private final ChoicesReader reader;
  private final Uploads uploads;

  EditorRoutes(WorkspaceFolders folders, ChoicesReader reader, Uploads uploads) {
    this.folders = folders;
    this.reader = reader;
    this.uploads = uploads;
  }

  private LanguageService service(ApiRequest request) throws IOException {
    return new LanguageService(
        folders.rules(), reader.edits(request), folders.ruleFile(request.requireText("file")));
  }

  JsonObject complete(ApiRequest request) throws IOException {
    return new JsonObject()
        .put(
            "completions",
            service(request)
                .complete(request.positiveInt("line"), request.positiveInt("column"))
                .stream()
                .map(
                    each ->
                        new JsonObject()
                            .put("text", each.text())
                            .put("column", each.column())
                            .put("detail", each.detail()))
                .toList());
  }

  /**
   * Gives the meaning of the name at a position, and the place of its definition if that is in a
   * file.
   */
  JsonObject meaning(ApiRequest request) throws IOException {
    JsonObject answer = new JsonObject();
    service(request)
        .meaningAt(request.positiveInt("line"), request.positiveInt("column"))
        .ifPresent(
            meaning -> {
              answer.put("name", meaning.name()).put("description", meaning.description());
              Provision provision = meaning.provision();
              if (provision != null) {
                answer
                    .put("scope", provision.key().scope())
                    .put(
                        "file",
                        provision.filing().isBuiltIn()
                            ? null
                            : SourceText.fileName(provision.location().file()))
                    .put("line", provision.location().line());
              }
            });
    return answer;
  }

  JsonObject format(ApiRequest request) throws IOException {
    return new JsonObject().put("text", service(request).formatted());
  }

  JsonObject putInForce(ApiRequest request) {
    return new JsonObject()
        .put(
            "text",
            FilingStatus.putInForce(
                new SourceText(request.requireText("file"), request.requireText("text")),
                request.date("date")));
  }

  /** Gives the live text of a filing, as the audit reads it. */
  JsonObject filing(ApiRequest request) {
    String key = request.requireText("key");
    List<String> warnings = new ArrayList<>();
    FilingText text =
        FilingReader.read(
            UserFile.of(key, uploads.get(key), FilingReader.MAX_MEGABYTES), warnings::add);
    return new JsonObject()
        .put("warnings", warnings)
        .put(
            "lines",
            text.lines().stream()
                .filter(line -> !line.live().isBlank())
                .map(line -> new JsonObject().put("place", line.place()).put("text", line.live()))
                .toList());
  }
}
