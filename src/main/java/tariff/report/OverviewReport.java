package tariff.report;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.SourceText;
import tariff.model.DeliveryYear;
import tariff.model.YearSpan;
import tariff.report.document.Column;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.Section;
import tariff.rules.ast.Body;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;

/**
 * Builds the overview that the workbench shows: the filings with the delivery years that they
 * cover, and the readings and golden cases from which a user can choose.
 */
public final class OverviewReport {
  private static final List<Column<RuleFile>> FILING_COLUMNS =
      List.of(
          Column.of("docket", "Filing", file -> file.filing().docket()),
          Column.of("title", "Title", file -> file.filing().title()),
          Column.of("status", "Status", file -> status(file.filing())),
          Column.of(
              "effective", "Effective", file -> Objects.toString(file.filing().effective(), null)),
          Column.hidden(
              "counts_from",
              file ->
                  file.filing().effective() == null
                      ? null
                      : dateOrNull(file.filing().countsFrom(null))),
          Column.hidden("vacated", file -> Objects.toString(file.filing().vacated(), null)),
          Column.hidden(
              "corrects",
              file -> file.filing().corrects() == null ? null : file.filing().corrects().name()),
          Column.hidden("text", file -> lowerCase(file.filing().textSource())),
          Column.hidden("date", file -> lowerCase(file.filing().dateSource())),
          Column.hidden("file", file -> SourceText.fileName(file.source().name())),
          Column.hidden("spans", OverviewReport::yearSpans));

  private OverviewReport() {}

  /** A golden case that has the parameters of a Base Residual Auction. */
  public record Case(String name, DeliveryYear year, Path parameters, @Nullable Path offers) {}

  public static Document of(RuleSet rules, List<Case> cases, List<String> warnings) {
    List<JsonObject> filings = JsonObject.listOf(FILING_COLUMNS, rules.files());
    Map<String, JsonObject> readings = new TreeMap<>();
    for (Provision provision : rules.provisions()) {
      if (provision.body() instanceof Body.Reading reading) {
        String name = provision.key().name();
        readings.put(
            name,
            new JsonObject()
                .put("name", name)
                .put("question", reading.question())
                .put("default", reading.defaultChoice())
                .put("choices", List.copyOf(new TreeSet<>(reading.choices().keySet()))));
      }
    }
    JsonObject data =
        new JsonObject()
            .put("warnings", warnings)
            .put("filings", filings)
            .put("readings", List.copyOf(readings.values()))
            .put("cases", cases.stream().map(OverviewReport::caseJson).toList());
    return new Document(
        "Filings",
        List.of(),
        data,
        List.of(
            new Section.Table<>(
                "filings",
                "By effective date",
                FILING_COLUMNS,
                rules.files(),
                Section.Visibility.MAIN)),
        true);
  }

  private static String status(Filing filing) {
    return filing.isPractice() ? "practice" : filing.status().name().toLowerCase(Locale.ROOT);
  }

  private static List<JsonObject> yearSpans(RuleFile file) {
    Map<List<Object>, JsonObject> spans = new LinkedHashMap<>();
    for (Provision provision : file.provisions()) {
      YearSpan span = provision.years();
      spans.putIfAbsent(
          List.of(span, provision.countsFrom()),
          new JsonObject()
              .put("first", span.first().startYear())
              .put("last", span.last() == null ? null : span.lastStartYear())
              .put("effective", Objects.toString(provision.sectionDate(), null)));
    }
    return List.copyOf(spans.values());
  }

  private static @Nullable String dateOrNull(LocalDate date) {
    return date.equals(LocalDate.MAX) ? null : date.toString();
  }

  private static @Nullable String lowerCase(@Nullable Enum<?> choice) {
    return choice == null ? null : choice.name().toLowerCase(Locale.ROOT);
  }

  private static JsonObject caseJson(Case goldenCase) {
    return new JsonObject()
        .put("name", goldenCase.name)
        .put("delivery_year", goldenCase.year.toString())
        .put("parameters", SourceText.fileName(goldenCase.parameters.toString()))
        .put(
            "offers",
            goldenCase.offers == null ? null : SourceText.fileName(goldenCase.offers.toString()));
  }
}
