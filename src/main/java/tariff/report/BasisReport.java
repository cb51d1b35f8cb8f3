package tariff.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import tariff.model.DeliveryYear;
import tariff.report.document.Fields;
import tariff.report.document.Figures;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Subject;
import tariff.rules.contract.Outputs;
import tariff.rules.evaluation.Basis;
import tariff.rules.evaluation.Derivation;
import tariff.rules.selection.Query;

/** Says which filings and readings a result rests on. */
final class BasisReport {
  private BasisReport() {}

  static Fields fields(Basis basis, List<String> warnings) {
    Fields readings = new Fields();
    basis.readings().forEach(readings::put);
    return asked(basis.rules().year(), basis.rules().selector().query())
        .put("filings", dockets(basis.filings()))
        .put("readings", readings)
        .put("notes", basis.notes())
        .put("warnings", warnings);
  }

  static Fields asked(DeliveryYear year, Query query) {
    return new Fields()
        .put("delivery_year", year.toString())
        .put("as_of", query.asOf() == null ? null : query.asOf().toString());
  }

  static List<String> lines(Basis basis) {
    List<String> lines = new ArrayList<>();
    lines.add(filings(basis.filings(), basis.rules().selector().query()));
    if (!basis.readings().isEmpty()) {
      lines.add(
          basis.readings().entrySet().stream()
              .map(reading -> reading.getKey() + "=" + reading.getValue())
              .collect(joining(", ", "Readings: ", "")));
    }
    basis.notes().forEach(note -> lines.add("Note on " + note));
    return lines;
  }

  /** The filings and readings of several results taken together. */
  static List<String> lines(List<Basis> bases) {
    String readings =
        bases.stream()
            .flatMap(basis -> basis.readings().entrySet().stream())
            .map(reading -> reading.getKey() + "=" + reading.getValue())
            .distinct()
            .sorted()
            .collect(joining(", "));
    List<Filing> filings =
        bases.stream()
            .flatMap(basis -> basis.filings().stream())
            .distinct()
            .sorted(Filing.BY_RANK)
            .toList();
    return List.of(
        filings(filings, Query.ACCEPTED), "Readings: " + (readings.isEmpty() ? "none" : readings));
  }

  static String filings(List<Filing> filings, Query query) {
    String asked = query.words().isEmpty() ? "" : " (" + query.words() + ")";
    return "Filings"
        + asked
        + ": "
        + (filings.isEmpty() ? "none" : String.join(", ", dockets(filings)));
  }

  static List<String> dockets(List<Filing> filings) {
    return filings.stream().map(Filing::docket).toList();
  }

  /** The values of every member that is not an area, under the parameters file's headings. */
  static Fields otherValues(Basis basis) {
    Geography geography = basis.rules().geography();
    Fields sections = new Fields().put(Subject.REGION, values(basis, geography.region()));
    geography
        .scopes()
        .forEach(
            (name, scope) -> {
              if (!name.equals(Subject.REGION) && !name.equals(Subject.AREA) && !scope.list()) {
                sections.put(
                    scope.section(),
                    geography.members(name).stream()
                        .filter(member -> !basis.valuesOf(member).isEmpty())
                        .map(m -> new Fields().put("name", m.name()).putAll(values(basis, m)))
                        .toList());
              }
            });
    return sections;
  }

  /** A member's values, and which of them were given in place of a formula. */
  static Fields values(Basis basis, Member member) {
    Fields values = new Fields();
    List<String> given = new ArrayList<>();
    for (Derivation value : basis.valuesOf(member)) {
      Object figure = Figures.of(value.value());
      if (figure != null && !value.label().equals(Outputs.OWN_CURVE_REASON)) {
        values.put(value.label(), figure);
      }
      if (Basis.replacesFormula(value)) {
        given.add(value.label());
      }
    }
    return new Fields().put("values", values).put("given", given);
  }
}
