package tariff.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.Location;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Column;
import tariff.rules.ast.RuleSet;
import tariff.rules.check.RuleChecker;

/** The results of {@code check} and {@code fmt}. */
public final class CheckReport {
  private CheckReport() {}

  public static Document of(RuleSet rules, RuleChecker.Summary extent, List<Diagnostic> problems) {
    String summary =
        problems.isEmpty()
            ? "No faults in %s: %s at %s, and %s."
                .formatted(
                    NumberFormats.count(rules.files().size(), "file"),
                    NumberFormats.count(rules.provisions().size(), "provision"),
                    NumberFormats.count(extent.dates(), "effective date"),
                    NumberFormats.count(extent.examples(), "example"))
            : NumberFormats.count(problems.size(), "fault") + " found.";
    JsonObject counts =
        new JsonObject()
            .put("files", rules.files().size())
            .put("provisions", rules.provisions().size())
            .put("examples", extent.examples());
    return document(counts, problems, summary + "\n", problems.isEmpty());
  }

  /**
   * What the formatter did.
   *
   * @param written whether the changed files were rewritten, or only found
   */
  public static Document formatted(
      int files, List<String> changed, boolean written, List<Diagnostic> problems) {
    StringBuilder summary = new StringBuilder();
    changed.forEach(
        file ->
            summary
                .append(file)
                .append(
                    written
                        ? ": formatted\n"
                        : ": not in the standard layout; run 'tariff fmt'\n"));
    if (changed.isEmpty() && problems.isEmpty()) {
      summary.append(NumberFormats.count(files, "file")).append(" in the standard layout.\n");
    }
    JsonObject counts = new JsonObject().put("files", files).put("changed", changed);
    return document(
        counts, problems, summary.toString(), problems.isEmpty() && (written || changed.isEmpty()));
  }

  private static Document document(
      JsonObject counts, List<Diagnostic> problems, String summary, boolean passed) {
    List<Diagnostic> sorted = problems.stream().sorted(Diagnostic.BY_LOCATION).toList();
    List<JsonObject> rows = sorted.stream().map(CheckReport::problem).toList();
    String text = sorted.stream().map(diagnostic -> diagnostic.render() + "\n").collect(joining());
    List<Column> columns =
        Column.of("file", "File", "line", "Line", "column", "Column", "message", "Message");
    return new Document(
        "",
        List.of(),
        counts.put("passed", passed).put("problems", rows),
        List.of(
            new Section.Preformatted(text + summary),
            new Section.Table("problems", "Faults", columns, rows, Section.Visibility.BULK)),
        passed);
  }

  public static JsonObject problem(Diagnostic diagnostic) {
    Location at = diagnostic.location();
    return new JsonObject()
        .put("file", at.file())
        .put("line", at.line())
        .put("column", at.column())
        .put("length", at.length())
        .put("message", diagnostic.message())
        .put("related", diagnostic.notes().stream().map(CheckReport::problem).toList());
  }
}
