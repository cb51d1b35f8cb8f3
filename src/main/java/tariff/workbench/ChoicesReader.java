package tariff.workbench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tariff.Tariff;
import tariff.io.golden.GoldenCase;

/**
 * Reads the choices that a request states, and refuses any file that the workbench may not read.
 */
final class ChoicesReader {
  private final WorkspaceFolders folders;
  private final Uploads uploads;
  private final Tariff savedRules;

  ChoicesReader(WorkspaceFolders folders, Uploads uploads) {
    this.folders = folders;
    this.uploads = uploads;
    savedRules = Tariff.using(folders.rules()).withOptionNames(key -> key).remembering();
  }

  /** Returns the editor's unsaved text, by file. */
  Map<Path, byte[]> edits(ApiRequest request) throws IOException {
    folders.rejectEscapingLinks();
    Map<Path, byte[]> edits = new HashMap<>();
    request
        .textMap("edits")
        .forEach(
            (name, text) ->
                edits.put(folders.ruleFile(name), text.getBytes(StandardCharsets.UTF_8)));
    return edits;
  }

  /**
   * Returns the facade with the editor's unsaved text in place of the files on disk, and with the
   * filings that the request asks to count regardless of their status.
   */
  Tariff withEdits(ApiRequest request) throws IOException {
    Tariff tariff = savedRules;
    for (Map.Entry<Path, byte[]> edit : edits(request).entrySet()) {
      tariff = tariff.withContent(edit.getKey(), edit.getValue());
    }
    for (String file : request.textList("with")) {
      tariff = tariff.with(folders.ruleFile(file).toString());
    }
    return tariff;
  }

  /**
   * Applies the request's as-of date, readings and changed inputs, and leaves out the dockets that
   * it names.
   */
  static Tariff withOptions(Tariff base, ApiRequest request) {
    Tariff tariff = request.text("as_of").isEmpty() ? base : base.asOf(request.date("as_of"));
    for (Map.Entry<String, String> reading : request.textMap("readings").entrySet()) {
      tariff = tariff.reading(reading.getKey(), reading.getValue());
    }
    for (Map.Entry<String, String> input : request.textMap("set").entrySet()) {
      tariff = tariff.set(input.getKey(), input.getValue());
    }
    for (String docket : request.textList("without")) {
      tariff = tariff.without(docket);
    }
    return tariff;
  }

  /**
   * Returns the request's golden case. If parameters are opened, the case is ignored altogether.
   */
  Optional<GoldenCase> goldenCase(ApiRequest request) {
    return request.text("case").isEmpty() || !request.text("parameters").isEmpty()
        ? Optional.empty()
        : Optional.of(
            GoldenCase.read(folders.resolveChild(folders.golden(), request.text("case"))));
  }

  /** Reads all the choices. Opened offers replace those of the golden case. */
  Choices read(ApiRequest request) throws IOException {
    Tariff tariff = withEdits(request);
    Map<String, List<Path>> files = new HashMap<>();
    GoldenCase golden = goldenCase(request).orElse(null);
    if (golden != null) {
      tariff = tariff.withOptionsOf(golden.folder());
      files.put("parameters", List.of(golden.requireInput("parameters")));
      golden.findInput("offers").ifPresent(offers -> files.put("offers", List.of(offers)));
    }
    Map<String, List<String>> opened = new HashMap<>();
    ApiRequest others = request.part("files");
    others.fields().keySet().forEach(kind -> opened.put(kind, others.textList(kind)));
    Stream.of("parameters", "offers")
        .filter(kind -> !request.text(kind).isEmpty())
        .forEach(kind -> opened.put(kind, List.of(request.text(kind))));
    for (Map.Entry<String, List<String>> kind : opened.entrySet()) {
      for (String key : kind.getValue()) {
        byte[] content = uploads.get(key);
        tariff = tariff.withContent(Path.of(key), content);
      }
      files.put(kind.getKey(), kind.getValue().stream().map(Path::of).toList());
    }
    return new Choices(withOptions(tariff, request), files);
  }
}
