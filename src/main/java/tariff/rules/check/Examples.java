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
import tariff.rules.evaluation.Givens;
import tariff.rules.evaluation.MissingInputs;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Value;
import tariff.rules.selection.Query;
import tariff.rules.selection.Selector;
import tariff.rules.types.TypeChecker;

/**
 * Runs the examples in rule files, each on the rules of its own filing's effective date, so that a
 * later filing never breaks an earlier one's.
 */
final class Examples {
  private final Example example;
  private final RulesInForce rules;
  private final Diagnostics diagnostics;

  private Examples(Example example, RulesInForce rules, Diagnostics diagnostics) {
    this.example = example;
    this.rules = rules;
    this.diagnostics = diagnostics;
  }

  /** Returns how many were run. */
  static int run(RuleSet rules, Query base, Diagnostics diagnostics) {
    if (!rules.whole()
        || rules.provisions().stream().anyMatch(each -> each.body() instanceof Body.Unreadable)) {
      return 0;
    }
    boolean faultyRules = !diagnostics.isEmpty();
    int run = 0;
    for (RuleFile file : rules.files()) {
      if (base.without().contains(file.filing().docket())) {
        continue;
      }
      Selector selector = new Selector(rules, RuleCheck.when(file.filing(), rules, base));
      for (Example example : file.examples()) {
        RulesInForce inForce;
        try {
          inForce = new RulesInForce(selector, example.year(), example.at(), example.readings());
        } catch (InvalidInputException e) {
          if (!faultyRules) {
            e.diagnostics().forEach(diagnostics::add);
          }
          continue;
        }
        new Examples(example, inForce, diagnostics).run();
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
                  example.at(), () -> geography.require(example.scope(), name));
      Givens givens = new Givens(rules, example.at());
      example.givens().forEach(given -> give(given, member, givens));
      requireConditions(member);
      Evaluator evaluator = new Evaluator(givens);
      example.expectations().forEach(expectation -> test(expectation, member, evaluator));
    } catch (InvalidInputException e) {
      e.diagnostics().forEach(diagnostic -> diagnostics.add(pointingHere(diagnostic)));
    }
  }

  private Diagnostic pointingHere(Diagnostic diagnostic) {
    return diagnostic.location().file().equals(example.at().file())
            && diagnostic.location().line() >= example.at().line()
        ? diagnostic
        : diagnostic.withNote(example.at(), "This example led there.");
  }

  private void give(Example.Given given, Member context, Givens givens) {
    Geography geography = rules.geography();
    String scope = Objects.requireNonNullElse(given.scope(), context.scope());
    try {
      Provision provision = rules.valueNamed(scope, given.name());
      List<Member> members = List.of(context);
      if (given.member() != null) {
        members = List.of(geography.require(scope, given.member()));
      } else if (given.scope() != null) {
        members = geography.members(scope);
      }
      for (Member member : members) {
        Member owner = geography.holder(member, provision.subject().scope()).orElseThrow();
        givens.give(owner, provision, given.text(), given.at());
      }
    } catch (InvalidValueException e) {
      throw new InvalidInputException(given.at(), e.message());
    }
  }

  private void requireConditions(Member member) {
    Diagnostics faults = new Diagnostics();
    TypeChecker types =
        new TypeChecker(
            rules.selector()::book,
            rules.selector().rules().provisions(),
            (diagnostic, year, absence) -> faults.add(diagnostic));
    example
        .expectations()
        .forEach(e -> types.checkCondition(rules.book(), member.scope(), e.condition()));
    faults.throwIfAny();
  }

  private void test(Example.Expectation expectation, Member member, Evaluator evaluator) {
    Derivation result = evaluator.evaluate(member, expectation.condition(), expectation.text());
    MissingInputs.refuse(List.of(result), evaluator.givens());
    if (result.value().equals(new Value.Truth(true))) {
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
        expectation.at(),
        "The example \"%s\" fails: %s. Correct the rule or the example."
            .formatted(example.title(), found));
  }
}
