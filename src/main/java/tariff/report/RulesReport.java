package tariff.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.rules.ast.Body;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.selection.FilingFilter;
import tariff.rules.selection.Selection;
import tariff.rules.selection.SelectionStatus;

/**
 * Builds the result of the {@code rules} command: the provisions in force for a delivery year, the
 * filings that they supersede, and the provisions that were not counted.
 */
public final class RulesReport {
  private static final List<Column<Provision>> TABLE_COLUMNS =
      List.of(
          ProvisionColumns.SUBJECT,
          ProvisionColumns.DOCKET,
          ProvisionColumns.YEARS,
          ProvisionColumns.CITATION);
  private static final Column<SetAside> REASON =
      Column.of("reason", "Because", row -> row.status().describe());

  private static final Column<SetAside> DETAIL =
      Column.of("detail", "Detail", row -> SelectionReasons.of(row.provision(), row.status()));

  private static final Column<Provision> WHY_IN_FORCE =
      Column.hidden(
          "reason", provision -> SelectionReasons.of(provision, SelectionStatus.IN_FORCE));

  private RulesReport() {}

  /** A provision that is neither in force nor superseded, with the reason. */
  private record SetAside(Provision provision, SelectionStatus status) {}

  public static Document of(RulesInForce rules) {
    Selection selection = rules.selector().select(rules.year());
    FilingFilter filter = rules.selector().filter();
    List<Provision> inForce = new ArrayList<>(selection.inForce());
    // List the newest filing first, since readers usually want the latest changes.
    inForce.sort(Comparator.comparing(Provision::filing, Filing.BY_RANK.reversed()));
    List<Filing> filings =
        inForce.stream()
            .map(Provision::filing)
            .filter(filing -> !filing.isPractice())
            .distinct()
            .sorted(Filing.BY_RANK)
            .toList();

    List<SetAside> setAside = new ArrayList<>();
    selection
        .statuses()
        .forEach(
            (provision, status) -> {
              if (status != SelectionStatus.IN_FORCE && !status.isOutranked()) {
                setAside.add(new SetAside(provision, status));
              }
            });
    List<String> notes = filter.asOf() == null ? List.of() : Lineage.notesOf(filings);
    List<String> headerLines = new ArrayList<>(List.of(LineageReport.filingsLine(filings, filter)));
    inForce.stream()
        .filter(
            each -> each.sectionDate() != null || !SelectionReasons.events(each.filing()).isEmpty())
        .map(
            each ->
                "%s, for %s: %s."
                    .formatted(each.filing().docket(), each.years(), WHY_IN_FORCE.valueOf(each)))
        .distinct()
        .forEach(headerLines::add);
    notes.forEach(note -> headerLines.add("Note on " + note));

    // A table joins the superseded dockets into one cell, while JSON keeps them as a list.
    Column<Provision> superseded =
        Column.of(
            "superseded",
            "Supersedes",
            provision -> String.join(", ", supersededDockets(selection, provision)));
    List<Column<Provision>> jsonColumns =
        Column.concat(
            ProvisionColumns.ALL,
            List.of(
                Column.hidden("formula", provision -> provision.body() instanceof Body.Definition),
                Column.hidden(
                    superseded.key(), provision -> supersededDockets(selection, provision)),
                WHY_IN_FORCE));

    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section.Verdict(
            "In force: %s, from %s."
                .formatted(
                    NumberFormats.count(inForce.size(), "provision"),
                    NumberFormats.count(filings.size(), "filing"))));
    sections.add(
        new Table<>(
            "provisions",
            "In force",
            Column.concat(TABLE_COLUMNS, List.of(superseded)),
            inForce,
            Visibility.MAIN));
    if (!setAside.isEmpty()) {
      sections.add(
          new Table<>(
              "set_aside", "Not counted", withReason(TABLE_COLUMNS), setAside, Visibility.SUMMARY));
    }
    JsonObject data =
        LineageReport.yearAndAsOf(rules.year(), filter)
            .put("filings", LineageReport.dockets(filings))
            .put("notes", notes)
            .put("provisions", JsonObject.listOf(jsonColumns, inForce))
            .put("set_aside", JsonObject.listOf(withReason(ProvisionColumns.ALL), setAside));
    return new Document("Rules for " + rules.year(), headerLines, data, sections, true);
  }

  private static List<String> supersededDockets(Selection selection, Provision provision) {
    return selection.notInForce(provision.key()).entrySet().stream()
        .filter(other -> other.getValue().isOutranked())
        .map(other -> other.getKey().filing().docket())
        .toList();
  }

  private static List<Column<SetAside>> withReason(List<Column<Provision>> columns) {
    return Column.concat(Column.composeAll(columns, SetAside::provision), List.of(REASON, DETAIL));
  }
}
