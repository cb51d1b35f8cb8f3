package tariff.app.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tariff.app.Run;
import tariff.app.Sitting;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.report.ExplainReport;
import tariff.report.document.Document;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.Subject;
import tariff.rules.evaluation.Basis;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Evaluator;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Slot;
import tariff.util.NameMatcher;

/** How one value is derived. */
public final class ExplainJob {
  private ExplainJob() {}

  /**
   * Explains one value.
   *
   * @param name a value's name, or its path as {@code --set} takes it
   * @param area null for the root
   */
  public static Document run(Run run, Path parametersFile, String name, @Nullable String area) {
    Sitting sitting = Sitting.of(run, run.selector(), run.parameters(parametersFile));
    Evaluator evaluator = sitting.evaluator();
    RulesInForce rules = evaluator.rules();
    Geography geography = rules.geography();
    Member context =
        area == null
            ? geography.root()
            : InvalidInputException.locate(
                Location.of("--area " + area), () -> geography.require(Subject.AREA, area));
    Slot slot = InvalidInputException.locate(Location.of(name), () -> slot(rules, context, name));
    Derivation derivation = evaluator.require(slot.member(), slot.name());
    run.restsOn(Basis.of(List.of(derivation), rules));
    sitting.warnOfUnusedInputs();
    return ExplainReport.of(derivation, rules, run.warnings());
  }

  private static Slot slot(RulesInForce rules, Member area, String name) {
    Geography geography = rules.geography();
    List<String> path = List.of(name.split("\\.", -1));
    String last = path.get(path.size() - 1);
    if (path.size() > 1) {
      String scope =
          geography
              .scopeUnder(path.get(0))
              .orElseThrow(
                  () ->
                      new InvalidValueException(
                          "Unknown heading."
                              + NameMatcher.suggestionOrChoices(
                                  path.get(0), geography.sections())));
      Member member =
          scope.equals(Subject.REGION) ? geography.region() : geography.require(scope, path.get(1));
      return new Slot(member, rules.valueNamed(scope, last).subject().name());
    }
    // A name that only zones or their groups have means the one that the area lies in.
    for (String scope : geography.scopes().keySet()) {
      Optional<Provision> value = rules.findValue(scope, last);
      List<Member> members = geography.members(scope).stream().filter(area::overlaps).toList();
      if (rules.findValue(Subject.AREA, last).isPresent() || value.isEmpty() || members.isEmpty()) {
        continue;
      }
      Slot slot = new Slot(members.get(0), value.get().subject().name());
      if (members.size() > 1) {
        throw new InvalidValueException(
            "Each " + scope + " has its own. Name one, like " + rules.path(slot) + ".");
      }
      return slot;
    }
    return new Slot(area, rules.valueNamed(Subject.AREA, last).subject().name());
  }
}
