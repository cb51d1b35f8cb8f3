package tariff.rules.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.InvalidInputException;
import tariff.model.DeliveryYear;
import tariff.model.Quantity;
import tariff.rules.ast.Body;
import tariff.rules.ast.Bound;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Member;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.Type;
import tariff.rules.evaluation.Derivation.Origin;

/**
 * Evaluates the rules' named values for one set of inputs. A value is derived when it is first
 * requested and then cached, so the user need not give an input that no requested value uses. It is
 * not thread-safe.
 */
public final class Evaluator {
  private final InputValues inputs;
  private final RulesInForce rules;
  private final ExpressionEvaluator expressions;
  private final Map<DeliveryYear, Map<ValueKey, Derivation>> derivedValues = new HashMap<>();

  private final @Nullable Row row;

  /** One member that the engine supplies, such as an offer, with the values of its inputs. */
  private record Row(
      Evaluator outer, Member member, Map<String, Value> values, boolean isExplained) {}

  public Evaluator(InputValues inputs) {
    this(inputs, null);
  }

  private Evaluator(InputValues inputs, @Nullable Row row) {
    this.row = row;
    this.inputs = inputs;
    this.rules = inputs.rules();
    this.expressions = new ExpressionEvaluator(this);
  }

  /**
   * Returns a short-lived evaluator for one row of a long table. It leaves the values of all other
   * members to this one, which so derives each of them once.
   *
   * @param isExplained whether a user will read the derivation
   */
  Evaluator forRow(Member member, Map<String, Value> values, boolean isExplained) {
    return new Evaluator(inputs, new Row(this, member, values, isExplained));
  }

  /**
   * Returns whether to write out each call's arguments, which takes longer than the call itself.
   */
  boolean spellsOutCalls() {
    return row == null || row.isExplained;
  }

  /** Returns the value that the user or the engine gave, or null if there is none. */
  InputValues.@Nullable InputValue given(ValueKey key) {
    if (row == null || !key.member().equals(row.member)) {
      return inputs.values().get(key);
    }
    Value value = row.values.get(key.name());
    return value == null ? null : new InputValues.InputValue(value, InputValues.ENGINE_SUPPLIED);
  }

  public InputValues inputs() {
    return inputs;
  }

  public RulesInForce rules() {
    return rules;
  }

  /** Whether a formula of this member's scope could use the name. */
  public boolean defines(Member member, String name) {
    return rules.provisionIndex().resolve(member.scope(), name).isPresent();
  }

  /** Derives a member's value. The value is unknown if an input that it needs is missing. */
  public Derivation derive(Member member, String name) {
    return derive(rules.year(), member, name);
  }

  /**
   * Derives a value that must be known.
   *
   * @throws InvalidInputException listing every missing input that it needs
   */
  public Derivation require(Member member, String name) {
    Derivation derivation = derive(member, name);
    MissingInputs.requireNone(List.of(derivation), inputs);
    return derivation;
  }

  /** Evaluates a formula that is not part of a provision, such as one in an example. */
  public Derivation evaluate(Member member, Expr formula, String text) {
    EvaluationFrame frame =
        new EvaluationFrame(rules.year(), member, null, Map.of(), new ArrayList<>());
    Value value = expressions.evaluate(formula, frame);
    return new Derivation(
        Origin.STEP,
        text,
        member,
        rules.year(),
        value,
        null,
        "",
        formula.location(),
        frame.parts());
  }

  /** Returns every value of the delivery year that has been derived so far. */
  public Map<ValueKey, Derivation> derivedValues() {
    return Collections.unmodifiableMap(derivedValues.getOrDefault(rules.year(), Map.of()));
  }

