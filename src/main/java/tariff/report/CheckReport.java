package tariff.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import tariff.diagnostic.Diagnostic;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.rules.ast.RuleSet;
import tariff.rules.check.RuleChecker;

/**
 * Builds the results of the {@code check} and {@code fmt} commands: the problems found in the rule
 * files, and a summary.
 */
public final class CheckReport {
  private static final List<Column<Diagnostic>> COLUMNS =
      List.of(
          Column.of("file", "File", problem -> problem.location().file()),
          Column.of("line", "Line", problem -> problem.location().line()),
          Column.of("column", "Column", problem -> problem.location().column()),
          Column.hidden("length", problem -> problem.location().length()),
          Column.of("message", "Message", Diagnostic::message),
          Column.hidden("related", problem -> toJson(problem.notes())));

  private CheckReport() {}

  /**
   * Builds the result of {@code check}.
   *
   * @param notes what could not be checked, which never fails the check
   * @param strict whether a warning fails the check
   */
  public static Document of(
      RuleSet rules,
      RuleChecker.Summary checked,
      List<Diagnostic> problems,
      List<Diagnostic> warnings,
      List<Diagnostic> notes,
      boolean strict) {
    String summary =
        problems.isEmpty()
            ? "No faults in %s: %s at %s, and %s."
                .formatted(
                    NumberFormats.count(rules.files().size(), "file"),
                    NumberFormats.count(rules.provisions().size(), "provision"),
                    NumberFormats.count(checked.dates(), "effective date"),
                    NumberFormats.count(checked.examples(), "example"))
            : NumberFormats.count(problems.size(), "fault") + " found.";
    JsonObject counts =
        new JsonObject()
            .put("files", rules.files().size())
            .put("provisions", rules.provisions().size())
            .put("examples", checked.examples());
    List<Diagnostic> sorted = warnings.stream().sorted(Diagnostic.BY_LOCATION).toList();
    counts.put("rule_warnings", toJson(sorted)).put("rule_notes", toJson(notes));
    String text =
        sorted.stream().map(warning -> warning.renderAsWarning() + "\n").collect(joining())
            + notes.stream().map(note -> note.renderAsNote() + "\n").collect(joining())
            + summary
            + (sorted.isEmpty() ? "" : " " + NumberFormats.count(sorted.size(), "warning") + ".");
    return buildDocument(
        counts, problems, text + "\n", problems.isEmpty() && (!strict || warnings.isEmpty()));
  }

  /**
   * Builds the result of {@code fmt}.
   *
   * @param written whether the changed files were rewritten (true) or only reported (false)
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
    return buildDocument(
        counts, problems, summary.toString(), problems.isEmpty() && (written || changed.isEmpty()));
  }

  private static Document buildDocument(
      JsonObject counts, List<Diagnostic> problems, String summary, boolean passed) {
    List<Diagnostic> sorted = problems.stream().sorted(Diagnostic.BY_LOCATION).toList();
    String text = sorted.stream().map(diagnostic -> diagnostic.render() + "\n").collect(joining());
    return new Document(
        "",
        List.of(),
        counts.put("passed", passed).put("problems", toJson(sorted)),
        List.of(
            new Section.Preformatted(text + summary),
            new Section.Table<>("problems", "Faults", COLUMNS, sorted, Section.Visibility.BULK)),
        passed);
  }

  private static List<JsonObject> toJson(List<Diagnostic> problems) {
    return JsonObject.listOf(COLUMNS, problems);
  }
}
