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
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.report.document.Section;
import tariff.report.document.Section.Column;
import tariff.report.document.Section.Table;
import tariff.report.document.Section.Visibility;
import tariff.review.golden.GoldenCaseResult;
import tariff.review.golden.GoldenCaseResult.TracedDifference;
import tariff.review.golden.GoldenDifference;
import tariff.rules.ast.Provision;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Lineage;

/** The result of {@code golden}. */
public final class GoldenReport {
  /** A moved price changes every offer's row; a few stand for them all. */
  private static final int MAX_OFFER_ROWS = 10;

  private static final List<Column> DIFFERENCE =
      Column.of(
          "area",
          "Area",
          "name",
          "Value",
          "before",
          "Before",
          "after",
          "After",
          "change",
          "Change",
          "provision",
          "Moved first");

  private GoldenReport() {}

  /**
   * Reports the cases.
   *
   * @param unexercised null when only some cases were run
   */
  public static Document of(
      List<GoldenCaseResult> outcomes,
      @Nullable List<Provision> unexercised,
      List<Lineage> bases,
      OptionNames names) {
    List<JsonObject> cases =
        outcomes.stream()
            .map(
                each ->
                    new JsonObject()
                        .put("case", each.name())
                        .put("status", each.status().toString())
                        .put("differences", each.differences().size())
                        .put("faults", each.errors()))
            .toList();
    List<JsonObject> differences =
        outcomes.stream()
            .flatMap(each -> each.differences().stream().map(traced -> row(each, traced)))
            .toList();
    List<Section> sections = new ArrayList<>();
    outcomes.forEach(outcome -> sections.addAll(details(outcome, names)));
    sections.add(
        new Table(
            "cases",
            "Cases",
            Column.of("case", "Case", "status", "Result", "differences", "Differences"),
            cases,
            Visibility.SUMMARY));
    sections.add(
        new Table(
            "differences",
            "Every difference",
            Stream.concat(
                    Column.of("case", "Case", "output", "Output").stream(), DIFFERENCE.stream())
                .toList(),
            differences,
            Visibility.BULK));
    List<JsonObject> missed =
        unexercised == null ? null : unexercised.stream().map(RulesReport::provision).toList();
    if (missed != null) {
      sections.add(
          missed.isEmpty()
              ? new Section.Paragraph("Every provision is exercised by a case.")
              : new Table(
                  "unexercised",
                  "Provisions that no case exercises",
                  Column.of("subject", "Provision", "years", "For", "file", "File", "line", "Line"),
                  missed,
                  Visibility.SUMMARY));
    }
    long failing = outcomes.stream().filter(each -> !each.status().passes()).count();
    String count = NumberFormats.count(outcomes.size(), "case");
    sections.add(
        new Section.Paragraph(
            failing == 0
                ? "As approved: " + count + "."
                : "Not as approved: %s of %s. If the change is meant, run %s."
                    .formatted(failing, count, names.nameOf(UserOption.APPROVE))));
    JsonObject data =
        new JsonObject()
            .put("passed", failing == 0)
            .put("cases", cases)
            .put("differences", differences)
            .put("unexercised", missed);
    return new Document("Golden cases", LineageReport.lines(bases), data, sections, failing == 0);
  }

  private static List<Section> details(GoldenCaseResult outcome, OptionNames names) {
    List<Section> sections = new ArrayList<>();
    if (!outcome.errors().isEmpty()) {
      sections.add(
          new Section.Preformatted(
              outcome.name() + " cannot be run:\n" + String.join("", outcome.errors())));
    }
    Map<String, List<TracedDifference>> byOutput = new LinkedHashMap<>();
    outcome
        .differences()
        .forEach(
            each -> byOutput.computeIfAbsent(each.output(), unused -> new ArrayList<>()).add(each));
    byOutput.forEach(
        (output, found) -> {
          List<TracedDifference> offers = found.stream().filter(GoldenReport::isOffer).toList();
          List<JsonObject> rows =
              Stream.concat(
                      found.stream()
                          .filter(
                              each -> !isOffer(each) && !repeatsCurve(each.difference(), found)),
                      offers.stream().limit(MAX_OFFER_ROWS))
                  .flatMap(each -> readable(row(outcome, each), each.difference()))
                  .toList();
          sections.add(
              new Table(
                  outcome.name() + "/" + output,
                  outcome.name() + ": " + output,
                  DIFFERENCE,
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

  /** A curve is too long for a cell, so each vertex that moved gets a row. */
  private static Stream<JsonObject> readable(JsonObject row, GoldenDifference difference) {
    if (!(difference.before() instanceof String before
        && difference.after() instanceof String after
        && before.startsWith("(")
        && after.startsWith("("))) {
      return Stream.of(row);
    }
    List<String> was = List.of(before.split(" (?=\\()", -1));
    List<String> is = List.of(after.split(" (?=\\()", -1));
    List<String> gone = was.stream().filter(vertex -> !is.contains(vertex)).toList();
    List<String> come = is.stream().filter(vertex -> !was.contains(vertex)).toList();
    return IntStream.range(0, Math.max(1, Math.max(gone.size(), come.size())))
        .mapToObj(
            i ->
                new JsonObject()
                    .putAll(row)
                    .put("before", i < gone.size() ? gone.get(i) : null)
                    .put("after", i < come.size() ? come.get(i) : null));
  }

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

  private static JsonObject row(GoldenCaseResult outcome, TracedDifference traced) {
    GoldenDifference difference = traced.difference();
    String section = difference.section();
    String member =
        section.equals("areas")
            ? difference.member()
            : (section.replaceFirst("s$", "") + " " + difference.member()).strip();
    return new JsonObject()
        .put("case", outcome.name())
        .put("output", traced.output())
        .put("area", member.isEmpty() ? null : member)
        .put("name", difference.name())
        .put("before", difference.before())
        .put("after", difference.after())
        .put("change", difference.change())
        .put("provision", cause(traced.cause()));
  }

  private static @Nullable String cause(@Nullable Derivation cause) {
    if (cause == null || cause.provision() == null) {
      return null;
    }
    String by =
        cause.origin() == Derivation.Origin.GIVEN
            ? "given"
            : cause.provision().filing().docket() + ", " + cause.provision().citation();
    return "%s (%s, %s)".formatted(cause.label(), by, cause.location().shortForm());
  }
}
