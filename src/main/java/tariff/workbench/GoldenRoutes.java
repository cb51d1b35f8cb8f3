package tariff.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import tariff.Format;
import tariff.Tariff;
import tariff.diagnostic.Diagnostics;
import tariff.io.file.RuleFolder;
import tariff.io.file.UserFile;
import tariff.io.golden.CaseWriter;
import tariff.io.golden.GoldenCase;
import tariff.report.document.JsonObject;
import tariff.rules.ast.RuleFile;
import tariff.rules.syntax.RuleFileReader;
import tariff.util.Texts;

/**
 * Shows the golden diff, approves cases and adds new ones. Only the saved rules can be approved.
 */
final class GoldenRoutes {
  private final WorkspaceFolders folders;
  private final ChoicesReader reader;
  private final Uploads uploads;

  GoldenRoutes(WorkspaceFolders folders, ChoicesReader reader, Uploads uploads) {
    this.folders = folders;
    this.reader = reader;
    this.uploads = uploads;
  }

  /**
   * Gives the golden diff. If it can be approved, it also gives the digest that approving must
   * quote.
   */
  HttpResponse diff(ApiRequest request) throws IOException {
    Tariff tariff = reader.withEdits(request);
    String files = isOfSavedRules(request) ? folders.listDigests() : null;
    String diff = tariff.golden(folders.golden(), List.of()).text(Format.JSON);
    return new HttpResponse(
        200,
        "application/json",
        "{\"digest\": \"%s\", \"golden\": %s}"
            .formatted(files == null ? "" : digest(files, diff), diff));
  }

  private static boolean isOfSavedRules(ApiRequest request) {
    return request.textMap("edits").isEmpty() && request.textList("with").isEmpty();
  }

  /** The diff is part of the digest, because a case may read files outside the two folders. */
  private static String digest(String files, String diff) {
    return WorkspaceFolders.sha256(files + diff);
  }

  HttpResponse approve(ApiRequest request) throws IOException {
    List<String> cases = request.textList("cases");
    if (cases.isEmpty() || !isOfSavedRules(request)) {
      throw new HttpException(
          400,
          "Save the rule files, stop counting pending filings, and choose the cases to approve.");
    }
    Tariff tariff = reader.withEdits(request);
    String seen = request.requireText("digest");
    synchronized (folders) {
      return HttpResponse.of(
          tariff.approve(
              folders.golden(),
              cases,
              () -> {
                if (!seen.equals(
                    digest(
                        folders.listDigests(),
                        tariff.golden(folders.golden(), List.of()).text(Format.JSON)))) {
                  throw new HttpException(
                      409,
                      "A file changed after the diff was shown, so nothing was approved. Read the"
                          + " diff again.");
                }
              }));
    }
  }

  /** Adds the chosen auction as a case, with its present results approved. */
  JsonObject saveCase(ApiRequest request) throws IOException {
    if (!request.textMap("edits").isEmpty()) {
      throw new HttpException(
          400, "A case is approved under the saved rules. Save the rule files first.");
    }
    String name = request.requireText("name");
    Path target = folders.resolveChild(folders.golden(), name);
    if (Files.exists(target) || GoldenCase.list(folders.golden()).contains(folders.golden())) {
      throw new HttpException(
          409,
          Files.exists(target)
              ? "There is a case %s already. Choose another name.".formatted(Texts.quote(name))
              : "The golden folder is itself a case. Serve the folder that holds it.");
    }
    CaseWriter writer = caseOf(request);
    // A folder whose name begins with a dot is no case, so nothing sees this one until it is whole.
    Path staged = Files.createDirectory(folders.golden().resolve("." + UUID.randomUUID()));
    try {
      writer.writeTo(staged);
      Tariff.using(folders.rules()).approve(staged, List.of());
      Files.move(staged, target);
    } finally {
      if (Files.exists(staged)) {
        for (Path file : RuleFolder.entries(staged)) {
          Files.delete(file);
        }
        Files.delete(staged);
      }
    }
    return new JsonObject().put("name", name);
  }

  private CaseWriter caseOf(ApiRequest request) throws IOException {
    Choices chosen = reader.read(request);
    CaseWriter writer = new CaseWriter();
    reader.goldenCase(request).ifPresent(writer::copyOptionsOf);
    writer.addParameters(content(chosen.file("parameters"), request.text("parameters")));
    if (!chosen.all("offers").isEmpty()) {
      writer.addOffers(content(chosen.file("offers"), request.text("offers")));
    }
    Optional.ofNullable(request.textOrNull("as_of")).ifPresent(date -> writer.put("as_of", date));
    for (String key : List.of("readings", "set")) {
      request.textMap(key).forEach((name, value) -> writer.put(key, name, value));
    }
    request.textList("without").forEach(docket -> writer.add("without", docket));
    for (String file : request.textList("with")) {
      Diagnostics errors = new Diagnostics();
      Optional<RuleFile> read =
          RuleFileReader.read(
              UserFile.read(folders.ruleFile(file), RuleFolder.MAX_MEGABYTES).text(), errors);
      errors.throwIfAny();
      writer.add("with", read.orElseThrow().filing().docket());
    }
    return writer;
  }

  private UserFile content(Path file, String key) {
    return key.isEmpty()
        ? UserFile.read(file, UserFile.MAX_TABLE_MEGABYTES)
        : UserFile.of(key, uploads.get(key), Uploads.MAX_MEGABYTES);
  }
}
