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
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.ValueKey;

/**
 * Lists the inputs that a year's rules need, for the template of a parameters file. It finds them
 * by evaluating the rules with no input given, and noting each one that is missed.
 */
public final class RequiredInputs {
  private final RulesInForce rules;
  private final Map<ValueKey, RequiredInput> found = new LinkedHashMap<>();
  private final List<Member> rows = new ArrayList<>();

  /**
   * One input of the template.
   *
   * @param remark when it is needed, or what happens without it; empty if there is nothing to say
   */
  public record RequiredInput(Provision provision, boolean required, String remark) {}

  private RequiredInputs(RulesInForce rules) {
    this.rules = rules;
  }

  public static RequiredInputs of(RulesInForce rules) {
    RequiredInputs inputs = new RequiredInputs(rules);
    Geography geography = rules.geography();
    List<Member> areas = geography.members(ProvisionKey.AREA);
    Evaluator withoutInputs = new Evaluator(new InputValues(rules, Location.of("the template")));
    inputs.add(
        DemandCurveCompiler.requiredValues(new RuleQuery(withoutInputs), List.of(geography.root())),
        true,
        "");
    inputs.add(
        DemandCurveCompiler.requiredValues(new RuleQuery(withoutInputs), areas),
        true,
        "for the areas that you list");

    InputValues listed = new InputValues(rules, Location.of("the template"));
    geography
        .scopes()
        .forEach(
            (name, scope) -> {
              if (scope.isList()) {
                inputs.rows.add(listed.addRow(name, geography.root()));
              }
            });
    Evaluator withRows = new Evaluator(listed);
    RuleQuery query = new RuleQuery(withRows);
    String lists = inputs.rows.stream().map(Member::scope).collect(joining(" or "));
    inputs.add(DemandCurveCompiler.requiredValues(query, areas), false, "with " + lists);
    for (Member area : areas.subList(1, areas.size())) {
      if (query.defines(area, EngineContract.OWN_CURVE_REASON)) {
        query.peek(area, EngineContract.OWN_CURVE_REASON);
      }
    }
    for (Provision provision : rules.provisionIndex().provisions()) {
      ProvisionKey key = provision.key();
      if (provision.body() instanceof Body.Limit
          || key.equals(ProvisionKey.value(key.scope(), EngineContract.PEAK_LOAD))) {
        geography.members(key.scope()).forEach(member -> query.peek(member, key.name()));
      }
    }
    withRows.derivedValues().values().forEach(inputs::addOptional);
    return inputs;
  }

  private void add(List<Derivation> roots, boolean required, String when) {
    for (MissingInputs.MissingInput input : MissingInputs.find(roots, rules.year())) {
      Derivation missing = input.missing();
      String remark =
          missing.member().scope().equals(ProvisionKey.AREA) || rows.contains(missing.member())
              ? ""
              : when;
      // A value that is computed from inputs alone can be given directly, in place of them all.
      Derivation user = input.neededFor().stream().findFirst().orElse(missing);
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

  /** Returns one sample row of each list that the parameters can hold. */
  public List<Member> rows() {
    return rows;
  }
}
