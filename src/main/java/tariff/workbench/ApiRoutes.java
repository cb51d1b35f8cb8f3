package tariff.workbench;

import java.io.IOException;
import tariff.Format;
import tariff.Result;
import tariff.Tariff;
import tariff.report.document.JsonObject;
import tariff.util.Texts;

/** Passes each of the workbench's {@code /api/ACTION} requests to the code that serves it. */
final class ApiRoutes {
  private final WorkspaceFolders folders;
  private final BackgroundJobs jobs;
  private final ChoicesReader reader;
  private final ReportCommands commands;
  private final EditorRoutes editor;
  private final GoldenRoutes golden;

  ApiRoutes(WorkspaceFolders folders, Uploads uploads, BackgroundJobs jobs) {
    this.folders = folders;
    this.jobs = jobs;
    reader = new ChoicesReader(folders, uploads);
    commands = new ReportCommands(folders, reader);
    editor = new EditorRoutes(folders, reader, uploads);
    golden = new GoldenRoutes(folders, reader, uploads);
  }

  HttpResponse handle(String action, ApiRequest request) throws IOException {
    return switch (action) {
      case "files" -> HttpResponse.of(new JsonObject().put("files", folders.ruleFiles()));
      case "digests" -> HttpResponse.of(folders.digests());
      case "read" -> HttpResponse.of(folders.read(request.requireText("file")));
      case "save" ->
          HttpResponse.of(
              folders.save(
                  request.requireText("file"),
                  request.requireText("text"),
                  request.text("sha256")));
      case "overview" -> HttpResponse.of(reader.withEdits(request).overview(folders.golden()));
      case "check" -> HttpResponse.of(reader.withEdits(request).check());
      case "rules" -> HttpResponse.of(withOptions(request).rules(request.requireText("year")));
      case "draft" ->
          HttpResponse.of(
              withOptions(request)
                  .draft(
                      request.requireText("docket"),
                      request.text("title"),
                      request.requireText("year"),
                      request.textList("provisions")));
      case "curve", "clear", "explain", "golden" -> HttpResponse.of(run(action, request));
      case "redline" -> new HttpResponse(200, "text/html", run(action, request).text(Format.HTML));
      case "report" -> report(request);
      case "start" ->
          HttpResponse.of(
              new JsonObject()
                  .put(
                      "job",
                      jobs.start(
                          progress ->
                              commands.run(request.requireText("command"), request, progress))));
      case "progress" -> HttpResponse.of(jobs.progress(request.requireText("job")));
      case "result" -> HttpResponse.asRequested(jobs.result(request.requireText("job")), request);
      case "cancel" -> {
        jobs.cancel(request.requireText("job"));
        yield HttpResponse.of(new JsonObject());
      }
      case "complete" -> HttpResponse.of(editor.complete(request));
      case "meaning" -> HttpResponse.of(editor.meaning(request));
      case "format" -> HttpResponse.of(editor.format(request));
      case "put-in-force" -> HttpResponse.of(editor.putInForce(request));
      case "filing" -> HttpResponse.of(editor.filing(request));
      case "diff" -> golden.diff(request);
      case "approve" -> golden.approve(request);
      case "save-case" -> HttpResponse.of(golden.saveCase(request));
      default -> throw new HttpException(404, "There is no action " + Texts.quote(action) + ".");
    };
  }

  /**
   * A request that quotes the folders' digests is refused if they no longer hold, so that a
   * download is what was shown.
   */
  private HttpResponse report(ApiRequest request) throws IOException {
    Result result = run(request.requireText("command"), request);
    if (!request.textMap("digests").isEmpty()
        && !request.textMap("digests").equals(folders.digests().asMap())) {
      throw new HttpException(
          409,
          "A file changed on disk after this was shown. Read it again once the page has caught"
              + " up.");
    }
    return HttpResponse.asRequested(result, request);
  }

  private Tariff withOptions(ApiRequest request) throws IOException {
    return ChoicesReader.withOptions(reader.withEdits(request), request);
  }

  private Result run(String command, ApiRequest request) throws IOException {
    return commands.run(command, request, progress -> {});
  }
}
