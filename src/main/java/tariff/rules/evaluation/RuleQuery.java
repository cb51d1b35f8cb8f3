package tariff.rules.evaluation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import tariff.model.Rational;
import tariff.rules.ast.Member;
import tariff.rules.contract.EngineContract;

/**
 * Asks the rules for values on behalf of one result, and records each answer, so that the result
 * can say which provisions, filings and readings it depends on. It is not thread-safe.
 *
 * <p>It answers only for the names of the {@link EngineContract}. Asking for any other is a fault
 * of the engine, unless the query comes from {@link #withAnyName}.
 */
public final class RuleQuery {
  private final Evaluator evaluator;
  private final List<Derivation> answers;

  /** This query's evaluator, and those of the queries that share its record. */
  private final List<Evaluator> evaluators;

  private final boolean allowsAnyName;

  /** The provisions, values and warnings that the recorded answers for rows have shown so far. */
  private final Set<Object> seenInRows = new HashSet<>();

  public RuleQuery(Evaluator evaluator) {
    this(evaluator, new ArrayList<>(), new ArrayList<>(List.of(evaluator)), false);
  }

  private RuleQuery(
      Evaluator evaluator,
      List<Derivation> answers,
      List<Evaluator> evaluators,
      boolean allowsAnyName) {
    this.evaluator = evaluator;
    this.answers = answers;
    this.evaluators = evaluators;
    this.allowsAnyName = allowsAnyName;
  }

  /**
   * Returns a query that also answers for names outside the contract, such as one that the user
   * typed or that a workbook's cell stands for. It records its answers together with this query's.
   */
  public RuleQuery withAnyName() {
    return new RuleQuery(evaluator, answers, evaluators, true);
  }

  /**
   * Returns a query in which the rules also see results of the engine, such as clearing prices. It
   * records its answers together with this query's. The user's inputs are not changed.
   */
  public RuleQuery withResults(Map<ValueKey, Rational> results) {
    return withResults(
        inputs ->
            results.forEach(
                (key, amount) -> inputs.setEngineInput(key.member(), key.name(), amount)));
  }

  /** Does the same, for results that a function adds to a copy of the inputs. */
  public RuleQuery withResults(Consumer<InputValues> supply) {
    InputValues copy = inputs().copy();
    supply.accept(copy);
    Evaluator withResults = new Evaluator(copy);
    evaluators.add(withResults);
    return new RuleQuery(withResults, answers, evaluators, allowsAnyName);
  }

  public RulesInForce rules() {
    return evaluator.rules();
  }

  public InputValues inputs() {
    return evaluator.inputs();
  }

  /** Whether the rules have a value of this name for the member. */
  public boolean defines(Member member, String name) {
    return evaluator.defines(member, checked(name));
  }

  /** Derives a value and records it. The value is unknown if one of its inputs is missing. */
  public Derivation derive(Member member, String name) {
    Derivation derivation = evaluator.derive(member, checked(name));
    answers.add(derivation);
    return derivation;
  }

  /**
   * Derives a value of one row of a long table, such as an offer. It is recorded only if it adds to
   * the lineage, so a warning names the first row that raises it.
   *
   * @param values the row's inputs, by name; a number takes the declared unit
   */
  public Derivation deriveForRow(Member row, Map<String, Value> values, String name) {
    Derivation derivation = evaluator.forRow(row, values, allowsAnyName).derive(row, checked(name));
    if (noteNew(derivation, row)) {
      answers.add(derivation);
    }
    return derivation;
  }

  private boolean noteNew(Derivation node, Member row) {
    if (node.isNamed() && !node.member().equals(row)) {
      return seenInRows.add(node.valueKey());
    }
    boolean isRemark = !node.isNamed() && node.origin() != Derivation.Origin.STEP;
    boolean isNew = seenInRows.add(isRemark ? node.label() + node.value() : node.location());
    for (Derivation part : node.parts()) {
      isNew |= noteNew(part, row);
    }
    return isNew;
  }

  /** Derives a value that the result does not depend on, and so does not record it. */
  public Derivation peek(Member member, String name) {
    return evaluator.derive(member, checked(name));
  }

  /** Returns a value, or nothing if the rules do not define it or one of its inputs is missing. */
  public Optional<Value> findValue(Member member, String name) {
    return defines(member, name)
        ? Optional.of(derive(member, name).value()).filter(Value::isKnown)
        : Optional.empty();
  }

  /**
   * Returns a value that must be known.
   *
   * @throws InvalidInputException if the rules do not define it, or one of its inputs is missing
   */
  public Value requireValue(Member member, String name) {
    Derivation derivation = evaluator.require(member, checked(name));
    answers.add(derivation);
    return derivation.value();
  }

  /**
   * Checks several values at once, so that the user hears of every missing input in one run.
   *
   * @throws InvalidInputException if one of the members lacks an input for one of the names
   */
  public void requireInputs(List<Member> members, List<String> names) {
    MissingInputs.requireNone(
        members.stream().flatMap(member -> names.stream().map(name -> peek(member, name))).toList(),
        inputs());
  }

  /** Returns the values, known or not, that the rules' {@code show} provisions put on a page. */
  public List<ReportedValue> reportedValues(String page, Member member) {
    List<ReportedValue> values = ReportedValue.forPage(page, member, evaluator);
    values.forEach(value -> answers.add(value.derivation()));
    return values;
  }

  /** Whether any rule has read this value so far. */
  public boolean wasRead(ValueKey key) {
    return evaluators.stream().anyMatch(each -> each.derivedValues().containsKey(key));
  }

  /** Returns what the answers so far depend on. */
  public Lineage lineage() {
    return Lineage.of(answers, rules());
  }

  private String checked(String name) {
    if (!allowsAnyName) {
      EngineContract.requireReadable(name, rules().provisionIndex());
    }
    return name;
  }
}
