package tariff.rules.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.InvalidValueException;
import tariff.diagnostic.Location;
import tariff.model.DeliveryYear;
import tariff.model.Quantity;
import tariff.model.Rational;
import tariff.rules.ast.Body;
import tariff.rules.ast.BuiltinFunction;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Geography;
import tariff.rules.ast.Member;
import tariff.rules.ast.Operator;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.evaluation.Derivation.Origin;
import tariff.rules.types.TypeChecker;

/**
 * Evaluates a type-checked expression tree, and records in an {@link EvaluationFrame} what it uses.
 * It asks the {@link Evaluator} for named values. An unknown operand makes the result unknown.
 */
final class ExpressionEvaluator {
  private static final int MAX_STEPS = 2_000_000;
  private static final Value UNKNOWN = new Value.Unknown();

  private final Evaluator evaluator;
  private int depth;
  private int steps;

  ExpressionEvaluator(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /**
   * Evaluates an expression.
   *
   * @throws InvalidInputException at the expression that fails, naming its provision and member
   */
  Value evaluate(Expr expr, EvaluationFrame frame) {
    try {
      if (++depth > TypeChecker.MAX_DEPTH || ++steps > MAX_STEPS) {
        throw new InvalidValueException(
            "The formulas nest too deeply, or take too many steps. Simplify them.");
      }
      return evaluateNode(expr, frame);
    } catch (InvalidValueException e) {
      throw EvaluationBlame.inFormula(e, expr, frame, frame.parts(), evaluator.rules());
    } finally {
      depth--;
    }
  }

  private Value evaluateNode(Expr expr, EvaluationFrame frame) {
    if (expr instanceof Expr.NumberConstant amount) {
      return new Value.NumberValue(amount.number().quantity());
    } else if (expr instanceof Expr.TextConstant text) {
      return new Value.TextValue(text.text());
    } else if (expr instanceof Expr.BooleanConstant bool) {
      return new Value.BooleanValue(bool.value());
    } else if (expr instanceof Expr.DateConstant date) {
      return new Value.DateValue(date.date());
    } else if (expr instanceof Expr.DayOfYearConstant day) {
      return new Value.DayOfYearValue(day.day());
    } else if (expr instanceof Expr.Reference name) {
      Value parameter = frame.parameters().get(name.name());
      return parameter != null
          ? parameter
          : evaluateName(frame.year(), frame.member(), name.name(), name.location(), frame);
    } else if (expr instanceof Expr.EarlierYearReference earlier) {
      return evaluateEarlierYear(earlier, frame);
    } else if (expr instanceof Expr.MemberReference other) {
      Member member =
          provisionsFor(frame.year()).geography().require(other.scope(), other.member());
      return evaluateName(frame.year(), member, other.name(), other.location(), frame);
    } else if (expr instanceof Expr.Unary unary) {
      Value operand = evaluate(unary.operand(), frame);
      return operand.isKnown() ? Operators.unary(unary.operator(), operand) : UNKNOWN;
    } else if (expr instanceof Expr.Binary binary) {
      return evaluateBinary(binary, frame);
    } else if (expr instanceof Expr.Conditional choice) {
      return evaluateConditional(choice, frame);
    } else if (expr instanceof Expr.WeightedSum weighted) {
      List<Value> terms = evaluateAll(weighted.terms(), frame);
      return allKnown(terms) ? Operators.weightedSum(terms, weighted.weights()) : UNKNOWN;
    } else if (expr instanceof Expr.Call call) {
      BuiltinFunction builtin = BuiltinFunction.named(call.name()).orElse(null);
      return builtin == null ? callDefinedFunction(call, frame) : callBuiltin(builtin, call, frame);
    } else if (expr instanceof Expr.OverMembers over) {
      return evaluateOverMembers(over, frame);
    }
    return evaluateReading((Expr.ByReading) expr, frame);
  }

  private Value evaluateName(
      DeliveryYear year, Member member, String name, Location at, EvaluationFrame frame) {
    Quantity calendar =
        switch (name) {
          case BuiltinFunction.DAYS_IN_YEAR ->
              new Quantity(Rational.of(year.days()), BuiltinFunction.DAYS_PER_YEAR);
          case BuiltinFunction.START_YEAR -> Quantity.dimensionless(Rational.of(year.startYear()));
          default -> null;
        };
    if (calendar == null) {
      return frame.addPart(evaluator.derive(year, member, name));
    }
    Value value = new Value.NumberValue(calendar);
    frame.addLeaf(Origin.STEP, name, value, null, at);
    return value;
  }

  private Value evaluateEarlierYear(Expr.EarlierYearReference earlier, EvaluationFrame frame) {
    DeliveryYear year = earlier.targetYear(frame.year());
    Member member = frame.member();
    Member earlierMember =
        provisionsFor(year)
            .geography()
            .member(member.scope(), member.name())
            .orElseThrow(
                () ->
                    new InvalidValueException(
                        "There was no %s in %s. Give this value in the parameters, or a rule."
                            .formatted(member, year)));
    return evaluateName(year, earlierMember, earlier.name(), earlier.location(), frame);
  }

  private Value evaluateBinary(Expr.Binary binary, EvaluationFrame frame) {
    Value left = evaluate(binary.left(), frame);
    Operator operator = binary.operator();
    if (left instanceof Value.BooleanValue bool
        && operator == (bool.value() ? Operator.OR : Operator.AND)) {
      return left;
    }
    Value right = evaluate(binary.right(), frame);
    if (Operators.putsFloorAboveCap(binary, left, right)) {
      Value warning = new Value.TextValue("the floor is above the cap, so the curve is level.");
      frame.addLeaf(Origin.WARNING, "warning", warning, null, binary.location());
    }
    return left.isKnown() && right.isKnown() ? Operators.binary(operator, left, right) : UNKNOWN;
  }

  private Value evaluateConditional(Expr.Conditional choice, EvaluationFrame frame) {
    if (evaluate(choice.condition(), frame) instanceof Value.BooleanValue bool) {
      return evaluate(bool.value() ? choice.then() : choice.otherwise(), frame);
    }
    for (Expr branch : List.of(choice.then(), choice.otherwise())) {
      try {
        evaluate(branch, frame);
      } catch (InvalidInputException ignored) {
        // The condition is unknown, so both branches are evaluated only to find more missing
        // inputs. An error does not count, since this branch may never be taken.
      }
    }
    return UNKNOWN;
  }

  private Value evaluateOverMembers(Expr.OverMembers over, EvaluationFrame frame) {
    Geography geography = provisionsFor(frame.year()).geography();
    String scope = geography.scopeOver(over.section()).orElseThrow();
    boolean list = geography.scope(scope).isList();
    if (list && !frame.year().equals(evaluator.rules().year())) {
      throw new InvalidValueException(
          "A list is given for one delivery year, and this asks for another's.");
    }
    List<Value> values = new ArrayList<>();
    for (Member member : list ? evaluator.inputs().rows(scope) : geography.members(scope)) {
      if (member.overlaps(frame.member())) {
        values.add(evaluate(over.formula(), frame.withMember(member)));
      }
    }
    return allKnown(values) ? new Value.ListValue(values) : UNKNOWN;
  }

  private Value evaluateReading(Expr.ByReading byReading, EvaluationFrame frame) {
    Provision declared =
        provisionsFor(frame.year())
            .provision(ProvisionKey.reading(byReading.reading()))
            .orElseThrow();
    String choice = evaluator.rules().choice(byReading.reading(), (Body.Reading) declared.body());
    Expr branch = byReading.branches().get(choice);
    if (branch == null) {
      throw new InvalidValueException(
          "This year's reading has no choice '" + choice + "'. Choose another.");
    }
    frame.addLeaf(
        Origin.READING,
        byReading.reading(),
        new Value.TextValue(choice),
        declared,
        declared.location());
    return evaluate(branch, frame);
  }

  private Value callDefinedFunction(Expr.Call call, EvaluationFrame frame) {
    ProvisionIndex provisionIndex = provisionsFor(frame.year());
    Provision function = provisionIndex.resolve(frame.member().scope(), call.name()).orElseThrow();
    EvaluationFrame argumentFrame = frame.withEmptyParts();
    List<Value> arguments = evaluateAll(call.arguments(), argumentFrame);
    List<String> names = ((Body.Definition) function.body()).parameters();
    Map<String, Value> parameters = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      parameters.put(names.get(i), arguments.get(i));
    }
    Member owner = Evaluator.owner(provisionIndex, frame.member(), function);
    EvaluationFrame bodyFrame =
        new EvaluationFrame(frame.year(), owner, function, parameters, argumentFrame.parts());
    Expr.Row formula = Evaluator.formulaFor(owner, function);
    Value value = evaluate(formula.formula(), bodyFrame);
    return frame.addPart(
        bodyFrame.derivation(Origin.STEP, call.text(), value, formula.text(), formula.location()));
  }

