package tariff.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import tariff.diagnostic.Diagnostic;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Column;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.review.audit.Audit;
import tariff.review.audit.CitedFigure;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;

/** The result of {@code audit}. */
public final class AuditReport {
  private AuditReport() {}

  public static Document of(
      Audit audit, RuleFile file, RuleSet rules, String textName, List<String> warnings) {
    List<JsonObject> figures = audit.findings().stream().map(AuditReport::finding).toList();
    List<Audit.Finding> failed =
        audit.findings().stream().filter(finding -> finding.verdict().fails()).toList();
    List<JsonObject> unused = new ArrayList<>();
    List<JsonObject> others = new ArrayList<>();
    audit
        .unusedFigures(file, rules)
        .forEach(
            (mention, dockets) ->
                (dockets.isEmpty() ? unused : others)
                    .add(mention(mention).put("used_by", String.join(", ", dockets))));
    List<Section> sections = new ArrayList<>();
    if (!failed.isEmpty()) {
      sections.add(
          new Section.Preformatted(failed.stream().map(AuditReport::fault).collect(joining())));
    }
    sections.add(
        new Table(
            "figures",
            "Figures and delivery years in the rule file",
            Column.of(
                "name",
                "Provision",
                "figure",
                "Figure",
                "citation",
                "Citation",
                "status",
                "In the text",
                "place",
                "At",
                "context",
                "Reads"),
            figures,
            Visibility.MAIN));
    sections.add(
        unused.isEmpty()
            ? new Section.Paragraph("The cited sections have no figure that no rule uses.")
            : new Table(
                "unused",
                "Figures in the cited sections that no rule uses",
                Column.of("figure", "Figure", "place", "At", "context", "Reads"),
                unused,
                Visibility.SUMMARY));
    if (!others.isEmpty()) {
      sections.add(
          new Table(
              "others",
              "Figures in the cited sections that only other filings use",
              Column.of("figure", "Figure", "place", "At", "used_by", "Used by"),
              others,
              Visibility.SUMMARY));
    }
    long skipped =
        file.provisions().stream().filter(provision -> !Audit.citesTariff(provision)).count();
    sections.add(
        new Section.Paragraph(
            "%s of %s not in the live text. Not audited, for citing no tariff section: %s. An audit shows that a figure is in the text, not that the rule uses it rightly."
                .formatted(
                    failed.size(),
                    NumberFormats.count(figures.size(), "figure"),
                    NumberFormats.count(skipped, "provision"))));
    String docket = file.filing().docket();
    JsonObject data =
        new JsonObject()
            .put("docket", docket)
            .put("passed", failed.isEmpty())
            .put("warnings", warnings)
            .put("figures", figures)
            .put("unused", unused)
            .put("used_by_others", others);
    return new Document(
        "Audit of " + docket + " against " + textName,
        List.of("Filings: " + docket, "Readings: every choice is audited"),
        data,
        sections,
        failed.isEmpty());
  }

  private static String fault(Audit.Finding finding) {
    CitedFigure struck = finding.citedFigure();
    String what =
        struck == null
            ? " is not in the text."
            : " is struck from the text, at " + struck.place() + ".";
    String nearest =
        finding.candidates().stream()
            .map(each -> each.text() + " (" + each.place() + ")")
            .collect(joining(", "));
    return new Diagnostic(
            finding.location(),
            finding.figure() + what + (nearest.isEmpty() ? "" : " Nearest: " + nearest + "."))
        .render();
  }

  private static JsonObject finding(Audit.Finding finding) {
    CitedFigure mention = finding.citedFigure();
    return new JsonObject()
        .put("name", finding.provision().key().toString())
        .put("figure", finding.figure())
        .put("citation", finding.provision().citation())
        .put("rule_line", finding.location().line())
        .put("status", finding.verdict().name().toLowerCase(Locale.ROOT))
        .put("place", mention == null ? null : mention.place())
        .put("context", mention == null ? null : mention.context())
        .put("candidates", finding.candidates().stream().map(AuditReport::mention).toList());
  }

  private static JsonObject mention(CitedFigure mention) {
    return new JsonObject()
        .put("figure", mention.text())
        .put("place", mention.place())
        .put("context", mention.context());
  }
}
