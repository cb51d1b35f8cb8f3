package tariff.app;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tariff.diagnostic.InvalidInputException;
import tariff.io.parameters.ParametersFile;
import tariff.rules.ast.Body;
import tariff.rules.ast.Dependencies;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.ContractEntry;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Evaluator;
import tariff.rules.evaluation.InputValues;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.ValueKey;

/**
 * Finds the values that a user gave and that no rule reads, so that a misplaced input does not go
 * unnoticed.
 */
final class UnusedInputs {
  /** If more values than this have one name, they share one warning. */
  private static final int MAX_LISTED = 3;

  private UnusedInputs() {}

  /**
   * Returns warnings for the values that were plainly meant to change this result and did not.
   * Those are overrides, values given in place of a formula, and inputs of an LDA that other areas
   * use.
   */
  static List<String> inResult(RuleQuery query, Lineage lineage) {
    RulesInForce rules = query.rules();
    Set<String> usedForAreas = new HashSet<>();
    lineage.values().keySet().stream()
        .filter(valueKey -> valueKey.member().scope().equals(ProvisionKey.AREA))
        .forEach(valueKey -> usedForAreas.add(valueKey.name()));
    List<String> warnings = new ArrayList<>();
    query
        .inputs()
        .values()
        .forEach(
            (valueKey, given) -> {
              Provision provision =
                  rules
                      .provisionIndex()
                      .resolve(valueKey.member().scope(), valueKey.name())
                      .orElseThrow();
              boolean meant =
                  ParametersFile.isSetting(given.location())
                      || provision.body() instanceof Body.Definition
                      || (query.inputs().isModelled(valueKey.member())
                          && !valueKey.member().equals(rules.geography().root())
                          && usedForAreas.contains(valueKey.name()));
              if (meant
                  && !given.location().equals(InputValues.ENGINE_SUPPLIED)
                  && !query.wasRead(valueKey)) {
                warnings.add(warning(rules.parameterPath(valueKey), rules));
              }
            });
    return warnings;
  }

  /**
   * Returns warnings for the values of a parameters file that no command would read. One file
   * serves several commands, so a value that only another command reads gives no warning.
   */
  static List<String> inFile(RuleQuery query, boolean baseAuction) {
    InputValues inputs = query.inputs();
    Set<ValueKey> unread = new LinkedHashSet<>();
    inputs
        .values()
        .forEach(
            (valueKey, given) -> {
              // Only what was typed in a file has a line. Imports and results bring whole sets.
              boolean typed = given.location().line() > 0;
              boolean leftOut =
                  valueKey.member().scope().equals(ProvisionKey.AREA)
                      && !inputs.isModelled(valueKey.member());
              if (typed && !leftOut && !query.wasRead(valueKey)) {
                unread.add(valueKey);
              }
            });
    ProvisionIndex index = query.rules().provisionIndex();
    // The rules on offers and charges cannot be tried before an auction.
    Set<Provision> readInSettling = Dependencies.reachableFrom(index.replacements(), index);
    unread.removeIf(
        key ->
            index
                .resolve(key.member().scope(), key.name())
                .filter(each -> readInSettling.contains(each) || each.filing().isBuiltIn())
                .isPresent());
    // A value that is read for each row of a list is in use, even while the list is empty.
    Evaluator probe = new Evaluator(inputs.withBlankRows());
    for (ValueKey root : likelyReadersFirst(rootsOf(probe.inputs(), baseAuction), unread, index)) {
      if (unread.isEmpty()) {
        break;
      }
      try {
        probe.derive(root.member(), root.name());
      } catch (InvalidInputException ignored) {
        // The command that needs this value reports the fault.
      }
      unread.removeIf(
          valueKey ->
              probe.derivedValues().containsKey(valueKey) || isReadInBlankRow(valueKey, probe));
    }
    RulesInForce rules = query.rules();
    return grouped(
        Stream.concat(inputs.ignoredPaths().stream(), unread.stream().map(rules::parameterPath))
            .toList(),
        rules);
  }

