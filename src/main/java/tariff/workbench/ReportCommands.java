package tariff.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import tariff.Draws;
import tariff.MarketFiles;
import tariff.Result;
import tariff.Tariff;
import tariff.util.Texts;

/** Runs the command that a request names. None of these writes a file. */
final class ReportCommands {
  private final WorkspaceFolders folders;
  private final ChoicesReader reader;

  ReportCommands(WorkspaceFolders folders, ChoicesReader reader) {
    this.folders = folders;
    this.reader = reader;
  }

  Result run(String command, ApiRequest request, Consumer<String> progress) throws IOException {
    if (command.equals("golden")) {
      return reader.withEdits(request).golden(folders.golden(), List.of());
    }
    Choices chosen = reader.read(request);
    Tariff tariff = chosen.tariff().reportingTo(progress);
    Path after = chosen.fileOrNull("after");
    tariff = after == null ? tariff : tariff.after(after);
    return switch (command) {
      case "curve" -> tariff.curve(chosen.file("parameters"));
      case "clear" -> tariff.clear(chosen.file("parameters"), chosen.file("offers"));
      case "explain" -> explain(tariff, chosen, request);
      case "compare" ->
          tariff.compareWith(
              request.part("before").fields().isEmpty()
                  ? tariff
                  : reader.read(request.part("before")).tariff(),
              chosen.file("parameters"),
              chosen.fileOrNull("offers"));
      case "redline" -> redline(tariff, chosen, ruleFile(request));
      case "audit" -> tariff.audit(ruleFile(request), chosen.file("filing"));
      case "overview" -> tariff.overview(folders.golden());
      case "rules" -> tariff.rules(request.requireText("year"));
      case "history" ->
          tariff.history(
              request.requireText("name"),
              request.textOrNull("year"),
              request.textOrNull("area"),
              chosen.fileOrNull("parameters"));
      case "incremental" ->
          tariff.incremental(
              chosen.file("parameters"), chosen.file("offers"), chosen.fileOrNull("bids"));
      case "settle" ->
          tariff.settle(
              chosen.file("parameters"), chosen.all("results"), chosen.fileOrNull("lses"));
      case "eas" -> tariff.eas(request.requireText("year"), marketFiles(chosen, request));
      case "simulate" ->
          tariff.simulate(chosen.file("parameters"), chosen.file("offers"), draws(request));
      case "reconcile" ->
          chosen.all("results").isEmpty()
              ? tariff.reconcile(chosen.file("workbook"))
              : tariff.reconcile(chosen.file("workbook"), chosen.file("results"));
      default -> throw new HttpException(404, "There is no command " + Texts.quote(command) + ".");
    };
  }

  private String ruleFile(ApiRequest request) {
    return folders.ruleFile(request.requireText("file")).toString();
  }

  private static Result explain(Tariff tariff, Choices chosen, ApiRequest request) {
    Path parameters = chosen.file("parameters");
    String name = request.requireText("name");
    if (!request.text("offer").isEmpty()) {
      return tariff.explainOffer(
          parameters, chosen.file("offers"), null, name, request.text("offer"));
    }
    return request.text("when").equals("cleared")
        ? tariff.explainResult(
            parameters, chosen.file("offers"), null, name, request.textOrNull("area"))
        : tariff.explain(parameters, name, request.textOrNull("area"));
  }

  private static Result redline(Tariff tariff, Choices chosen, String file) {
    Path parameters = chosen.fileOrNull("parameters");
    Path offers = chosen.fileOrNull("offers");
    return chosen.all("filing").isEmpty()
        ? tariff.redline(file, parameters, offers, null)
        : tariff.redlineWithAudit(file, chosen.file("filing"), parameters, offers, null);
  }

  private static MarketFiles marketFiles(Choices chosen, ApiRequest request) {
    MarketFiles files =
        MarketFiles.of(
                chosen.file("plant"),
                chosen.all("day_ahead"),
                chosen.all("real_time"),
                chosen.all("gas"))
            .forward(chosen.all("futures"), chosen.all("gas_futures"), chosen.all("ftr"))
            .reserves(chosen.all("reserves"))
            .load(chosen.all("load"));
    return request.text("auction_date").isEmpty()
        ? files
        : files.auctionDate(request.date("auction_date"));
  }

  private static Draws draws(ApiRequest request) {
    return Draws.of(request.positiveInt("draws"), request.positiveInt("seed"))
        .shocks(
            request.number("supply_sd").doubleValue(),
            request.number("demand_sd").doubleValue(),
            request.number("import_sd").doubleValue());
  }
}
