package tariff.rules.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

/** Derives named values on demand, each once. An input that nothing needs is never asked for. */
public final class Evaluator {
  private final InputValues inputs;
  private final RulesInForce rules;
  private final ExpressionEvaluator formulas;
  private final Map<DeliveryYear, Map<ValueKey, Derivation>> derivedValues = new HashMap<>();

  public Evaluator(InputValues inputs) {
    this.inputs = inputs;
    this.rules = inputs.rules();
    this.formulas = new ExpressionEvaluator(this);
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

  /** A value, which is unknown if an input is missing. */
  public Derivation derive(Member member, String name) {
    return derive(rules.year(), member, name);
  }

  /**
   * A value that must be known.
   *
   * @throws InvalidInputException naming every input that it lacks
   */
  public Derivation require(Member member, String name) {
    Derivation derivation = derive(member, name);
    MissingInputs.requireNone(List.of(derivation), inputs);
    return derivation;
  }

  /** A formula that stands outside any provision, such as an example's. */
  public Derivation evaluate(Member member, Expr formula, String text) {
    EvaluationFrame frame =
        new EvaluationFrame(rules.year(), member, null, Map.of(), new ArrayList<>());
    Value value = formulas.value(formula, frame);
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

  /** Every value of the delivery year that has been asked for so far. */
  public Map<ValueKey, Derivation> derivedValues() {
    return Collections.unmodifiableMap(derivedValues.getOrDefault(rules.year(), Map.of()));
  }

  Derivation derive(DeliveryYear year, Member asker, String name) {
    ProvisionIndex provisionIndex = rules.selector().provisionIndex(year);
    Provision provision =
        provisionIndex
            .resolve(asker.scope(), name)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        inputs.sourceLocation(),
                        "No rule in force for %s defines '%s %s'. Add it to a rule file."
                            .formatted(year, asker.scope(), name)));
    ValueKey valueKey = new ValueKey(owner(provisionIndex, asker, provision), name);
    Map<ValueKey, Derivation> known =
        derivedValues.computeIfAbsent(year, unused -> new LinkedHashMap<>());
    Derivation derivation = known.get(valueKey);
    if (derivation == null) {
      derivation = workOut(provisionIndex, valueKey, provision);
      known.put(valueKey, derivation);
    }
    return derivation;
  }

  /** The member whose value a name means: the asker, its group, or the region. */
  static Member owner(ProvisionIndex provisionIndex, Member asker, Provision provision) {
    String scope = provision.key().scope();
    return scope.equals(ProvisionKey.REGION)
        ? provisionIndex.geography().region()
        : provisionIndex.geography().enclosingMember(asker, scope).orElseThrow();
  }

  private Derivation workOut(
      ProvisionIndex provisionIndex, ValueKey valueKey, Provision provision) {
    EvaluationFrame frame =
        new EvaluationFrame(
            provisionIndex.year(), valueKey.member(), provision, Map.of(), new ArrayList<>());
    // What is given, or left out, holds for this year alone.
    boolean thisYear = provisionIndex.year().equals(rules.year());
    InputValues.InputValue given = thisYear ? inputs.values().get(valueKey) : null;
    if (given != null) {
      return frame.derivation(Origin.GIVEN, valueKey.name(), given.value(), "", given.location());
    }
    Type type = rules.typeOf(provisionIndex.year(), provision);
    if (provision.body() instanceof Body.Input input) {
      Expr absent = thisYear ? input.defaultValue() : null;
      return absent == null
          ? frame.derivation(
              Origin.MISSING, valueKey.name(), new Value.Unknown(), "", provision.location())
          : frame.derivation(
              Origin.ABSENT,
              valueKey.name(),
              typed(formulas.value(absent, frame), type, valueKey),
              "",
              provision.location());
    }
    Expr.Row formula = formulaFor(valueKey.member(), provision);
    Value value = typed(formulas.value(formula.formula(), frame), type, valueKey);
    List<Bound> bounds = provisionIndex.bounds(provision);
    if (value instanceof Value.NumberValue && !InputValues.admits(bounds, value.amount())) {
      throw new InvalidInputException(
          provision.location(),
          "'%s' of %s comes to %s, but must be %s. Check the figures that it is made from."
              .formatted(valueKey.name(), valueKey.member(), value, Bound.describe(bounds)));
    }
    return frame.derivation(
        Origin.COMPUTED, valueKey.name(), value, formula.text(), formula.location());
  }

  /** The member's row of a table, or else the whole formula. */
  static Expr.Row formulaFor(Member member, Provision provision) {
    Body.Definition definition = (Body.Definition) provision.body();
    return definition.formula() instanceof Expr.Table table
        ? table.rowFor(member).orElseThrow()
        : new Expr.Row(List.of(), definition.formula(), definition.text(), provision.location());
  }

  /** Gives a bare zero its unit, and a point its name. */
  private static Value typed(Value value, Type type, ValueKey valueKey) {
    if (value instanceof Value.NumberValue && type instanceof Type.NumberType) {
      return new Value.NumberValue(new Quantity(value.amount(), type.unit()));
    }
    if (value instanceof Value.PointValue point) {
      return new Value.PointValue(valueKey.name(), point.price(), point.mw());
    }
    return value;
  }
}
