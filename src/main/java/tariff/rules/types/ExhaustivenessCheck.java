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

/** Finds the members that a table leaves out, and the choices that a use of a reading does. */
final class ExhaustivenessCheck {
  private ExhaustivenessCheck() {}

  static List<Diagnostic> ofRows(Expr.Table table, String scope, ProvisionIndex provisionIndex) {
    List<Diagnostic> faults = new ArrayList<>();
    Map<Member, Location> covered = new HashMap<>();
    Geography geography = provisionIndex.geography();
    for (Expr.Row row : table.rows()) {
      for (Body.NameReference label : row.members()) {
        Member member = geography.member(scope, label.name()).orElse(null);
        Location first = member == null ? null : covered.putIfAbsent(member, label.location());
        if (member == null) {
          faults.add(
              new Diagnostic(
                  label.location(), geography.unknownMemberMessage(scope, label.name())));
        } else if (first != null) {
          faults.add(
              new Diagnostic(
                      label.location(), "The table has two rows for " + member + ". Delete one.")
                  .withNote(first, "The other is here."));
        }
      }
    }
    String left =
        geography.members(scope).stream()
            .filter(member -> !covered.containsKey(member))
            .map(Member::name)
            .collect(joining(", "));
    if (table.otherwise() == null && (!left.isEmpty() || covered.isEmpty())) {
      faults.add(
          new Diagnostic(
              table.location(),
              "The table has no row for %s %s. Restate it with that row, or with 'otherwise:'."
                  .formatted(scope, left)));
    }
    return faults;
  }

  static List<Diagnostic> ofChoices(Expr.ByReading use, ProvisionIndex provisionIndex) {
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
