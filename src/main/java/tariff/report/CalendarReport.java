package tariff.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.OptionNames;
import tariff.diagnostic.UserOption;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Column;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.ReportedValue;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Value;

/** The result of {@code calendar}. */
public final class CalendarReport {
  private CalendarReport() {}

  public static Document of(
      List<ReportedValue> entries, RulesInForce rules, List<String> warnings, OptionNames names) {
    List<JsonObject> rows = new ArrayList<>();
    List<Derivation> roots = new ArrayList<>();
    for (ReportedValue entry : entries) {
      Derivation value = entry.derivation();
      roots.add(value);
      rows.add(
          new JsonObject()
              .put("name", value.label())
              .put("label", Objects.requireNonNullElse(entry.label(), value.label()))
              .put("value", value.value().isKnown() ? figure(value.value()) : null)
              .put("rule", value.formula())
              .putAll(RulesReport.source(requireNonNull(value.provision()))));
    }
    Lineage lineage = Lineage.of(roots, rules);
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section.Table(
            "calendar",
            "Reviews and deadlines",
            Column.of(
                "label",
                "What",
                "value",
                "When",
                "rule",
                "Rule",
                "citation",
                "Citation",
                "docket",
                "Filing"),
            rows,
            Section.Visibility.MAIN));
    if (roots.stream().anyMatch(root -> !root.value().isKnown())) {
      sections.add(
          new Section.Paragraph(
              "Give " + names.nameOf(UserOption.AUCTION_DATE) + " to turn the rules into dates."));
    }
    return new Document(
        "Calendar for " + rules.year(),
        LineageReport.lines(lineage),
        LineageReport.fields(lineage, warnings).put("calendar", rows),
        sections,
        true);
  }

  /** A year is written without a thousands separator. */
  private static @Nullable Object figure(Value value) {
    Object figure = NumberFormats.of(value);
    return figure instanceof BigDecimal number && number.scale() == 0
        ? number.toBigInteger()
        : figure;
  }
}
