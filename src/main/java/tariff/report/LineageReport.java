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

/**
 * Builds the parts that most results share: the header lines and JSON fields that name the filings
 * and readings used, and the rule values that were computed.
 */
final class LineageReport {
  private LineageReport() {}

  /** Returns the fields with which a result's JSON begins. */
  static JsonObject toJson(Lineage lineage, List<String> warnings) {
    JsonObject readings = new JsonObject();
    lineage.readings().forEach(readings::put);
    return yearAndAsOf(lineage.rules().year(), lineage.rules().selector().filter())
        .put("filings", dockets(lineage.filings()))
        .put("readings", readings)
        .put("notes", lineage.notes())
        .put("warnings", warnings);
  }

  static JsonObject yearAndAsOf(DeliveryYear year, FilingFilter filter) {
    return new JsonObject()
        .put("delivery_year", year.toString())
        .put("as_of", filter.asOf() == null ? null : filter.asOf().toString());
  }

  static List<String> headerLines(Lineage lineage) {
    List<String> lines = new ArrayList<>();
    lines.add(filingsLine(lineage.filings(), lineage.rules().selector().filter()));
    if (!lineage.readings().isEmpty()) {
      lines.add(
          lineage.readings().entrySet().stream()
              .map(reading -> reading.getKey() + "=" + reading.getValue())
              .collect(joining(", ", "Readings: ", "")));
    }
    lineage.notes().forEach(note -> lines.add("Note on " + note));
    return lines;
  }

  /** Returns header lines that list the filings and readings of several results together. */
  static List<String> headerLines(List<Lineage> lineages) {
    return headerLines(lineages, FilingFilter.ALL_ACCEPTED);
  }

  /** Does as {@link #headerLines(List)}, and names the filings that the user added or left out. */
  static List<String> headerLines(List<Lineage> lineages, FilingFilter filter) {
    String readings =
        lineages.stream()
            .flatMap(lineage -> lineage.readings().entrySet().stream())
            .map(reading -> reading.getKey() + "=" + reading.getValue())
            .distinct()
            .sorted()
            .collect(joining(", "));
    List<Filing> filings =
        lineages.stream()
            .flatMap(lineage -> lineage.filings().stream())
            .distinct()
            .sorted(Filing.BY_RANK)
            .toList();
    return List.of(
        filingsLine(filings, filter), "Readings: " + (readings.isEmpty() ? "none" : readings));
  }

  static String filingsLine(List<Filing> filings, FilingFilter filter) {
    String filterNote = filter.describe().isEmpty() ? "" : " (" + filter.describe() + ")";
    return "Filings"
        + filterNote
        + ": "
        + (filings.isEmpty() ? "none" : String.join(", ", dockets(filings)));
  }

  static List<String> dockets(List<Filing> filings) {
    return filings.stream().map(Filing::docket).toList();
  }

  /**
   * Returns the values of the region and of other members that are not areas, such as zones,
   * grouped under the section names of the parameters file. Scopes that are lists of rows are left
   * out.
   */
  static JsonObject nonAreaValues(Lineage lineage) {
    Geography geography = lineage.rules().geography();
    JsonObject sections =
        new JsonObject().put(ProvisionKey.REGION, memberValues(lineage, geography.region()));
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
                        .map(
                            member ->
                                new JsonObject()
                                    .put("name", member.name())
                                    .putAll(memberValues(lineage, member)))
                        .toList());
              }
            });
    return sections;
  }

  /** Returns a member's values, and the names of those that the user gave in place of a formula. */
  static JsonObject memberValues(Lineage lineage, Member member) {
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
