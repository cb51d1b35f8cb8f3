package tariff.rules.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import tariff.rules.ast.Body;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;

/**
 * What a result rests on.
 *
 * @param values every named value of the delivery year that went into it
 * @param filings whose provisions were used, earliest first; practice is left out
 * @param readings the choice taken in each reading that was met
 * @param notes the filings' cautions, when the result was asked for as of a date
 */
public record Lineage(
    RulesInForce rules,
    Map<ValueKey, Derivation> values,
    Set<Provision> provisions,
    List<Filing> filings,
    SortedMap<String, String> readings,
    List<String> notes,
    List<String> warnings) {

  public static Lineage of(List<Derivation> roots, RulesInForce rules) {
    Map<ValueKey, Derivation> values = new LinkedHashMap<>();
    Set<Provision> provisions = new LinkedHashSet<>();
    SortedMap<String, String> readings = new TreeMap<>();
    Map<String, Set<String>> warned = new LinkedHashMap<>();
    for (Derivation node : Derivation.flatten(roots, each -> each.value().isKnown())) {
      if (node.provision() != null && !replacesFormula(node)) {
        provisions.add(node.provision());
      }
      if (node.isNamed() && node.year().equals(rules.year())) {
        values.put(node.valueKey(), node);
      } else if (node.origin() == Derivation.Origin.READING) {
        readings.put(node.label(), node.value().toString());
      } else if (node.origin() == Derivation.Origin.WARNING) {
        warned
            .computeIfAbsent(node.value().toString(), unused -> new LinkedHashSet<>())
            .add(node.member().toString());
      }
    }
    List<Filing> used =
        provisions.stream().map(Provision::filing).distinct().sorted(Filing.BY_RANK).toList();
    List<String> notes = rules.selector().filter().asOf() == null ? List.of() : notesOf(used);
    List<String> warnings = new ArrayList<>();
    warned.forEach((text, members) -> warnings.add(String.join(", ", members) + ": " + text));
    List<Filing> filings = used.stream().filter(filing -> !filing.isPractice()).toList();
    return new Lineage(rules, values, provisions, filings, readings, notes, warnings);
  }

  public static List<String> notesOf(List<Filing> filings) {
    return filings.stream()
        .flatMap(each -> each.notes().stream().map(note -> each.docket() + ": " + note))
        .toList();
  }

  /** Whether a value was given where a rule would have computed it. */
  public static boolean replacesFormula(Derivation node) {
    Provision provision = node.provision();
    return node.origin() == Derivation.Origin.GIVEN
        && provision != null
        && provision.body() instanceof Body.Definition;
  }

  /** One member's values, by name. */
  public List<Derivation> valuesOf(Member member) {
    return values.values().stream()
        .filter(value -> value.member().equals(member))
        .sorted(Comparator.comparing(Derivation::label))
        .toList();
  }
}
