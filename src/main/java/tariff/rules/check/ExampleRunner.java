package tariff.rules.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.InvalidValueException;
import tariff.rules.ast.Body;
import tariff.rules.ast.Example;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Operator;
import tariff.rules.ast.Provision;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.RuleSet;
import tariff.rules.evaluation.Derivation;
import tariff.rules.evaluation.Evaluator;
import tariff.rules.evaluation.InputValues;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.MissingInputs;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.evaluation.Value;
import tariff.rules.selection.FilingFilter;
import tariff.rules.selection.ProvisionSelector;
import tariff.rules.types.TypeChecker;

/**
 * Runs the examples in rule files and reports those that fail. Each example runs on the rules as
 * they stood on its own filing's effective date, so a later filing never breaks it.
 */
public final class ExampleRunner {
  private final Example example;
  private final RulesInForce rules;
  private final Diagnostics diagnostics;
  private final List<Derivation> results = new ArrayList<>();

  private ExampleRunner(Example example, RulesInForce rules, Diagnostics diagnostics) {
    this.example = example;
    this.rules = rules;
    this.diagnostics = diagnostics;
  }

  /**
   * Runs the examples of every filing that is not left out, and returns how many were run. Runs
   * none if any part of the rules could not be read.
   */
  static int run(RuleSet rules, FilingFilter base, Diagnostics diagnostics) {
    if (!rules.isComplete()
        || rules.provisions().stream().anyMatch(each -> each.body() instanceof Body.Unreadable)) {
      return 0;
    }
    boolean hasEarlierErrors = !diagnostics.isEmpty();
    int count = 0;
    for (RuleFile file : rules.files()) {
      if (base.without().contains(file.filing().docket())) {
        continue;
      }
      Map<LocalDate, ProvisionSelector> selectors = new HashMap<>();
      // Selecting the rules also type-checks them, so examples that ask for the same share them.
      Map<List<Object>, RulesInForce> selected = new HashMap<>();
      for (Example example : file.examples()) {
        LocalDate date = example.filing().countsFrom(example.sectionDate());
        ProvisionSelector selector =
            selectors.computeIfAbsent(date, unused -> selectorFor(example, rules, base));
        RulesInForce inForce;
        try {
          inForce =
              selected.computeIfAbsent(
                  List.of(date, example.year(), example.readings()),
                  unused ->
                      RulesInForce.select(
                          selector, example.year(), example.location(), example.readings()));
        } catch (InvalidInputException e) {
          if (!hasEarlierErrors) {
            e.diagnostics().forEach(diagnostics::add);
          }
          continue;
        }
        new ExampleRunner(example, inForce, diagnostics).run();
        count++;
      }
    }
    return count;
  }

  /**
   * Returns a selector over the rules on which an example runs: those of its section's first day.
   */
  public static ProvisionSelector selectorFor(Example example, RuleSet rules, FilingFilter base) {
    Filing filing = example.filing();
    return new ProvisionSelector(
        rules, CheckedDates.on(filing.countsFrom(example.sectionDate()), filing, rules, base));
  }

  /** Runs one example. Returns what its expectations depend on, or nothing if it fails. */
  public static Optional<Lineage> lineageIfPassing(Example example, ProvisionSelector selector) {
    RulesInForce inForce;
    try {
      inForce =
          RulesInForce.select(selector, example.year(), example.location(), example.readings());
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
    ExampleRunner runner = new ExampleRunner(example, inForce, new Diagnostics());
    runner.run();
    return runner.diagnostics.isEmpty()
        ? Optional.of(Lineage.of(runner.results, inForce))
        : Optional.empty();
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
      example.givens().forEach(given -> applyGiven(given, member, inputs));
      typeCheckExpectations(member);
      Evaluator evaluator = new Evaluator(inputs);
      example
          .expectations()
          .forEach(expectation -> checkExpectation(expectation, member, evaluator));
    } catch (InvalidInputException e) {
      e.diagnostics().forEach(diagnostic -> diagnostics.add(withExampleNote(diagnostic)));
    }
  }

  /**
   * Adds a note that points at the example, unless the error is in the same file at or after it.
   */
  private Diagnostic withExampleNote(Diagnostic diagnostic) {
    return diagnostic.location().file().equals(example.location().file())
            && diagnostic.location().line() >= example.location().line()
        ? diagnostic
        : diagnostic.withNote(example.location(), "This example led there.");
  }

  private void applyGiven(Example.Given given, Member context, InputValues inputs) {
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

  /** Throws unless every expectation is a well-typed formula that gives yes or no. */
  private void typeCheckExpectations(Member member) {
    Diagnostics errors = new Diagnostics();
    TypeChecker types =
        new TypeChecker(
            rules.selector()::provisionIndex,
            rules.selector().ruleSet().provisions(),
            (diagnostic, year, isMissing) -> errors.add(diagnostic));
    example
        .expectations()
        .forEach(e -> types.checkCondition(rules.provisionIndex(), member.scope(), e.condition()));
    errors.throwIfAny();
  }

  private void checkExpectation(
      Example.Expectation expectation, Member member, Evaluator evaluator) {
    Derivation result = evaluator.evaluate(member, expectation.condition(), expectation.text());
    results.add(result);
    MissingInputs.requireNone(List.of(result), evaluator.inputs());
    if (result.value().equals(new Value.BooleanValue(true))) {
      return;
    }
    String reason = "the condition does not hold";
    if (expectation.condition() instanceof Expr.Binary binary
        && binary.operator() == Operator.EQUAL) {
      reason =
          "the rules give %s, not %s"
              .formatted(
                  evaluator.evaluate(member, binary.left(), "").value(),
                  evaluator.evaluate(member, binary.right(), "").value());
    }
    diagnostics.add(
        expectation.location(),
        "The example \"%s\" fails: %s. Correct the rule or the example."
            .formatted(example.title(), reason));
  }
}
