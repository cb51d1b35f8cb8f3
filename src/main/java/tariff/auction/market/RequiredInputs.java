package tariff.auction.market;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tariff.diagnostic.Location;
import tariff.rules.ast.Body;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.contract.EngineContract;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Evaluator;
import tariff.rules.evaluation.InputValues;
import tariff.rules.evaluation.MissingInputs;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.ValueKey;

/** The inputs that a year's rules ask for, found by evaluating them with none given. */
public final class RequiredInputs {
  private final RulesInForce rules;
  private final Map<ValueKey, RequiredInput> found = new LinkedHashMap<>();
  private final List<Member> rows = new ArrayList<>();

  /** One input, and when it is needed. */
  public record RequiredInput(Provision provision, boolean required, String remark) {}

  private RequiredInputs(RulesInForce rules) {
    this.rules = rules;
  }

  public static RequiredInputs of(RulesInForce rules) {
    RequiredInputs needs = new RequiredInputs(rules);
    Geography geography = rules.geography();
    List<Member> areas = geography.members(ProvisionKey.AREA);
    Evaluator bare = new Evaluator(new InputValues(rules, Location.of("--template")));
    needs.add(DemandCurves.requiredValues(bare, List.of(geography.root())), true, "");
    needs.add(DemandCurves.requiredValues(bare, areas), true, "for the areas that you list");

    InputValues listed = new InputValues(rules, Location.of("--template"));
    geography
        .scopes()
        .forEach(
            (name, scope) -> {
              if (scope.isList()) {
                needs.rows.add(listed.addRow(name, geography.root()));
              }
            });
    Evaluator withRows = new Evaluator(listed);
    String lists = needs.rows.stream().map(Member::scope).collect(joining(" or "));
    needs.add(DemandCurves.requiredValues(withRows, areas), false, "with " + lists);
    for (Member area : areas.subList(1, areas.size())) {
      if (withRows.defines(area, EngineContract.OWN_CURVE_REASON)) {
        withRows.derive(area, EngineContract.OWN_CURVE_REASON);
      }
    }
    for (Provision provision : rules.provisionIndex().provisions()) {
      ProvisionKey key = provision.key();
      if (provision.body() instanceof Body.Limit
          || key.equals(ProvisionKey.value(key.scope(), EngineContract.PEAK_LOAD))) {
        geography.members(key.scope()).forEach(member -> withRows.derive(member, key.name()));
      }
    }
    withRows.derivedValues().values().forEach(needs::addOptional);
    return needs;
  }

  private void add(List<Derivation> roots, boolean required, String when) {
    for (MissingInputs.MissingInput want : MissingInputs.find(roots, rules.year())) {
      Derivation missing = want.missing();
      String remark =
          missing.member().scope().equals(ProvisionKey.AREA) || rows.contains(missing.member())
              ? ""
              : when;
      // Where a value is made of inputs alone, giving it is the shorter way.
      Derivation user = want.neededFor().stream().findFirst().orElse(missing);
      if (user.parts().size() > 1
          && user.parts().stream().allMatch(part -> part.origin() == Derivation.Origin.MISSING)) {
        remark = "or give " + user.label();
      }
      found.putIfAbsent(
          missing.valueKey(),
          new RequiredInput(requireNonNull(missing.provision()), required, remark));
    }
  }

  private void addOptional(Derivation value) {
    Provision provision = requireNonNull(value.provision());
    if (provision.body() instanceof Body.Input) {
      String remark = value.value().isKnown() ? value.value() + " if absent" : "optional";
      found.putIfAbsent(value.valueKey(), new RequiredInput(provision, false, remark));
    }
  }

  public List<RequiredInput> of(Member member) {
    return found.keySet().stream()
        .filter(valueKey -> valueKey.member().equals(member))
        .map(found::get)
        .toList();
  }

  /** One stand-in row of each list. */
  public List<Member> rows() {
    return rows;
  }
}
