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
 * Everything that a result depends on: its values, provisions, filings and readings, and the
 * warnings that the rules raised in computing it.
 *
 * @param values every named value of the delivery year that was used
 * @param provisions the provisions that were used, except formulas that an input overrode
 * @param filings the filings of those provisions, earliest first; files of operator practice are
 *     left out
 * @param readings the choice made for each reading that was evaluated
 * @param notes the notes of the filings used; empty unless the rules were selected as of a date
 * @param warnings the rules' warnings, each prefixed with the members that it applies to
 */
public record Lineage(
    RulesInForce rules,
    Map<ValueKey, Derivation> values,
    Set<Provision> provisions,
    List<Filing> filings,
    SortedMap<String, String> readings,
    List<String> notes,
    List<String> warnings) {

  /** Collects the lineage of some derivations, skipping any whose value is unknown. */
  public static Lineage of(List<Derivation> roots, RulesInForce rules) {
    Map<ValueKey, Derivation> values = new LinkedHashMap<>();
    Set<Provision> provisions = new LinkedHashSet<>();
    SortedMap<String, String> readings = new TreeMap<>();
    Map<String, Set<String>> membersByWarning = new LinkedHashMap<>();
    for (Derivation node : Derivation.flatten(roots, each -> each.value().isKnown())) {
      if (node.provision() != null && !replacesFormula(node)) {
        provisions.add(node.provision());
      }
      if (node.isNamed() && node.year().equals(rules.year())) {
        values.put(node.valueKey(), node);
      } else if (node.origin() == Derivation.Origin.READING) {
        readings.put(node.label(), node.value().toString());
      } else if (node.origin() == Derivation.Origin.WARNING) {
        membersByWarning
            .computeIfAbsent(node.value().toString(), unused -> new LinkedHashSet<>())
            .add(node.member().toString());
      }
    }
    List<Filing> used =
        provisions.stream().map(Provision::filing).distinct().sorted(Filing.BY_RANK).toList();
    List<String> notes = rules.selector().filter().asOf() == null ? List.of() : notesOf(used);
    List<String> warnings = new ArrayList<>();
    membersByWarning.forEach(
        (text, members) -> warnings.add(String.join(", ", members) + ": " + text));
    List<Filing> filings = used.stream().filter(filing -> !filing.isPractice()).toList();
    return new Lineage(rules, values, provisions, filings, readings, notes, warnings);
  }

  /** Returns the filings' notes, each prefixed with its docket. */
  public static List<String> notesOf(List<Filing> filings) {
    return filings.stream()
        .flatMap(each -> each.cautions().stream().map(note -> each.docket() + ": " + note))
        .toList();
  }

  /** Whether a value was given where a rule would have computed it. */
  public static boolean replacesFormula(Derivation node) {
    Provision provision = node.provision();
    return node.origin() == Derivation.Origin.GIVEN
        && provision != null
        && provision.body() instanceof Body.Definition;
  }

  /** Returns one member's values, sorted by name. */
  public List<Derivation> valuesOf(Member member) {
    return values.values().stream()
        .filter(value -> value.member().equals(member))
        .sorted(Comparator.comparing(Derivation::label))
        .toList();
  }
}
