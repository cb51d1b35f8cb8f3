package tariff.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.OptionNames;
import tariff.diagnostic.UserOption;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.review.golden.GoldenCaseResult;
import tariff.review.golden.GoldenCaseResult.TracedDifference;
import tariff.review.golden.GoldenDifference;
import tariff.rules.ast.Provision;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Lineage;

/**
 * Builds the result of the {@code golden} command: how each case's output differs from its approved
 * output, and which provisions no case exercises.
 */
public final class GoldenReport {
  /** One changed price changes the row of every offer, so only this many of them are displayed. */
  private static final int MAX_OFFER_ROWS = 10;

  private static final List<Column<GoldenCaseResult>> CASE_COLUMNS =
      List.of(
          Column.of("case", "Case", GoldenCaseResult::name),
          Column.of("status", "Result", result -> result.status().toString()),
          Column.of("differences", "Differences", result -> result.differences().size()),
          Column.hidden("faults", GoldenCaseResult::errors));

  private static final List<Column<DifferenceRow>> DIFFERENCE_COLUMNS =
      List.of(
          Column.of("area", "Area", row -> memberName(row.traced().difference())),
          Column.of("name", "Value", row -> row.traced().difference().name()),
          Column.of("before", "Before", DifferenceRow::before),
          Column.of("after", "After", DifferenceRow::after),
          Column.of("change", "Change", row -> row.traced().difference().change()),
          Column.of("provision", "Moved first", row -> describeCause(row.traced().cause())));

  private static final List<Column<DifferenceRow>> ALL_DIFFERENCE_COLUMNS =
      Column.concat(
          List.of(
              Column.of("case", "Case", DifferenceRow::caseName),
              Column.of("output", "Output", row -> row.traced().output())),
          DIFFERENCE_COLUMNS);

  private static final List<Column<Provision>> UNEXERCISED_COLUMNS =
      List.of(
          ProvisionColumns.SUBJECT,
          ProvisionColumns.YEARS,
          ProvisionColumns.FILE,
          ProvisionColumns.LINE);

  private GoldenReport() {}

  /**
   * A difference in a case. {@code before} and {@code after} are its values, or one vertex of them.
   */
  private record DifferenceRow(
      String caseName, TracedDifference traced, @Nullable Object before, @Nullable Object after) {
    static DifferenceRow of(GoldenCaseResult result, TracedDifference traced) {
      return new DifferenceRow(
          result.name(), traced, traced.difference().before(), traced.difference().after());
    }
  }

  /**
   * Builds the report.
   *
   * @param unexercised the provisions that no case used, or null if only some cases were run
   * @param lineages the filings and readings that the cases used
   */
  public static Document of(
      List<GoldenCaseResult> results,
      @Nullable List<Provision> unexercised,
      List<Lineage> lineages,
      OptionNames names) {
    List<DifferenceRow> differences =
        results.stream()
            .flatMap(
                each -> each.differences().stream().map(traced -> DifferenceRow.of(each, traced)))
            .toList();
    List<Section> sections = new ArrayList<>();
    results.forEach(result -> sections.addAll(caseSections(result, names)));
    sections.add(new Table<>("cases", "Cases", CASE_COLUMNS, results, Visibility.SUMMARY));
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
    String count = NumberFormats.count(results.size(), "case");
    sections.add(
        new Section.Paragraph(
            failing == 0
                ? "As approved: " + count + "."
                : "Not as approved: %s of %s. If the change is meant, run %s."
                    .formatted(failing, count, names.nameOf(UserOption.APPROVE))));
    JsonObject data =
        new JsonObject()
            .put("passed", failing == 0)
            .put("cases", JsonObject.listOf(CASE_COLUMNS, results))
            .put("differences", JsonObject.listOf(ALL_DIFFERENCE_COLUMNS, differences))
            .put(
                "unexercised",
                unexercised == null ? null : JsonObject.listOf(ProvisionColumns.ALL, unexercised));
    return new Document(
        "Golden cases", LineageReport.headerLines(lineages), data, sections, failing == 0);
  }

