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

/** Turns what the page asks for into calls on the facade. */
final class ApiRoutes {
  private final WorkspaceFolders folders;
  private final Uploads uploads;
  private final Tariff saved;

  /** The options and files of the auction that the page shows. */
  private record Auction(Tariff tariff, @Nullable Path parameters, @Nullable Path offers) {
    Path required(@Nullable Path file) {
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
    saved = Tariff.using(folders.rules()).remembering();
  }

  HttpResponse answer(String action, ApiRequest request) throws IOException {
    return switch (action) {
      case "files" -> HttpResponse.of(new JsonObject().put("files", folders.ruleFiles()));
      case "read" -> HttpResponse.of(folders.read(request.required("file")));
      case "save" ->
          HttpResponse.of(
              folders.save(
                  request.required("file"), request.required("text"), request.text("sha256")));
      case "overview" -> HttpResponse.of(edited(request).overview(folders.golden()));
      case "check" -> HttpResponse.of(edited(request).check());
      case "golden" -> HttpResponse.of(edited(request).golden(folders.golden(), List.of()));
      case "rules" ->
          HttpResponse.of(chosen(edited(request), request).rules(request.required("year")));
      case "draft" ->
          HttpResponse.of(
              chosen(edited(request), request)
                  .draft(
                      request.required("docket"),
                      request.text("title"),
                      request.required("year"),
                      request.texts("provisions")));
      case "curve", "clear", "explain", "redline" -> onAuction(action, auction(request), request);
      default -> throw new HttpException(404, "There is no action " + Texts.quote(action) + ".");
    };
  }

  private HttpResponse onAuction(String action, Auction auction, ApiRequest request) {
    Tariff tariff = auction.tariff;
    if (action.equals("redline")) {
      String file = folders.ruleFile(request.required("file")).toString();
      return new HttpResponse(
          200,
          "text/html",
          tariff.redline(file, auction.parameters, auction.offers, null).text(Format.HTML));
    }
    Path parameters = auction.required(auction.parameters);
    return HttpResponse.of(
        switch (action) {
          case "curve" -> tariff.curve(parameters);
          case "clear" -> tariff.clear(parameters, auction.required(auction.offers));
          default ->
              tariff.explain(
                  parameters,
                  request.required("name"),
                  request.text("area").isEmpty() ? null : request.text("area"));
        });
  }

  /** The rules with the unsaved texts, and with the files that count whatever their status. */
  private Tariff edited(ApiRequest request) throws IOException {
    folders.requireNoWayOut();
    Tariff tariff = saved;
    for (Map.Entry<String, String> edit : request.pairs("edits").entrySet()) {
      tariff =
          tariff.withContent(
              folders.ruleFile(edit.getKey()), edit.getValue().getBytes(StandardCharsets.UTF_8));
    }
    for (String file : request.texts("with")) {
      tariff = tariff.with(folders.ruleFile(file).toString());
    }
    return tariff;
  }

  private static Tariff chosen(Tariff base, ApiRequest request) {
    String asOf = request.text("as_of");
    Tariff tariff =
        asOf.isEmpty()
            ? base
            : base.asOf(
                InvalidInputException.locate(Location.of("as_of"), () -> Dates.parse(asOf)));
    for (Map.Entry<String, String> reading : request.pairs("readings").entrySet()) {
      tariff = tariff.reading(reading.getKey(), reading.getValue());
    }
    return tariff;
  }

  /** An opened file takes the place of the case's; opened parameters drop its options too. */
  private Auction auction(ApiRequest request) throws IOException {
    Tariff tariff = edited(request);
    Map<String, Path> files = new HashMap<>();
    if (!request.text("case").isEmpty() && request.text("parameters").isEmpty()) {
      GoldenCase golden = GoldenCase.read(folders.child(folders.golden(), request.text("case")));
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
    return new Auction(chosen(tariff, request), files.get("parameters"), files.get("offers"));
  }
}