  Derivation derive(DeliveryYear year, Member member, String name) {
    ProvisionIndex provisionIndex = rules.selector().provisionIndex(year);
    Provision provision =
        provisionIndex
            .resolve(member.scope(), name)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        inputs.sourceLocation(),
                        "No rule in force for %s defines '%s %s'. Add it to a rule file."
                            .formatted(year, member.scope(), name)));
    ValueKey valueKey = new ValueKey(owner(provisionIndex, member, provision), name);
    if (row != null && !valueKey.member().equals(row.member)) {
      return row.outer.derive(year, valueKey.member(), name);
    }
    Map<ValueKey, Derivation> cache =
        derivedValues.computeIfAbsent(year, unused -> new LinkedHashMap<>());
    Derivation derivation = cache.get(valueKey);
    if (derivation == null) {
      derivation = compute(provisionIndex, valueKey, provision);
      cache.put(valueKey, derivation);
    }
    return derivation;
  }

  /**
   * Returns the member that owns the provision's value: the given member itself, the member that
   * encloses it in the provision's scope, or the region.
   */
  static Member owner(ProvisionIndex provisionIndex, Member member, Provision provision) {
    String scope = provision.key().scope();
    return scope.equals(ProvisionKey.REGION)
        ? provisionIndex.geography().region()
        : provisionIndex.geography().enclosingMember(member, scope).orElseThrow();
  }

  private Derivation compute(
      ProvisionIndex provisionIndex, ValueKey valueKey, Provision provision) {
    EvaluationFrame frame =
        new EvaluationFrame(
            provisionIndex.year(), valueKey.member(), provision, Map.of(), new ArrayList<>());
    // Inputs and their defaults apply only to the delivery year being run, not to earlier ones.
    boolean thisYear = provisionIndex.year().equals(rules.year());
    InputValues.InputValue given = thisYear ? given(valueKey) : null;
    Type type = rules.typeOf(provisionIndex.year(), provision);
    if (given != null) {
      return frame.derivation(
          Origin.GIVEN,
          valueKey.name(),
          applyDeclaration(given.value(), type, valueKey),
          "",
          given.location());
    }
    if (provision.body() instanceof Body.Input input) {
      Expr defaultValue = thisYear ? input.defaultValue() : null;
      return defaultValue == null
          ? frame.derivation(
              Origin.MISSING, valueKey.name(), new Value.Unknown(), "", provision.location())
          : frame.derivation(
              Origin.ABSENT,
              valueKey.name(),
              applyDeclaration(expressions.evaluate(defaultValue, frame), type, valueKey),
              "",
              provision.location());
    }
    Expr.Row formula = formulaFor(valueKey.member(), provision);
    Value value = applyDeclaration(expressions.evaluate(formula.formula(), frame), type, valueKey);
    List<Bound> bounds = provisionIndex.bounds(provision);
    if (value instanceof Value.NumberValue && !InputValues.admits(bounds, value.amount())) {
      throw EvaluationBlame.apply(
          new Diagnostic(
              provision.location(),
              "'%s' of %s comes to %s, but must be %s. Check the figures that it is made from."
                  .formatted(valueKey.name(), valueKey.member(), value, Bound.describe(bounds))),
          provision,
          frame.parts(),
          rules);
    }
    return frame.derivation(
        Origin.COMPUTED, valueKey.name(), value, formula.text(), formula.location());
  }

  /** Returns the member's row if the provision is a table, and otherwise its only formula. */
  static Expr.Row formulaFor(Member member, Provision provision) {
    Body.Definition definition = (Body.Definition) provision.body();
    return definition.formula() instanceof Expr.Table table
        ? table.rowFor(member).orElseThrow()
        : new Expr.Row(List.of(), definition.formula(), definition.text(), provision.location());
  }

  /** Gives a number its declared unit, which a bare zero lacks, and gives a point its name. */
  private static Value applyDeclaration(Value value, Type type, ValueKey valueKey) {
    if (value instanceof Value.NumberValue && type instanceof Type.NumberType) {
      return new Value.NumberValue(new Quantity(value.amount(), type.unit()));
    }
    if (value instanceof Value.PointValue point) {
      return new Value.PointValue(valueKey.name(), point.price(), point.mw());
    }
    return value;
  }
}