  private static List<Section> caseSections(GoldenCaseResult result, OptionNames names) {
    List<Section> sections = new ArrayList<>();
    if (!result.errors().isEmpty()) {
      sections.add(
          new Section.Preformatted(
              result.name() + " cannot be run:\n" + String.join("", result.errors())));
    }
    Map<String, List<TracedDifference>> byOutput = new LinkedHashMap<>();
    result
        .differences()
        .forEach(
            each -> byOutput.computeIfAbsent(each.output(), unused -> new ArrayList<>()).add(each));
    byOutput.forEach(
        (output, differences) -> {
          List<TracedDifference> offers =
              differences.stream().filter(GoldenReport::isOffer).toList();
          List<DifferenceRow> rows =
              Stream.concat(
                      differences.stream()
                          .filter(
                              each ->
                                  !isOffer(each) && !repeatsCurve(each.difference(), differences)),
                      offers.stream().limit(MAX_OFFER_ROWS))
                  .flatMap(each -> splitCurve(DifferenceRow.of(result, each)))
                  .toList();
          sections.add(
              new Table<>(
                  result.name() + "/" + output,
                  result.name() + ": " + output,
                  DIFFERENCE_COLUMNS,
                  rows,
                  Visibility.SUMMARY));
          if (offers.size() > MAX_OFFER_ROWS) {
            sections.add(
                new Section.Paragraph(
                    NumberFormats.count(offers.size() - MAX_OFFER_ROWS, "more difference")
                        + " in offers; "
                        + names.at(UserOption.TABLE, "differences")
                        + " lists them."));
          }
        });
    return sections;
  }

  /** Splits a changed curve, which is too long for a cell, into one row for each changed vertex. */
  private static Stream<DifferenceRow> splitCurve(DifferenceRow row) {
    if (!(row.before() instanceof String before
        && row.after() instanceof String after
        && before.startsWith("(")
        && after.startsWith("("))) {
      return Stream.of(row);
    }
    List<String> oldVertices = List.of(before.split(" (?=\\()", -1));
    List<String> newVertices = List.of(after.split(" (?=\\()", -1));
    List<String> removed =
        oldVertices.stream().filter(vertex -> !newVertices.contains(vertex)).toList();
    List<String> added =
        newVertices.stream().filter(vertex -> !oldVertices.contains(vertex)).toList();
    return IntStream.range(0, Math.max(1, Math.max(removed.size(), added.size())))
        .mapToObj(
            i ->
                new DifferenceRow(
                    row.caseName(),
                    row.traced(),
                    i < removed.size() ? removed.get(i) : null,
                    i < added.size() ? added.get(i) : null));
  }

  /**
   * Returns whether this is a change to a clearing curve that is identical to that of the area's
   * curve.
   */
  private static boolean repeatsCurve(GoldenDifference difference, List<TracedDifference> all) {
    GoldenDifference curve =
        new GoldenDifference(
            difference.section(),
            difference.member(),
            EngineContract.CURVE,
            difference.before(),
            difference.after());
    return difference.name().equals(EngineContract.CLEARING_CURVE)
        && all.stream().anyMatch(other -> other.difference().equals(curve));
  }

  private static boolean isOffer(TracedDifference traced) {
    return traced.difference().section().equals("offers");
  }

  /** Returns an area's name, a phrase such as "offer A1", or null for a top-level value. */
  private static @Nullable String memberName(GoldenDifference difference) {
    String section = difference.section();
    String member =
        section.equals("areas")
            ? difference.member()
            : (section.replaceFirst("s$", "") + " " + difference.member()).strip();
    return member.isEmpty() ? null : member;
  }

  private static @Nullable String describeCause(@Nullable Derivation cause) {
    if (cause == null || cause.provision() == null) {
      return null;
    }
    String source =
        cause.origin() == Derivation.Origin.GIVEN
            ? "given"
            : cause.provision().filing().docket() + ", " + cause.provision().citation();
    return "%s (%s, %s)".formatted(cause.label(), source, cause.location().shortForm());
  }
}
