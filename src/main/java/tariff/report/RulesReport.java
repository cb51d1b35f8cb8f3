package tariff.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import tariff.diagnostic.SourceText;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.Section;
import tariff.report.document.Section.Column;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.rules.ast.Body;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.selection.FilingFilter;
import tariff.rules.selection.Selection;
import tariff.rules.selection.SelectionStatus;

/** The result of {@code rules}: what is in force for a year, and what lost to it. */
public final class RulesReport {
  private RulesReport() {}

  public static Document of(RulesInForce rules) {
    Selection selection = rules.selector().select(rules.year());
    FilingFilter filter = rules.selector().filter();
    List<Provision> inForce = new ArrayList<>(selection.inForce());
    // The latest filing is what a reader has come for.
    inForce.sort(Comparator.comparing(Provision::filing, Filing.BY_RANK.reversed()));
    List<Filing> filings =
        inForce.stream()
            .map(Provision::filing)
            .filter(f -> !f.isPractice())
            .distinct()
            .sorted(Filing.BY_RANK)
            .toList();

    List<JsonObject> provisions = new ArrayList<>();
    List<JsonObject> rows = new ArrayList<>();
    for (Provision provision : inForce) {
      List<String> superseded =
          selection.notInForce(provision.key()).entrySet().stream()
              .filter(loser -> loser.getValue() == SelectionStatus.SUPERSEDED)
              .map(loser -> loser.getKey().filing().docket())
              .toList();
      provisions.add(
          provision(provision)
              .put("formula", provision.body() instanceof Body.Definition)
              .put("superseded", superseded));
      rows.add(provision(provision).put("superseded", String.join(", ", superseded)));
    }
    List<JsonObject> setAside = new ArrayList<>();
    selection
        .statuses()
        .forEach(
            (provision, status) -> {
              if (status != SelectionStatus.IN_FORCE && status != SelectionStatus.SUPERSEDED) {
                setAside.add(provision(provision).put("reason", status.describe()));
              }
            });
    List<String> notes = filter.asOf() == null ? List.of() : Lineage.notesOf(filings);
    List<String> basis = new ArrayList<>(List.of(LineageReport.filings(filings, filter)));
    notes.forEach(note -> basis.add("Note on " + note));

    List<Section> sections = new ArrayList<>();
    sections.add(
        table("provisions", "In force", rows, "superseded", "Supersedes", Visibility.MAIN));
    if (!setAside.isEmpty()) {
      sections.add(
          table("set_aside", "Not counted", setAside, "reason", "Because", Visibility.SUMMARY));
    }
    JsonObject data =
        LineageReport.asked(rules.year(), filter)
            .put("filings", LineageReport.dockets(filings))
            .put("notes", notes)
            .put("provisions", provisions)
            .put("set_aside", setAside);
    return new Document("Rules for " + rules.year(), basis, data, sections, true);
  }

  private static Table table(
      String name, String title, List<JsonObject> rows, String key, String label, Visibility role) {
    List<Column> columns =
        Column.of(
            "subject",
            "Provision",
            "docket",
            "Filing",
            "years",
            "For",
            "citation",
            "Citation",
            key,
            label);
    return new Table(name, title, columns, rows, role);
  }

  static JsonObject provision(Provision provision) {
    boolean repeal = provision.body() instanceof Body.Repeal;
    return subject(provision.key())
        .put("subject", (repeal ? "repeal " : "") + provision.key())
        .put("years", provision.years().toString())
        .putAll(source(provision))
        .put("text", provision.text());
  }

  static JsonObject subject(ProvisionKey subject) {
    return new JsonObject()
        .put("name", subject.name().isEmpty() ? subject.scope() : subject.name())
        .put("scope", subject.scope().isEmpty() ? null : subject.scope())
        .put("kind", subject.kind().name().toLowerCase(Locale.ROOT));
  }

  static JsonObject source(Provision provision) {
    LocalDate effective = provision.filing().effective();
    return new JsonObject()
        .put("docket", provision.filing().docket())
        .put("effective", effective == null ? null : effective.toString())
        .put("citation", provision.citation())
        .put("file", SourceText.fileName(provision.location().file()))
        .put("line", provision.location().line());
  }
}
