package tariff.rules.check;

import java.util.List;
import java.util.Objects;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.InvalidValueException;
import tariff.rules.ast.Body;
import tariff.rules.ast.Example;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Operator;
import tariff.rules.ast.Provision;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Evaluator;
import tariff.rules.evaluation.InputValues;
import tariff.rules.evaluation.MissingInputs;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Value;
import tariff.rules.selection.FilingFilter;
import tariff.rules.selection.ProvisionSelector;
import tariff.rules.types.TypeChecker;

/**
 * Runs the examples in rule files, each on the rules of its own filing's effective date, so that a
 * later filing never breaks an earlier one's.
 */
final class ExampleRunner {
  private final Example example;
  private final RulesInForce rules;
  private final Diagnostics diagnostics;

  private ExampleRunner(Example example, RulesInForce rules, Diagnostics diagnostics) {
    this.example = example;
    this.rules = rules;
    this.diagnostics = diagnostics;
  }

  /** Returns how many were run. */
  static int run(RuleSet rules, FilingFilter base, Diagnostics diagnostics) {
    if (!rules.isComplete()
        || rules.provisions().stream().anyMatch(each -> each.body() instanceof Body.Unreadable)) {
      return 0;
    }
    boolean faultyRules = !diagnostics.isEmpty();
    int run = 0;
    for (RuleFile file : rules.files()) {
      if (base.without().contains(file.filing().docket())) {
        continue;
      }
      ProvisionSelector selector =
          new ProvisionSelector(rules, RuleChecker.when(file.filing(), rules, base));
      for (Example example : file.examples()) {
        RulesInForce inForce;
        try {
          inForce =
              new RulesInForce(selector, example.year(), example.location(), example.readings());
        } catch (InvalidInputException e) {
          if (!faultyRules) {
            e.diagnostics().forEach(diagnostics::add);
          }
          continue;
        }
        new ExampleRunner(example, inForce, diagnostics).run();
        run++;
      }
    }
    return run;
  }

  private void run() {
    try {
      Geography geography = rules.geography();
      String name = example.member();
      Member member =
          name == null
              ? geography.root()
              : InvalidInputException.locate(
                  example.location(), () -> geography.require(example.scope(), name));
      InputValues inputs = new InputValues(rules, example.location());
      example.givens().forEach(given -> give(given, member, inputs));
      requireConditions(member);
      Evaluator evaluator = new Evaluator(inputs);
      example.expectations().forEach(expectation -> test(expectation, member, evaluator));
    } catch (InvalidInputException e) {
      e.diagnostics().forEach(diagnostic -> diagnostics.add(pointingHere(diagnostic)));
    }
  }

  private Diagnostic pointingHere(Diagnostic diagnostic) {
    return diagnostic.location().file().equals(example.location().file())
            && diagnostic.location().line() >= example.location().line()
        ? diagnostic
        : diagnostic.withNote(example.location(), "This example led there.");
  }

  private void give(Example.Given given, Member context, InputValues inputs) {
    Geography geography = rules.geography();
    String scope = Objects.requireNonNullElse(given.scope(), context.scope());
    try {
      Provision provision = rules.requireValue(scope, given.name());
      List<Member> members = List.of(context);
      if (given.member() != null) {
        members = List.of(geography.require(scope, given.member()));
      } else if (given.scope() != null) {
        members = geography.members(scope);
      }
      for (Member member : members) {
        Member owner = geography.enclosingMember(member, provision.key().scope()).orElseThrow();
        inputs.setUserInput(owner, provision, given.text(), given.location());
      }
    } catch (InvalidValueException e) {
      throw new InvalidInputException(given.location(), e.message());
    }
  }

  private void requireConditions(Member member) {
    Diagnostics faults = new Diagnostics();
    TypeChecker types =
        new TypeChecker(
            rules.selector()::provisionIndex,
            rules.selector().ruleSet().provisions(),
            (diagnostic, year, absence) -> faults.add(diagnostic));
    example
        .expectations()
        .forEach(e -> types.checkCondition(rules.provisionIndex(), member.scope(), e.condition()));
    faults.throwIfAny();
  }

  private void test(Example.Expectation expectation, Member member, Evaluator evaluator) {
    Derivation result = evaluator.evaluate(member, expectation.condition(), expectation.text());
    MissingInputs.requireNone(List.of(result), evaluator.inputs());
    if (result.value().equals(new Value.BooleanValue(true))) {
      return;
    }
    String found = "the condition does not hold";
    if (expectation.condition() instanceof Expr.Binary binary
        && binary.operator() == Operator.EQUAL) {
      found =
          "the rules give %s, not %s"
              .formatted(
                  evaluator.evaluate(member, binary.left(), "").value(),
                  evaluator.evaluate(member, binary.right(), "").value());
    }
    diagnostics.add(
        expectation.location(),
        "The example \"%s\" fails: %s. Correct the rule or the example."
            .formatted(example.title(), found));
  }
}
