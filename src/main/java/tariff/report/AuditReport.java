package tariff.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import tariff.diagnostic.Diagnostic;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.review.audit.Audit;
import tariff.review.audit.CitedFigure;
import tariff.review.audit.ProvisionVerdict;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;

/**
 * Builds the result of the {@code audit} command: the verdict on each provision, whether each
 * figure in a rule file appears in the filing's text, and which figures in the cited sections the
 * file does not use.
 */
public final class AuditReport {
  private static final Column<CitedFigure> FIGURE =
      Column.of("figure", "Figure", CitedFigure::text);
  private static final Column<CitedFigure> PLACE = Column.of("place", "At", CitedFigure::place);
  private static final Column<CitedFigure> CONTEXT =
      Column.of("context", "Reads", CitedFigure::context);
  private static final List<Column<CitedFigure>> CITED_COLUMNS = List.of(FIGURE, PLACE, CONTEXT);
  private static final Column<UnusedFigure> USED_BY =
      Column.of("used_by", "Used by", row -> String.join(", ", row.dockets()));

  private static final List<Column<Audit.Finding>> FINDING_COLUMNS =
      List.of(
          Column.of("name", "Provision", finding -> finding.provision().key().toString()),
          Column.of("figure", "Figure", Audit.Finding::figure),
          ProvisionColumns.CITATION.compose(Audit.Finding::provision),
          Column.hidden("rule_line", finding -> finding.location().line()),
          Column.of(
              "status",
              "In the text",
              finding -> finding.verdict().name().toLowerCase(Locale.ROOT)),
          ofMatch(PLACE),
          ofMatch(CONTEXT),
          Column.hidden(
              "candidates", finding -> JsonObject.listOf(CITED_COLUMNS, finding.candidates())));

  private AuditReport() {}

  /** A figure in the text that the audited file does not use, and the other filings that do. */
  private record UnusedFigure(CitedFigure figure, List<String> dockets) {}

  public static Document of(
      Audit audit,
      List<ProvisionVerdict> verdicts,
      RuleFile file,
      RuleSet rules,
      String textName,
      List<String> warnings) {
    List<Audit.Finding> failed =
        audit.findings().stream()
            .filter(finding -> finding.verdict().fails())
            .filter(
                finding ->
                    verdicts.stream()
                        .noneMatch(
                            each ->
                                each.accepted() != null
                                    && finding.provision().equals(each.provision())))
            .toList();
    List<UnusedFigure> unused = new ArrayList<>();
    List<UnusedFigure> others = new ArrayList<>();
    audit
        .unusedFigures(file, rules)
        .forEach(
            (figure, dockets) ->
                (dockets.isEmpty() ? unused : others).add(new UnusedFigure(figure, dockets)));
    boolean passed = failed.isEmpty() && verdicts.stream().noneMatch(ProvisionVerdict::fails);
    List<Section> sections =
        new ArrayList<>(VerdictReport.sections(verdicts, passed, failed.size()));
    if (!failed.isEmpty()) {
      sections.add(
          new Section.Preformatted(
              failed.stream().map(AuditReport::renderFailure).collect(joining())));
    }
    sections.add(
        new Table<>(
            "figures",
            "Figures and delivery years in the rule file",
            FINDING_COLUMNS,
            audit.findings(),
            Visibility.MAIN));
    sections.add(
        unused.isEmpty()
            ? new Section.Paragraph("The cited sections have no figure that no rule uses.")
            : new Table<>(
                "unused",
                "Figures in the cited sections that no rule uses",
                Column.composeAll(CITED_COLUMNS, UnusedFigure::figure),
                unused,
                Visibility.SUMMARY));
    if (!others.isEmpty()) {
      sections.add(
          new Table<>(
              "others",
              "Figures in the cited sections that only other filings use",
              withUsedBy(List.of(FIGURE, PLACE)),
              others,
              Visibility.SUMMARY));
    }
    long skipped =
        file.provisions().stream().filter(provision -> !Audit.citesTariff(provision)).count();
    sections.add(
        new Section.Paragraph(
            "%s of %s not in the live text. Not audited, for citing no tariff section: %s."
                .formatted(
                    failed.size(),
                    NumberFormats.count(audit.findings().size(), "figure"),
                    NumberFormats.count(skipped, "provision"))));
    String docket = file.filing().docket();
    JsonObject data =
        new JsonObject()
            .put("docket", docket)
            .put("passed", passed)
            .put("verdict", VerdictReport.overall(verdicts, passed).toString())
            .put("provisions", JsonObject.listOf(VerdictReport.COLUMNS, verdicts))
            .put("warnings", warnings)
            .put("figures", JsonObject.listOf(FINDING_COLUMNS, audit.findings()))
            .put("unused", JsonObject.listOf(withUsedBy(CITED_COLUMNS), unused))
            .put("used_by_others", JsonObject.listOf(withUsedBy(CITED_COLUMNS), others));
    return new Document(
        "Audit of " + docket + " against " + textName,
        List.of("Filings: " + docket, "Readings: every choice is audited"),
        data,
        sections,
        passed);
  }

  private static String renderFailure(Audit.Finding finding) {
    CitedFigure struck = finding.citedFigure();
    String problem =
        struck == null
            ? " is not in the text."
            : " is struck from the text, at " + struck.place() + ".";
    String nearest =
        finding.candidates().stream()
            .map(each -> each.text() + " (" + each.place() + ")")
            .collect(joining(", "));
    return new Diagnostic(
            finding.location(),
            finding.figure() + problem + (nearest.isEmpty() ? "" : " Nearest: " + nearest + "."))
        .render();
  }

  /** Applies a column to the figure that a finding matched in the text, if it matched one. */
  private static Column<Audit.Finding> ofMatch(Column<CitedFigure> column) {
    return new Column<>(
        column.key(),
        column.label(),
        finding -> finding.citedFigure() == null ? null : column.valueOf(finding.citedFigure()),
        column.omitsNull(),
        column.currency());
  }

  private static List<Column<UnusedFigure>> withUsedBy(List<Column<CitedFigure>> columns) {
    return Column.concat(Column.composeAll(columns, UnusedFigure::figure), List.of(USED_BY));
  }
}
