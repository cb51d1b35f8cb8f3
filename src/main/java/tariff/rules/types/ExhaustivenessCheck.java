package tariff.rules.types;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.Location;
import tariff.rules.ast.Body;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.util.NameMatcher;

/**
 * Checks that a table has a row for every member of its scope, and that a formula which depends on
 * a reading has a branch for every choice.
 */
final class ExhaustivenessCheck {
  private ExhaustivenessCheck() {}

  /** Returns errors for the table's unknown, repeated and missing members. */
  static List<Diagnostic> checkRows(Expr.Table table, String scope, ProvisionIndex provisionIndex) {
    List<Diagnostic> errors = new ArrayList<>();
    Map<Member, Location> covered = new HashMap<>();
    Geography geography = provisionIndex.geography();
    for (Expr.Row row : table.rows()) {
      for (Body.NameReference reference : row.members()) {
        Member member = geography.member(scope, reference.name()).orElse(null);
        Location first = member == null ? null : covered.putIfAbsent(member, reference.location());
        if (member == null) {
          errors.add(
              new Diagnostic(
                  reference.location(), geography.unknownMemberMessage(scope, reference.name())));
        } else if (first != null) {
          errors.add(
              new Diagnostic(
                      reference.location(),
                      "The table has two rows for " + member + ". Delete one.")
                  .withNote(first, "The other is here."));
        }
      }
    }
    String missing =
        geography.members(scope).stream()
            .filter(member -> !covered.containsKey(member))
            .map(Member::name)
            .collect(joining(", "));
    if (table.otherwise() == null && (!missing.isEmpty() || covered.isEmpty())) {
      errors.add(
          new Diagnostic(
              table.location(),
              "The table has no row for %s %s. Restate it with that row, or with 'otherwise:'."
                  .formatted(scope, missing)));
    }
    return errors;
  }

  /**
   * Returns an error if the reading is not declared, or if the branches differ from its choices.
   */
  static List<Diagnostic> checkChoices(Expr.ByReading use, ProvisionIndex provisionIndex) {
    Body declared =
        provisionIndex
            .provision(ProvisionKey.reading(use.reading()))
            .map(Provision::body)
            .orElse(null);
    if (!(declared instanceof Body.Reading reading)) {
      List<String> known =
          provisionIndex.provisions().stream()
              .filter(provision -> provision.body() instanceof Body.Reading)
              .map(provision -> provision.key().name())
              .toList();
      String message = "No reading '" + use.reading() + "' is declared.";
      return List.of(
          new Diagnostic(
              use.location(), message + NameMatcher.suggestionOrChoices(use.reading(), known)));
    }
    if (reading.choices().keySet().equals(use.branches().keySet())) {
      return List.of();
    }
    return List.of(
        new Diagnostic(
            use.location(),
            "Give one formula for each choice of this reading, and no other: %s."
                .formatted(String.join(", ", reading.choices().keySet()))));
  }
}
