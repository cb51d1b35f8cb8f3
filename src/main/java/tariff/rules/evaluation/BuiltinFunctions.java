package tariff.rules.evaluation;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tariff.diagnostic.InternalEngineException;
import tariff.diagnostic.InvalidValueException;
import tariff.model.Curve;
import tariff.model.CurveShift;
import tariff.model.Rational;
import tariff.model.Vertex;
import tariff.rules.ast.BuiltinFunction;

/**
 * Implements the rule language's built-in functions, such as {@code min} and {@code round}. The
 * arguments must be known and type-checked. {@link ExpressionEvaluator} handles the three functions
 * that need more than their arguments' values.
 */
final class BuiltinFunctions {
  private static final int MAX_DECIMALS = 12;

  private BuiltinFunctions() {}

  static Value apply(BuiltinFunction function, List<Value> arguments) {
    Value first = arguments.get(0);
    Value last = arguments.get(arguments.size() - 1);
    return switch (function) {
      case MIN -> reduce(arguments, Rational::min);
      case MAX -> reduce(arguments, Rational::max);
      case SUM -> Operators.inUnitOf(flatten(arguments), sum(flatten(arguments)));
      case MEAN -> mean(flattenNonEmpty(arguments));
      case PERCENTILE -> percentile(flattenNonEmpty(List.of(first)), last.amount());
      case AT_LOWEST -> atLowest(flattenNonEmpty(List.of(first)), flatten(List.of(last)));
      case ROUND -> Operators.inUnitOf(List.of(first), first.amount().round(decimals(last)));
      case REMAINDER -> remainder(first, last);
      case CURVE_THROUGH ->
          curveThrough(
              flattenNonEmpty(arguments).stream().map(Value.PointValue.class::cast).toList());
      case SHIFT_LEFT ->
          Operators.reshape(
              first,
              curve -> CurveShift.shiftLeft(curve, shiftSteps(arguments.get(1)), decimals(last)));
      case ROUND_MW -> Operators.reshape(first, curve -> curve.withMwRounded(decimals(last)));
      case JOIN ->
          new Value.TextValue(
              arguments.stream()
                  .map(Value::toString)
                  .filter(text -> !text.isEmpty())
                  .collect(joining("; ")));
      case CONCAT ->
          new Value.TextValue(
              arguments.stream().map(BuiltinFunctions::withoutUnit).collect(joining()));
      case REFUSE -> throw new InvalidValueException(first.toString());
      case IS_GIVEN, IS_KNOWN, WARN ->
          throw new InternalEngineException(function + " is not on values alone");
    };
  }

  private static String withoutUnit(Value value) {
    if (!(value instanceof Value.NumberValue)) {
      return value.toString();
    }
    return value
        .amount()
        .toDecimal(value.quantity().unit().isMoney() ? 2 : 0, MAX_DECIMALS)
        .toPlainString();
  }

  private static List<Value> flatten(List<Value> arguments) {
    return arguments.stream()
        .flatMap(each -> each instanceof Value.ListValue s ? s.values().stream() : Stream.of(each))
        .toList();
  }

  private static List<Value> flattenNonEmpty(List<Value> arguments) {
    List<Value> values = flatten(arguments);
    if (values.isEmpty()) {
      throw new InvalidValueException(
          "This function is taken over an empty set of members. Give the value in the parameters.");
    }
    return values;
  }

  private static Value reduce(List<Value> arguments, BinaryOperator<Rational> pick) {
    List<Value> values = flattenNonEmpty(arguments);
    return Operators.inUnitOf(
        values, values.stream().map(Value::amount).reduce(pick).orElseThrow());
  }

  private static Rational sum(List<Value> values) {
    return Rational.sum(values.stream().map(Value::amount));
  }

  private static Value mean(List<Value> values) {
    return Operators.inUnitOf(values, sum(values).dividedBy(Rational.of(values.size())));
  }

  /** Interpolates linearly between ranks, as a spreadsheet's PERCENTILE.INC does. */
  private static Value percentile(List<Value> values, Rational share) {
    if (share.signum() < 0 || share.isAbove(Rational.ONE)) {
      throw new InvalidValueException(
          "A percentile lies from 0% to 100%. Write it with a percent sign.");
    }
    List<Rational> sorted = values.stream().map(Value::amount).sorted().toList();
    Rational rank = share.times(Rational.of(sorted.size() - 1));
    int below = rank.floor().toDecimal(0).intValueExact();
    Rational step = sorted.get(Math.min(below + 1, sorted.size() - 1)).minus(sorted.get(below));
    return Operators.inUnitOf(values, sorted.get(below).plus(step.times(rank.minus(rank.floor()))));
  }

  /** Returns the value of the member that has the lowest key. */
  private static Value atLowest(List<Value> keys, List<Value> values) {
    if (keys.size() != values.size()) {
      throw new InvalidValueException("Both arguments must be taken over the same members.");
    }
    Rational lowest = reduce(keys, Rational::min).amount();
    List<Value> found =
        IntStream.range(0, keys.size())
            .filter(i -> keys.get(i).amount().equals(lowest))
            .mapToObj(values::get)
            .distinct()
            .toList();
    if (found.size() > 1) {
      throw new InvalidValueException(
          "Two members tie for the lowest, with different values. Give the value.");
    }
    return found.get(0);
  }

  /** Returns the remainder of floor division, which has the sign of the divisor. */
  private static Value remainder(Value dividend, Value divisor) {
    Rational by = Operators.nonZero(divisor).amount();
    Rational whole = dividend.amount().dividedBy(by).floor();
    return Operators.inUnitOf(List.of(dividend, divisor), dividend.amount().minus(whole.times(by)));
  }

  private static Value curveThrough(List<Value.PointValue> points) {
    try {
      return new Value.CurveValue(
          Curve.through(points.stream().map(Value.PointValue::vertex).toList()), points);
    } catch (InvalidValueException e) {
      throw new InvalidValueException(
          e.message() + " Check the points' formulas and the figures given for them.");
    }
  }

  private static List<Vertex> shiftSteps(Value points) {
    List<Vertex> steps =
        flatten(List.of(points)).stream().map(p -> ((Value.PointValue) p).vertex()).toList();
    if (steps.stream().anyMatch(step -> step.mw().signum() < 0)) {
      throw new InvalidValueException("A shift to the left cannot be negative.");
    }
    return steps;
  }

  private static int decimals(Value count) {
    Rational amount = count.amount();
    if (!amount.floor().equals(amount) || amount.abs().isAbove(Rational.of(MAX_DECIMALS))) {
      throw new InvalidValueException(
          "Give the number of decimals to keep, up to " + MAX_DECIMALS + ": 2 for the cent.");
    }
    return amount.toDecimal(0).intValueExact();
  }
}
