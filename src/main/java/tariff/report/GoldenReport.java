package tariff.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.OptionNames;
import tariff.diagnostic.UserOption;
import tariff.report.GoldenOutputReport.DifferenceRow;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.review.golden.GoldenCaseResult;
import tariff.review.golden.GoldenCaseResult.Status;
import tariff.review.golden.GoldenCaseResult.TracedDifference;
import tariff.review.golden.GoldenDifference.ItemChanges;
import tariff.rules.ast.Provision;
import tariff.rules.evaluation.Lineage;
import tariff.rules.selection.FilingFilter;

/**
 * Builds the result of the {@code golden} command: how each case's output differs from its approved
 * output, and which provisions no case exercises.
 */
public final class GoldenReport {
  private static final List<Column<GoldenCaseResult>> CASE_COLUMNS =
      List.of(
          Column.of("case", "Case", GoldenCaseResult::name),
          Column.of("status", "Result", result -> result.status().toString()),
          Column.of("differences", "Differences", result -> result.differences().size()),
          Column.hidden("faults", GoldenCaseResult::errors));

  private static final List<Column<DifferenceRow>> ALL_DIFFERENCE_COLUMNS =
      Column.concat(
          List.of(
              Column.of("case", "Case", DifferenceRow::caseName),
              Column.of("output", "Output", row -> row.traced().output())),
          GoldenOutputReport.DIFFERENCE_COLUMNS,
          List.of(
              Column.hidden("removed", row -> itemsOf(row, ItemChanges::removed)),
              Column.hidden("added", row -> itemsOf(row, ItemChanges::added))));

  private static final List<Column<Provision>> UNEXERCISED_COLUMNS =
      List.of(
          ProvisionColumns.SUBJECT,
          ProvisionColumns.YEARS,
          ProvisionColumns.FILE,
          ProvisionColumns.LINE);

  private GoldenReport() {}

  /**
   * Builds the report.
   *
   * @param unexercised the provisions that no case used, or null unless every case ran
   * @param lineages the filings and readings that the cases used
   * @param filter the filings that the user asked to count
   */
  public static Document of(
      List<GoldenCaseResult> results,
      @Nullable List<Provision> unexercised,
      List<Lineage> lineages,
      FilingFilter filter,
      OptionNames names) {
    List<DifferenceRow> differences =
        results.stream()
            .flatMap(
                each ->
                    each.differences().stream()
                        .map(traced -> DifferenceRow.of(each.name(), traced)))
            .toList();
    List<Section> sections = new ArrayList<>();
    sections.add(new Section.Verdict(conclusion(results, filter, names)));
    results.stream()
        .filter(result -> !result.errors().isEmpty())
        .forEach(
            result ->
                sections.add(
                    new Section.Preformatted(
                        result.name() + " cannot be run:\n" + String.join("", result.errors()))));
    List<String> unapproved =
        results.stream()
            .filter(result -> result.status() == Status.NEW)
            .map(GoldenCaseResult::name)
            .toList();
    if (!unapproved.isEmpty()) {
      sections.add(
          new Section.Paragraph(
              "There is no approved output for: " + String.join(", ", unapproved) + "."));
    }
    sections.add(GoldenSummary.byProvision(differences));
    if (!differences.isEmpty()) {
      sections.add(
          new Section.Paragraph(
              "%s in all; %s lists them case by case."
                  .formatted(
                      NumberFormats.count(differences.size(), "difference"),
                      names.nameOf(UserOption.DETAIL))));
    }
    List<Section> detail = new ArrayList<>();
    results.forEach(result -> detail.addAll(caseSections(result, names)));
    detail.add(new Table<>("cases", "Cases", CASE_COLUMNS, results, Visibility.SUMMARY));
    sections.add(new Section.Detail("Case by case", detail));
    sections.add(GoldenSummary.asTestCases(results));
    sections.add(
        new Table<>(
            "differences",
            "Every difference",
            ALL_DIFFERENCE_COLUMNS,
            differences,
            Visibility.BULK));
    if (unexercised != null) {
      sections.add(
          unexercised.isEmpty()
              ? new Section.Paragraph("Every provision is exercised by a case.")
              : new Table<>(
                  "unexercised",
                  "Provisions that no case exercises",
                  UNEXERCISED_COLUMNS,
                  unexercised,
                  Visibility.SUMMARY));
    }
    long failing = results.stream().filter(each -> !each.status().passes()).count();

    JsonObject data =
        new JsonObject()
            .put("passed", failing == 0)
            .put("cases", JsonObject.listOf(CASE_COLUMNS, results))
            .put("differences", JsonObject.listOf(ALL_DIFFERENCE_COLUMNS, differences))
            .put(
                "unexercised",
                unexercised == null ? null : JsonObject.listOf(ProvisionColumns.ALL, unexercised));
    return new Document(
        "Golden cases", LineageReport.headerLines(lineages, filter), data, sections, failing == 0);
  }

  private static @Nullable List<String> itemsOf(
      DifferenceRow row, Function<ItemChanges, List<String>> side) {
    ItemChanges items = row.traced().difference().items();
    return items == null ? null : side.apply(items);
  }

  /** Says how many cases are not as approved, and what to do about it. */
  private static String conclusion(
      List<GoldenCaseResult> results, FilingFilter filter, OptionNames names) {
    long failing = results.stream().filter(each -> !each.status().passes()).count();
    long broken = results.stream().filter(each -> each.status() == Status.FAILED).count();
    String count = NumberFormats.count(results.size(), "case");
    if (failing == 0) {
      return "As approved: " + count + ".";
    }
    String approve = names.nameOf(UserOption.APPROVE);
    String advice;
    if (broken > 0) {
      advice =
          NumberFormats.count(broken, "case")
              + " cannot be run. Mend the errors below first: until then, nothing can be approved.";
    } else if (filter.equals(FilingFilter.ALL_ACCEPTED)) {
      advice = "If the change is meant, run %s.".formatted(approve);
    } else {
      advice =
          "These are the results %s. Run %s only once the rule files give them by themselves."
              .formatted(filter.describe(), approve);
    }
    return "Not as approved: %s of %s. %s".formatted(failing, count, advice);
  }

  private static List<Section> caseSections(GoldenCaseResult result, OptionNames names) {
    List<Section> sections = new ArrayList<>();

    Map<String, List<TracedDifference>> byOutput = new LinkedHashMap<>();
    result
        .differences()
        .forEach(
            each -> byOutput.computeIfAbsent(each.output(), unused -> new ArrayList<>()).add(each));
    byOutput.forEach(
        (output, differences) ->
            sections.addAll(
                GoldenOutputReport.sections(result.name(), output, differences, names)));
    return sections;
  }
}
