package tariff.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.model.DeliveryYear;
import tariff.model.YearSpan;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.review.history.HistoryStep;
import tariff.rules.ast.Body;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.Value;
import tariff.rules.selection.FilingFilter;
import tariff.rules.selection.SelectionStatus;

/**
 * Builds the result of the {@code history} command: a chart of which filing held when, a table of
 * the steps, and the redline of each.
 */
public final class HistoryReport {
  private static final Column<Row> NAME =
      Column.of("subject", "Provision", row -> row.step.key().toString());
  private static final List<Column<Row>> STEP =
      List.of(
          Column.of("from", "From", row -> dateOf(row.step.from())),
          Column.of(
              "until", "Until", row -> row.step.until() == null ? null : dateOf(row.step.until())),
          Column.of("years", "For", row -> row.step.years().toString()),
          Column.of("change", "Change", row -> row.step.kind().toString()),
          ProvisionColumns.DOCKET.compose(row -> row.step.source()),
          ProvisionColumns.CITATION.compose(row -> row.step.source()));
  private static final List<Column<Row>> WORDS =
      List.of(
          Column.hidden("reason", HistoryReport::reason),
          Column.hidden(
              "before", row -> row.step.previous() == null ? null : row.step.previous().text()),
          Column.hidden(
              "after", row -> row.step.provision() == null ? null : row.step.provision().text()),
          ProvisionColumns.FILE.compose(row -> row.step.source()),
          ProvisionColumns.LINE.compose(row -> row.step.source()));
  private static final Column<Row> TABLE_ROW = Column.of("row", "Row", Row::tableRow);
  private static final Column<Row> VALUE =
      Column.of("value_text", "Value", row -> row.value == null ? null : row.value.toString());
  private static final Column<Row> REMARK =
      Column.of("remark", "Remark", row -> row.remark.isEmpty() ? null : row.remark);
  private static final Column<Row> FIGURE =
      Column.hidden("value", row -> row.value == null ? null : NumberFormats.of(row.value));

  private HistoryReport() {}

  /**
   * A step, and what it means for the area that was asked about.
   *
   * @param tableRow the row that governs the area; null if the provision is not a table
   * @param value its value on the step's first day; null if there is none
   * @param remark why there is no value; empty if there is one, or none was asked for
   */
  public record Row(
      HistoryStep step, @Nullable String tableRow, @Nullable Value value, String remark) {}

  public static Document of(
      String name,
      @Nullable DeliveryYear year,
      FilingFilter filter,
      List<Row> rows,
      List<String> warnings) {
    List<Filing> filings =
        rows.stream()
            .map(row -> row.step.source().filing())
            .distinct()
            .sorted(Filing.BY_RANK)
            .toList();
    List<String> notes = Lineage.notesOf(filings);
    List<Section> sections = new ArrayList<>();
    rows.stream()
        .collect(
            Collectors.groupingBy(row -> row.step.key(), LinkedHashMap::new, Collectors.toList()))
        .forEach((key, ofKey) -> sections.add(timeline(key, ofKey)));
    sections.add(
        new Section.Verdict(
            rows.isEmpty()
                ? "No filing that counts has set it for this year."
                : "It has %s, from %s. The latest filing is %s."
                    .formatted(
                        NumberFormats.count(rows.size(), "step"),
                        NumberFormats.count(filings.size(), "filing"),
                        filings.get(filings.size() - 1).docket())));
    sections.add(
        new Section.Table<>("steps", "Steps", tableColumns(rows), rows, Section.Visibility.MAIN));
    if (!rows.isEmpty()) {
      sections.add(new Section.RedlineEdits("The words at each step", edits(rows)));
    }
    notes.forEach(note -> sections.add(new Section.Paragraph("Note on " + note)));
    List<Column<Row>> all =
        Column.concat(List.of(NAME), STEP, WORDS, List.of(TABLE_ROW, FIGURE, VALUE, REMARK));
    JsonObject data =
        new JsonObject()
            .put("name", name)
            .put("delivery_year", year == null ? null : year.toString())
            .put("as_of", filter.asOf() == null ? null : filter.asOf().toString())
            .put("filings", LineageReport.dockets(filings))
            .put("notes", notes)
            .put("warnings", warnings)
            .put("steps", JsonObject.listOf(all, rows));
    String title = "History of " + name + (year == null ? "" : " for " + year);
    return new Document(
        title, List.of(LineageReport.filingsLine(filings, filter)), data, sections, true);
  }

  /** Leaves out the columns that no row fills. */
  private static List<Column<Row>> tableColumns(List<Row> rows) {
    List<Column<Row>> filled =
        Stream.of(TABLE_ROW, VALUE, REMARK)
            .filter(column -> rows.stream().anyMatch(row -> column.valueOf(row) != null))
            .toList();
    return Column.concat(List.of(NAME), STEP, filled);
  }

  /** Returns null for the beginning of practice and for an undated draft, which have no day. */
  private static @Nullable String dateOf(LocalDate day) {
    return day.equals(LocalDate.MIN) || day.equals(LocalDate.MAX) ? null : day.toString();
  }

  private static String reason(Row row) {
    HistoryStep step = row.step;
    return step.kind() == HistoryStep.Kind.RETURNED || step.kind() == HistoryStep.Kind.VACATED
        ? "%s no longer counts from %s"
            .formatted(Objects.requireNonNull(step.previous()).filing().docket(), step.from())
        : SelectionReasons.of(step.source(), SelectionStatus.IN_FORCE);
  }

  /** Returns one edit for each change of words, with all the years in which it is made. */
  private static List<Section.RedlineEdit> edits(List<Row> rows) {
    Map<List<Object>, List<Row>> byChange =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row ->
                        List.of(row.step.source(), row.step.from(), tokensOf(row.step.previous())),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return byChange.values().stream().map(HistoryReport::edit).toList();
  }

  private static Section.RedlineEdit edit(List<Row> rows) {
    HistoryStep step = rows.get(0).step;
    String years =
        YearSpan.join(rows.stream().map(row -> row.step.years()).toList()).stream()
            .map(YearSpan::toString)
            .collect(Collectors.joining(", "));
    return new Section.RedlineEdit(
        "%s, %s for %s (%s)"
            .formatted(step.source().filing().docket(), step.kind(), years, reason(rows.get(0))),
        "",
        WordDiff.of(tokensOf(step.previous()), tokensOf(step.provision())));
  }

  private static List<String> tokensOf(@Nullable Provision provision) {
    return provision == null || provision.body() instanceof Body.Repeal
        ? List.of()
        : provision.tokens();
  }

  private static Section.Timeline timeline(ProvisionKey key, List<Row> rows) {
    return new Section.Timeline(
        key + ": the filing in force, by as-of date and delivery year",
        rows.stream()
            .map(Row::step)
            .map(
                step ->
                    new Section.Period(
                        step.source().filing().docket(),
                        !step.defines(),
                        step.from(),
                        step.until(),
                        step.years()))
            .toList());
  }
}
