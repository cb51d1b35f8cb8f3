package tariff.app.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tariff.app.AuctionContext;
import tariff.app.RunContext;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.diagnostic.UserOption;
import tariff.report.ExplainReport;
import tariff.report.document.Document;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.ValueKey;
import tariff.util.NameMatcher;

/** Finds the value that a user names and derives it, for the {@code explain} command. */
public final class ExplainJob {
  private ExplainJob() {}

  public static Document run(RunContext run, Path parameters, String name, @Nullable String area) {
    Traced<Derivation> derived = derive(run, parameters, name, area);
    return ExplainReport.of(derived.value(), derived.lineage().rules(), run.warnings());
  }

  /**
   * Derives one value.
   *
   * @param name a value's name, or its path in a parameters file
   * @param area null for the root
   */
  public static Traced<Derivation> derive(
      RunContext run, Path parametersFile, String name, @Nullable String area) {
    AuctionContext context = AuctionContext.read(run, parametersFile);
    RuleQuery query = context.query().withAnyName();
    RulesInForce rules = query.rules();
    Geography geography = rules.geography();
    Member asker =
        area == null
            ? geography.root()
            : InvalidInputException.locate(
                run.names().at(UserOption.AREA, area),
                () -> geography.require(ProvisionKey.AREA, area));
    ValueKey valueKey =
        InvalidInputException.locate(Location.of(name), () -> resolveName(rules, asker, name));
    if (area != null && name.contains(".") && !valueKey.member().equals(asker)) {
      run.warn(
          "The area %s is not used, since %s says whose value it is."
              .formatted(asker.name(), name));
    }
    query.requireInputs(List.of(valueKey.member()), List.of(valueKey.name()));
    Derivation derivation = query.peek(valueKey.member(), valueKey.name());
    Lineage lineage = Lineage.of(List.of(derivation), rules);
    run.recordLineage(lineage);
    run.warnOfUnusedInputs(context.parameters(), List.of(query));
    return new Traced<>(derivation, lineage);
  }

  private static ValueKey resolveName(RulesInForce rules, Member area, String name) {
    Geography geography = rules.geography();
    List<String> path = List.of(name.split("\\.", -1));
    String last = path.get(path.size() - 1);
    if (path.size() > 1) {
      String scope =
          geography
              .scopeOfSection(path.get(0))
              .orElseThrow(
                  () ->
                      new InvalidValueException(
                          "Unknown heading."
                              + NameMatcher.suggestionOrChoices(
                                  path.get(0), geography.sections())));
      Member member =
          scope.equals(ProvisionKey.REGION)
              ? geography.region()
              : geography.require(scope, path.get(1));
      return new ValueKey(member, rules.requireValue(scope, last).key().name());
    }
    // If only zones or groups of zones have this value, it means that of the one the area lies in.
    for (String scope : geography.scopes().keySet()) {
      Optional<Provision> value = rules.findValue(scope, last);
      List<Member> members = geography.members(scope).stream().filter(area::overlaps).toList();
      if (rules.findValue(ProvisionKey.AREA, last).isPresent()
          || value.isEmpty()
          || members.isEmpty()) {
        continue;
      }
      ValueKey valueKey = new ValueKey(members.get(0), value.get().key().name());
      if (members.size() > 1) {
        throw new InvalidValueException(
            "Each "
                + scope
                + " has its own. Name one, like "
                + rules.parameterPath(valueKey)
                + ".");
      }
      return valueKey;
    }
    return new ValueKey(area, rules.requireValue(ProvisionKey.AREA, last).key().name());
  }
}
