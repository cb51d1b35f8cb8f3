package tariff.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.OptionNames;
import tariff.diagnostic.UserOption;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.rules.ast.Provision;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.ReportedValue;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Value;

/**
 * Builds the result of the {@code calendar} command: the review years and deadlines for a delivery
 * year, each with the rule that sets it.
 */
public final class CalendarReport {
  private static final List<Column<ReportedValue>> ENTRY_COLUMNS =
      List.of(
          Column.hidden("name", entry -> entry.derivation().label()),
          Column.of(
              "label",
              "What",
              entry -> Objects.requireNonNullElse(entry.label(), entry.derivation().label())),
          Column.of("value", "When", entry -> toCell(entry.derivation().value())),
          Column.of("rule", "Rule", entry -> entry.derivation().formula()));

  private CalendarReport() {}

  public static Document of(
      List<ReportedValue> entries, RulesInForce rules, List<String> warnings, OptionNames names) {
    List<Derivation> roots = entries.stream().map(ReportedValue::derivation).toList();
    Lineage lineage = Lineage.of(roots, rules);
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section.Table<>(
            "calendar",
            "Reviews and deadlines",
            columnsWith(List.of(ProvisionColumns.CITATION, ProvisionColumns.DOCKET)),
            entries,
            Section.Visibility.MAIN));
    if (roots.stream().anyMatch(root -> !root.value().isKnown())) {
      sections.add(
          new Section.Paragraph(
              "Give " + names.nameOf(UserOption.AUCTION_DATE) + " to turn the rules into dates."));
    }
    return new Document(
        "Calendar for " + rules.year(),
        LineageReport.headerLines(lineage),
        LineageReport.toJson(lineage, warnings)
            .put("calendar", JsonObject.listOf(columnsWith(ProvisionColumns.SOURCE), entries)),
        sections,
        true);
  }

  /** Returns an entry's own columns, followed by these columns of the provision that sets it. */
  private static List<Column<ReportedValue>> columnsWith(List<Column<Provision>> source) {
    return Column.concat(
        ENTRY_COLUMNS,
        Column.composeAll(
            source, (ReportedValue entry) -> requireNonNull(entry.derivation().provision())));
  }

  /**
   * Converts a whole number to an integer, so that a year is shown without a thousands separator.
   */
  private static @Nullable Object toCell(Value value) {
    Object figure = value.isKnown() ? NumberFormats.of(value) : null;
    return figure instanceof BigDecimal number && number.scale() == 0
        ? number.toBigInteger()
        : figure;
  }
}
