package tariff;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tariff.app.RunContext;
import tariff.rules.ast.Filing;
import tariff.rules.evaluation.Lineage;

/**
 * What a result depends on, and what its user should be told.
 *
 * @param deliveryYear such as {@code 2028/2029}
 * @param filings the dockets whose provisions were used, earliest first
 * @param readings the choice that was taken in each open question of the tariff, by its name
 * @param notes the filings' cautions, when the result was asked for as of a date
 * @param warnings about the inputs; a caller should show these to its user
 */
public record Provenance(
    String deliveryYear,
    List<String> filings,
    Map<String, String> readings,
    List<String> notes,
    List<String> warnings) {

  public Provenance {
    filings = List.copyOf(filings);
    readings = Collections.unmodifiableMap(new TreeMap<>(readings));
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  static Provenance of(Lineage lineage, RunContext run) {
    return new Provenance(
        lineage.rules().year().toString(),
        lineage.filings().stream().map(Filing::docket).toList(),
        lineage.readings(),
        lineage.notes(),
        run.warnings());
  }
}
