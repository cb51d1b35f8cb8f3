package tariff.workbench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tariff.Format;
import tariff.Tariff;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.golden.GoldenCase;
import tariff.model.Dates;
import tariff.report.document.JsonObject;
import tariff.util.Texts;

/**
 * Handles the workbench's {@code /api/ACTION} requests, by calling the {@link Tariff} facade or by
 * reading and saving rule files.
 */
final class ApiRoutes {
  private final WorkspaceFolders folders;
  private final Uploads uploads;
  private final Tariff savedRules;

  /** The auction that the page shows: the facade with its options applied, and its input files. */
  private record Auction(Tariff tariff, @Nullable Path parameters, @Nullable Path offers) {
    Path requireFile(@Nullable Path file) {
      if (file == null) {
        throw new HttpException(
            400, "There is no auction to work on. Pick a case, or open its files.");
      }
      return file;
    }
  }

  ApiRoutes(WorkspaceFolders folders, Uploads uploads) {
    this.folders = folders;
    this.uploads = uploads;
    savedRules = Tariff.using(folders.rules()).withOptionNames(key -> key).remembering();
  }

  HttpResponse handle(String action, ApiRequest request) throws IOException {
    return switch (action) {
      case "files" -> HttpResponse.of(new JsonObject().put("files", folders.ruleFiles()));
      case "read" -> HttpResponse.of(folders.read(request.requireText("file")));
      case "save" ->
          HttpResponse.of(
              folders.save(
                  request.requireText("file"),
                  request.requireText("text"),
                  request.text("sha256")));
      case "overview" -> HttpResponse.of(withEdits(request).overview(folders.golden()));
      case "check" -> HttpResponse.of(withEdits(request).check());
      case "golden" -> HttpResponse.of(withEdits(request).golden(folders.golden(), List.of()));
      case "rules" ->
          HttpResponse.of(
              withOptions(withEdits(request), request).rules(request.requireText("year")));
      case "draft" ->
          HttpResponse.of(
              withOptions(withEdits(request), request)
                  .draft(
                      request.requireText("docket"),
                      request.text("title"),
                      request.requireText("year"),
                      request.textList("provisions")));
      case "curve", "clear", "explain", "redline" ->
          handleAuctionAction(action, resolveAuction(request), request);
      default -> throw new HttpException(404, "There is no action " + Texts.quote(action) + ".");
    };
  }

  private HttpResponse handleAuctionAction(String action, Auction auction, ApiRequest request) {
    Tariff tariff = auction.tariff;
    if (action.equals("redline")) {
      String file = folders.ruleFile(request.requireText("file")).toString();
      return new HttpResponse(
          200,
          "text/html",
          tariff.redline(file, auction.parameters, auction.offers, null).text(Format.HTML));
    }
    Path parameters = auction.requireFile(auction.parameters);
    return HttpResponse.of(
        switch (action) {
          case "curve" -> tariff.curve(parameters);
          case "clear" -> tariff.clear(parameters, auction.requireFile(auction.offers));
          default ->
              tariff.explain(
                  parameters,
                  request.requireText("name"),
                  request.text("area").isEmpty() ? null : request.text("area"));
        });
  }

  /**
   * Returns the facade with the editor's unsaved text in place of the files on disk, and with the
   * filings that the request asks to count regardless of their status.
   */
  private Tariff withEdits(ApiRequest request) throws IOException {
    folders.rejectEscapingLinks();
    Tariff tariff = savedRules;
    for (Map.Entry<String, String> edit : request.textMap("edits").entrySet()) {
      tariff =
          tariff.withContent(
              folders.ruleFile(edit.getKey()), edit.getValue().getBytes(StandardCharsets.UTF_8));
    }
    for (String file : request.textList("with")) {
      tariff = tariff.with(folders.ruleFile(file).toString());
    }
    return tariff;
  }

  /** Applies the request's as-of date and its choices of readings. */
  private static Tariff withOptions(Tariff base, ApiRequest request) {
    String asOf = request.text("as_of");
    Tariff tariff =
        asOf.isEmpty()
            ? base
            : base.asOf(
                InvalidInputException.locate(Location.of("as_of"), () -> Dates.parse(asOf)));
    for (Map.Entry<String, String> reading : request.textMap("readings").entrySet()) {
      tariff = tariff.reading(reading.getKey(), reading.getValue());
    }
    return tariff;
  }

  /**
   * Assembles the auction from the request's golden case and uploads. Uploaded offers replace the
   * case's offers. If parameters are uploaded, the case is ignored altogether.
   */
  private Auction resolveAuction(ApiRequest request) throws IOException {
    Tariff tariff = withEdits(request);
    Map<String, Path> files = new HashMap<>();
    if (!request.text("case").isEmpty() && request.text("parameters").isEmpty()) {
      GoldenCase golden =
          GoldenCase.read(folders.resolveChild(folders.golden(), request.text("case")));
      tariff = tariff.withOptionsOf(golden.folder());
      files.put("parameters", golden.requireInput("parameters"));
      golden.findInput("offers").ifPresent(offers -> files.put("offers", offers));
    }
    for (String kind : List.of("parameters", "offers")) {
      String key = request.text(kind);
      if (!key.isEmpty()) {
        byte[] content = uploads.get(key);
        tariff = tariff.withContent(Path.of(key), content);
        files.put(kind, Path.of(key));
      }
    }
    return new Auction(withOptions(tariff, request), files.get("parameters"), files.get("offers"));
  }
}