  /** A rule may read a column in some rows only. It reads every column of a row with no values. */
  /**
   * The search ends once every value is read, so the roots whose formulas name one of them are
   * tried first, beginning with those of the outermost area.
   */
  private static List<ValueKey> likelyReadersFirst(
      List<ValueKey> roots, Set<ValueKey> unread, ProvisionIndex index) {
    Set<String> names = unread.stream().map(ValueKey::name).collect(Collectors.toSet());
    Map<Provision, Boolean> isLikely = new HashMap<>();
    Predicate<ValueKey> mayRead =
        root ->
            isLikely.computeIfAbsent(
                index.resolve(root.member().scope(), root.name()).orElseThrow(),
                provision ->
                    Dependencies.reachableFrom(List.of(provision), index).stream()
                        .anyMatch(each -> names.contains(each.key().name())));
    Member outermost = index.geography().root();
    return roots.stream()
        .sorted(
            Comparator.comparingInt(
                root -> !mayRead.test(root) ? 2 : root.member().equals(outermost) ? 0 : 1))
        .toList();
  }

  private static boolean isReadInBlankRow(ValueKey valueKey, Evaluator probe) {
    List<Member> rows = probe.inputs().rows(valueKey.member().scope());
    return !rows.isEmpty()
        && probe
            .derivedValues()
            .containsKey(new ValueKey(rows.get(rows.size() - 1), valueKey.name()));
  }

  /** Returns every value that the engine may ask of the rules for this kind of auction. */
  private static List<ValueKey> rootsOf(InputValues inputs, boolean baseAuction) {
    ProvisionIndex provisionIndex = inputs.rules().provisionIndex();
    Set<String> names = new HashSet<>(EngineContract.namesOf(ContractEntry.Feature.AUCTION));
    if (!baseAuction) {
      names.addAll(EngineContract.namesOf(ContractEntry.Feature.INCREMENTAL));
    }
    for (Provision provision : provisionIndex.provisions()) {
      String name = provision.key().name();
      if (provision.body() instanceof Body.Limit) {
        names.addAll(
            baseAuction ? List.of(name) : List.of(name, EngineContract.COMMITTED_PREFIX + name));
      } else if (provision.body() instanceof Body.Show show
          ? !baseAuction || !show.page().equals("incremental")
          : name.startsWith(EngineContract.NEXT_PREFIX)) {
        names.add(name);
      }
    }
    List<ValueKey> roots = new ArrayList<>();
    for (String scope : provisionIndex.geography().scopes().keySet()) {
      List<Member> members =
          scope.equals(ProvisionKey.AREA)
              ? inputs.modelledAreas()
              : Stream.concat(
                      provisionIndex.geography().members(scope).stream(),
                      inputs.rows(scope).stream())
                  .toList();
      for (Provision value : provisionIndex.values(scope)) {
        String name = value.key().name();
        members.stream()
            .filter(
                member ->
                    names.contains(name) && isAskedOf(member, name, provisionIndex.geography()))
            .forEach(member -> roots.add(new ValueKey(member, name)));
      }
    }
    return roots;
  }

  /** The outermost area imports nothing, and needs no reason to have a curve. */
  private static boolean isAskedOf(Member member, String name, Geography geography) {
    return !member.equals(geography.root())
        || !List.of(
                EngineContract.IMPORT_LIMIT,
                EngineContract.OWN_CURVE_REASON,
                EngineContract.INCREMENTAL_RIGHTS)
            .contains(name);
  }

  private static List<String> grouped(List<String> paths, RulesInForce rules) {
    Map<String, List<String>> byName = new LinkedHashMap<>();
    paths.forEach(
        path ->
            byName
                .computeIfAbsent(path.replaceFirst("\\..*\\.", "."), unused -> new ArrayList<>())
                .add(path));
    List<String> warnings = new ArrayList<>();
    for (List<String> alike : byName.values()) {
      if (alike.size() > MAX_LISTED) {
        warnings.add(
            "%s and %s more like it change nothing: no rule for %s uses them here."
                .formatted(alike.get(0), alike.size() - 1, rules.year()));
      } else {
        alike.forEach(path -> warnings.add(warning(path, rules)));
      }
    }
    return warnings;
  }

  private static String warning(String path, RulesInForce rules) {
    return path + " changes nothing: no rule for " + rules.year() + " uses it here.";
  }
}
