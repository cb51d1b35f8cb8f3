package tariff.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.SourceText;
import tariff.model.DeliveryYear;
import tariff.report.document.Document;
import tariff.report.document.JsonObject;
import tariff.report.document.Section;
import tariff.rules.ast.Body;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;

/** The filings against delivery years, with the readings and the cases that can be picked. */
public final class OverviewReport {
  private OverviewReport() {}

  /** A golden case that holds a base auction. */
  public record Case(String name, DeliveryYear year, Path parameters, @Nullable Path offers) {}

  public static Document of(RuleSet rules, List<Case> cases, List<String> warnings) {
    List<JsonObject> filings = rules.files().stream().map(OverviewReport::filing).toList();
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
            .put("cases", cases.stream().map(OverviewReport::goldenCase).toList());
    List<Section.Column> columns =
        Section.Column.of(
            "docket", "Filing", "title", "Title", "status", "Status", "effective", "Effective");
    return new Document(
        "Filings",
        List.of(),
        data,
        List.of(
            new Section.Table(
                "filings", "By effective date", columns, filings, Section.Visibility.MAIN)),
        true);
  }

  private static JsonObject filing(RuleFile file) {
    Filing filing = file.filing();
    List<JsonObject> spans =
        file.provisions().stream()
            .map(Provision::years)
            .distinct()
            .map(
                span ->
                    new JsonObject()
                        .put("first", span.first().startYear())
                        .put("last", span.last() == null ? null : span.lastStartYear()))
            .toList();
    return new JsonObject()
        .put("docket", filing.docket())
        .put("title", filing.title())
        .put(
            "status",
            filing.isPractice() ? "practice" : filing.status().name().toLowerCase(Locale.ROOT))
        .put("effective", filing.effective() == null ? null : filing.effective().toString())
        .put("file", SourceText.fileName(file.source().name()))
        .put("spans", spans);
  }

  private static JsonObject goldenCase(Case each) {
    return new JsonObject()
        .put("name", each.name)
        .put("delivery_year", each.year.toString())
        .put("parameters", SourceText.fileName(each.parameters.toString()))
        .put("offers", each.offers == null ? null : SourceText.fileName(each.offers.toString()));
  }
}
