package tariff.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import tariff.model.DeliveryYear;
import tariff.report.document.JsonObject;
import tariff.report.document.NumberFormats;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Lineage;
import tariff.rules.selection.FilingFilter;

/** Says which filings and readings a result rests on. */
final class LineageReport {
  private LineageReport() {}

  static JsonObject fields(Lineage lineage, List<String> warnings) {
    JsonObject readings = new JsonObject();
    lineage.readings().forEach(readings::put);
    return asked(lineage.rules().year(), lineage.rules().selector().filter())
        .put("filings", dockets(lineage.filings()))
        .put("readings", readings)
        .put("notes", lineage.notes())
        .put("warnings", warnings);
  }

  static JsonObject asked(DeliveryYear year, FilingFilter filter) {
    return new JsonObject()
        .put("delivery_year", year.toString())
        .put("as_of", filter.asOf() == null ? null : filter.asOf().toString());
  }

  static List<String> lines(Lineage lineage) {
    List<String> lines = new ArrayList<>();
    lines.add(filings(lineage.filings(), lineage.rules().selector().filter()));
    if (!lineage.readings().isEmpty()) {
      lines.add(
          lineage.readings().entrySet().stream()
              .map(reading -> reading.getKey() + "=" + reading.getValue())
              .collect(joining(", ", "Readings: ", "")));
    }
    lineage.notes().forEach(note -> lines.add("Note on " + note));
    return lines;
  }

  /** The filings and readings of several results taken together. */
  static List<String> lines(List<Lineage> bases) {
    String readings =
        bases.stream()
            .flatMap(lineage -> lineage.readings().entrySet().stream())
            .map(reading -> reading.getKey() + "=" + reading.getValue())
            .distinct()
            .sorted()
            .collect(joining(", "));
    List<Filing> filings =
        bases.stream()
            .flatMap(lineage -> lineage.filings().stream())
            .distinct()
            .sorted(Filing.BY_RANK)
            .toList();
    return List.of(
        filings(filings, FilingFilter.ALL_ACCEPTED),
        "Readings: " + (readings.isEmpty() ? "none" : readings));
  }

  static String filings(List<Filing> filings, FilingFilter filter) {
    String asked = filter.describe().isEmpty() ? "" : " (" + filter.describe() + ")";
    return "Filings"
        + asked
        + ": "
        + (filings.isEmpty() ? "none" : String.join(", ", dockets(filings)));
  }

  static List<String> dockets(List<Filing> filings) {
    return filings.stream().map(Filing::docket).toList();
  }

  /** The values of every member that is not an area, under the parameters file's headings. */
  static JsonObject otherValues(Lineage lineage) {
    Geography geography = lineage.rules().geography();
    JsonObject sections =
        new JsonObject().put(ProvisionKey.REGION, values(lineage, geography.region()));
    geography
        .scopes()
        .forEach(
            (name, scope) -> {
              if (!name.equals(ProvisionKey.REGION)
                  && !name.equals(ProvisionKey.AREA)
                  && !scope.isList()) {
                sections.put(
                    scope.section(),
                    geography.members(name).stream()
                        .filter(member -> !lineage.valuesOf(member).isEmpty())
                        .map(m -> new JsonObject().put("name", m.name()).putAll(values(lineage, m)))
                        .toList());
              }
            });
    return sections;
  }

  /** A member's values, and which of them were given in place of a formula. */
  static JsonObject values(Lineage lineage, Member member) {
    JsonObject values = new JsonObject();
    List<String> given = new ArrayList<>();
    for (Derivation value : lineage.valuesOf(member)) {
      Object figure = NumberFormats.of(value.value());
      if (figure != null && !value.label().equals(EngineContract.OWN_CURVE_REASON)) {
        values.put(value.label(), figure);
      }
      if (Lineage.replacesFormula(value)) {
        given.add(value.label());
      }
    }
    return new JsonObject().put("values", values).put("given", given);
  }
}
