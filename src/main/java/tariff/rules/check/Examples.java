package tariff.rules.check;

import java.util.List;
import java.util.Objects;
import tariff.diagnostic.BadInput;
import tariff.diagnostic.Misread;
import tariff.diagnostic.Problem;
import tariff.diagnostic.Problems;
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
  private final Problems problems;

  private Examples(Example example, RulesInForce rules, Problems problems) {
    this.example = example;
    this.rules = rules;
    this.problems = problems;
  }

  /** Returns how many were run. */
  static int run(RuleSet rules, Query base, Problems problems) {
    if (!rules.whole()
        || rules.provisions().stream().anyMatch(each -> each.body() instanceof Body.Unreadable)) {
      return 0;
    }
    boolean faultyRules = !problems.isEmpty();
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
        } catch (BadInput e) {
          if (!faultyRules) {
            e.problems().forEach(problems::add);
          }
          continue;
        }
        new Examples(example, inForce, problems).run();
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
              : BadInput.reading(example.at(), () -> geography.require(example.scope(), name));
      Givens givens = new Givens(rules, example.at());
      example.givens().forEach(given -> give(given, member, givens));
      requireConditions(member);
      Evaluator evaluator = new Evaluator(givens);
      example.expectations().forEach(expectation -> test(expectation, member, evaluator));
    } catch (BadInput e) {
      e.problems().forEach(problem -> problems.add(pointingHere(problem)));
    }
  }

  private Problem pointingHere(Problem problem) {
    return problem.at().file().equals(example.at().file())
            && problem.at().line() >= example.at().line()
        ? problem
        : problem.with(example.at(), "This example led there.");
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
    } catch (Misread e) {
      throw new BadInput(given.at(), e.advice());
    }
  }

  private void requireConditions(Member member) {
    Problems faults = new Problems();
    TypeChecker types =
        new TypeChecker(
            rules.selector()::book,
            rules.selector().rules().provisions(),
            (problem, year, absence) -> faults.add(problem));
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
    problems.add(
        expectation.at(),
        "The example \"%s\" fails: %s. Correct the rule or the example."
            .formatted(example.title(), found));
  }
}
