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
final class Actions {
  private final Folders folders;
  private final Uploads uploads;
  private final Tariff saved;

  /** The options and files of the auction that the page shows. */
  private record Auction(Tariff tariff, @Nullable Path parameters, @Nullable Path offers) {
    Path required(@Nullable Path file) {
      if (file == null) {
        throw new Refusal(400, "There is no auction to work on. Pick a case, or open its files.");
      }
      return file;
    }
  }

  Actions(Folders folders, Uploads uploads) {
    this.folders = folders;
    this.uploads = uploads;
    saved = Tariff.using(folders.rules()).remembering();
  }

  Reply answer(String action, Form form) throws IOException {
    return switch (action) {
      case "files" -> Reply.of(new JsonObject().put("files", folders.ruleFiles()));
      case "read" -> Reply.of(folders.read(form.required("file")));
      case "save" ->
          Reply.of(folders.save(form.required("file"), form.required("text"), form.text("sha256")));
      case "overview" -> Reply.of(edited(form).overview(folders.golden()));
      case "check" -> Reply.of(edited(form).check());
      case "golden" -> Reply.of(edited(form).golden(folders.golden(), List.of()));
      case "rules" -> Reply.of(chosen(edited(form), form).rules(form.required("year")));
      case "draft" ->
          Reply.of(
              chosen(edited(form), form)
                  .draft(
                      form.required("docket"),
                      form.text("title"),
                      form.required("year"),
                      form.texts("provisions")));
      case "curve", "clear", "explain", "redline" -> onAuction(action, auction(form), form);
      default -> throw new Refusal(404, "There is no action " + Texts.quote(action) + ".");
    };
  }

  private Reply onAuction(String action, Auction auction, Form form) {
    Tariff tariff = auction.tariff;
    if (action.equals("redline")) {
      String file = folders.ruleFile(form.required("file")).toString();
      return new Reply(
          200,
          "text/html",
          tariff.redline(file, auction.parameters, auction.offers, null).text(Format.HTML));
    }
    Path parameters = auction.required(auction.parameters);
    return Reply.of(
        switch (action) {
          case "curve" -> tariff.curve(parameters);
          case "clear" -> tariff.clear(parameters, auction.required(auction.offers));
          default ->
              tariff.explain(
                  parameters,
                  form.required("name"),
                  form.text("area").isEmpty() ? null : form.text("area"));
        });
  }

  /** The rules with the unsaved texts, and with the files that count whatever their status. */
  private Tariff edited(Form form) throws IOException {
    folders.requireNoWayOut();
    Tariff tariff = saved;
    for (Map.Entry<String, String> edit : form.pairs("edits").entrySet()) {
      tariff =
          tariff.withContent(
              folders.ruleFile(edit.getKey()), edit.getValue().getBytes(StandardCharsets.UTF_8));
    }
    for (String file : form.texts("with")) {
      tariff = tariff.with(folders.ruleFile(file).toString());
    }
    return tariff;
  }

  private static Tariff chosen(Tariff base, Form form) {
    String asOf = form.text("as_of");
    Tariff tariff =
        asOf.isEmpty()
            ? base
            : base.asOf(
                InvalidInputException.locate(Location.of("as_of"), () -> Dates.parse(asOf)));
    for (Map.Entry<String, String> reading : form.pairs("readings").entrySet()) {
      tariff = tariff.reading(reading.getKey(), reading.getValue());
    }
    return tariff;
  }

  /** An opened file takes the place of the case's; opened parameters drop its options too. */
  private Auction auction(Form form) throws IOException {
    Tariff tariff = edited(form);
    Map<String, Path> files = new HashMap<>();
    if (!form.text("case").isEmpty() && form.text("parameters").isEmpty()) {
      GoldenCase golden = GoldenCase.read(folders.child(folders.golden(), form.text("case")));
      tariff = tariff.withOptionsOf(golden.folder());
      files.put("parameters", golden.required("parameters"));
      golden.input("offers").ifPresent(offers -> files.put("offers", offers));
    }
    for (String kind : List.of("parameters", "offers")) {
      String key = form.text(kind);
      if (!key.isEmpty()) {
        byte[] content = uploads.get(key);
        tariff = tariff.withContent(Path.of(key), content);
        files.put(kind, Path.of(key));
      }
    }
    return new Auction(chosen(tariff, form), files.get("parameters"), files.get("offers"));
  }
}
