package tariff.app;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import tariff.diagnostic.InvalidInputException;
import tariff.io.parameters.Parameters;
import tariff.rules.ast.Body;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.Rulebook;
import tariff.rules.ast.Subject;
import tariff.rules.contract.Outputs;
import tariff.rules.evaluation.Basis;
import tariff.rules.evaluation.Evaluator;
import tariff.rules.evaluation.Givens;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Slot;

/** Finds the values that a user gave to no effect. */
final class UnusedInputs {
  /** More values of one name than this share one warning. */
  private static final int MAX_LISTED = 3;

  private UnusedInputs() {}

  /**
   * Warnings for the values that were plainly meant to change this result, and did not: overrides,
   * values given in place of a formula, and an LDA's inputs that other areas use.
   */
  static List<String> inResult(Evaluator evaluator, Basis basis) {
    RulesInForce rules = evaluator.rules();
    Set<String> usedForAreas = new HashSet<>();
    basis.values().keySet().stream()
        .filter(slot -> slot.member().scope().equals(Subject.AREA))
        .forEach(slot -> usedForAreas.add(slot.name()));
    List<String> warnings = new ArrayList<>();
    evaluator
        .givens()
        .values()
        .forEach(
            (slot, given) -> {
              Provision provision =
                  rules.book().resolve(slot.member().scope(), slot.name()).orElseThrow();
              boolean meant =
                  Parameters.isSetting(given.at())
                      || provision.body() instanceof Body.Definition
                      || (evaluator.givens().isModelled(slot.member())
                          && !slot.member().equals(rules.geography().root())
                          && usedForAreas.contains(slot.name()));
              if (meant
                  && !given.at().equals(Givens.REPORTED)
                  && !evaluator.derived().containsKey(slot)) {
                warnings.add(warning(rules.path(slot), rules));
              }
            });
    return warnings;
  }

  /**
   * Warnings for the values of a parameters file that no command would read. One file serves
   * several commands, so a value that only another command reads is not among them.
   */
  static List<String> inFile(Evaluator evaluator, boolean baseAuction) {
    Givens givens = evaluator.givens();
    Set<Slot> unread = new LinkedHashSet<>();
    givens
        .values()
        .forEach(
            (slot, given) -> {
              // Only what was typed in a file has a line. Imports and results bring whole sets.
              boolean typed = given.at().line() > 0;
              boolean leftOut =
                  slot.member().scope().equals(Subject.AREA) && !givens.isModelled(slot.member());
              if (typed && !leftOut && !evaluator.derived().containsKey(slot)) {
                unread.add(slot);
              }
            });
    // A value that is read for each row of a list is in use, even while the list is empty.
    Evaluator probe = new Evaluator(givens.withBlankRows());
    for (Slot root : rootsOf(probe.givens(), baseAuction)) {
      if (unread.isEmpty()) {
        break;
      }
      try {
        probe.derive(root.member(), root.name());
      } catch (InvalidInputException ignored) {
        // The command that needs this value reports the fault.
      }
      unread.removeIf(slot -> probe.derived().containsKey(slot) || isReadInBlankRow(slot, probe));
    }
    RulesInForce rules = evaluator.rules();
    return grouped(
        Stream.concat(givens.ignored().stream(), unread.stream().map(rules::path)).toList(), rules);
  }

  /** A rule may read a column in some rows only. It reads every column of a row with no values. */
  private static boolean isReadInBlankRow(Slot slot, Evaluator probe) {
    List<Member> rows = probe.givens().rows(slot.member().scope());
    return !rows.isEmpty()
        && probe.derived().containsKey(new Slot(rows.get(rows.size() - 1), slot.name()));
  }

  /** Everything that the engine may ask of the rules for this kind of auction. */
  private static List<Slot> rootsOf(Givens givens, boolean baseAuction) {
    Rulebook book = givens.rules().book();
    Set<String> names = new HashSet<>(Outputs.OF_EVERY_AUCTION);
    if (!baseAuction) {
      names.addAll(Outputs.OF_INCREMENTAL_AUCTIONS);
    }
    for (Provision provision : book.provisions()) {
      String name = provision.subject().name();
      if (provision.body() instanceof Body.Limit) {
        names.addAll(baseAuction ? List.of(name) : List.of(name, Outputs.COMMITTED_PREFIX + name));
      } else if (provision.body() instanceof Body.Show show
          ? !baseAuction || !show.page().equals("incremental")
          : name.startsWith(Outputs.NEXT_PREFIX)) {
        names.add(name);
      }
    }
    List<Slot> roots = new ArrayList<>();
    for (String scope : book.geography().scopes().keySet()) {
      List<Member> members =
          scope.equals(Subject.AREA)
              ? givens.modelled()
              : Stream.concat(book.geography().members(scope).stream(), givens.rows(scope).stream())
                  .toList();
      for (Provision value : book.values(scope)) {
        String name = value.subject().name();
        members.stream()
            .filter(member -> names.contains(name) && isAskedOf(member, name, book.geography()))
            .forEach(member -> roots.add(new Slot(member, name)));
      }
    }
    return roots;
  }

  /** The outermost area imports nothing, and needs no reason to have a curve. */
  private static boolean isAskedOf(Member member, String name, Geography geography) {
    return !member.equals(geography.root())
        || !List.of(Outputs.IMPORT_LIMIT, Outputs.OWN_CURVE_REASON, Outputs.INCREMENTAL_RIGHTS)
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