  private Value callBuiltin(BuiltinFunction builtin, Expr.Call call, EvaluationFrame frame) {
    EvaluationFrame callFrame =
        new EvaluationFrame(
            frame.year(), frame.member(), null, frame.parameters(), new ArrayList<>());
    if (builtin == BuiltinFunction.IS_GIVEN) {
      Value given =
          new Value.BooleanValue(isGiven(((Expr.Reference) call.arguments().get(0)).name(), frame));
      return frame.addPart(
          callFrame.derivation(Origin.STEP, call.text(), given, "", call.location()));
    }
    EvaluationFrame argumentFrame = frame.withEmptyParts();
    List<Value> arguments = evaluateAll(call.arguments(), argumentFrame);
    if (builtin == BuiltinFunction.WARN) {
      frame.addLeaf(Origin.WARNING, "warning", arguments.get(0), null, call.location());
      argumentFrame.parts().forEach(frame::addPart);
      return allKnown(arguments) ? arguments.get(1) : UNKNOWN;
    }
    callFrame.parts().addAll(argumentFrame.parts());
    Value value;
    if (builtin == BuiltinFunction.IS_KNOWN) {
      value = new Value.BooleanValue(allKnown(arguments));
    } else {
      try {
        value = allKnown(arguments) ? BuiltinFunctions.apply(builtin, arguments) : UNKNOWN;
      } catch (InvalidValueException e) {
        List<Derivation> operands =
            builtin == BuiltinFunction.CURVE_THROUGH
                ? EvaluationBlame.pointsOutOfOrder(arguments, callFrame.parts())
                : callFrame.parts();
        throw EvaluationBlame.inFormula(e, call, frame, operands, evaluator.rules());
      }
    }
    String filledIn =
        value instanceof Value.NumberValue && evaluator.spellsOutCalls()
            ? builtin + "(" + new Value.ListValue(arguments) + ")"
            : "";
    return frame.addPart(
        callFrame.derivation(Origin.STEP, call.text(), value, filledIn, call.location()));
  }

  private boolean isGiven(String name, EvaluationFrame frame) {
    ProvisionIndex provisionIndex = provisionsFor(frame.year());
    Provision provision = provisionIndex.resolve(frame.member().scope(), name).orElseThrow();
    ValueKey valueKey =
        new ValueKey(Evaluator.owner(provisionIndex, frame.member(), provision), name);
    return frame.year().equals(evaluator.rules().year()) && evaluator.given(valueKey) != null;
  }

  private List<Value> evaluateAll(List<Expr> formulas, EvaluationFrame frame) {
    List<Value> values = new ArrayList<>();
    for (Expr formula : formulas) {
      values.add(evaluate(formula, frame));
    }
    return values;
  }

  private static boolean allKnown(List<Value> values) {
    return values.stream().allMatch(Value::isKnown);
  }

  private ProvisionIndex provisionsFor(DeliveryYear year) {
    return evaluator.rules().selector().provisionIndex(year);
  }
}
