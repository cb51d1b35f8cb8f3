package tariff.rules.evaluation;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.function.UnaryOperator;
import tariff.diagnostic.InternalEngineException;
import tariff.diagnostic.InvalidValueException;
import tariff.model.Curve;
import tariff.model.Quantity;
import tariff.model.Rational;
import tariff.model.Unit;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Operator;

/**
 * Implements the rule language's operators. The operands must be known and type-checked. An
 * impossible operation, such as division by zero, throws {@link InvalidValueException}.
 */
final class Operators {
  /** Limits the size of an exact number, so that a runaway formula fails instead of hanging. */
  private static final int MAX_BITS = 20_000;

  private Operators() {}

  static Value unary(Operator operator, Value operand) {
    return switch (operator) {
      case MINUS -> numberValue(operand.quantity().withAmount(operand.amount().negate()));
      case NOT -> new Value.BooleanValue(!((Value.BooleanValue) operand).value());
      case VERTICAL_END -> reshape(operand, Curve::withVerticalEnd);
      case PRICE_OF -> numberValue(((Value.PointValue) operand).price());
      case MW_OF -> numberValue(((Value.PointValue) operand).mw());
      default -> throw new InternalEngineException(operator + " takes two operands");
    };
  }

  static Value binary(Operator operator, Value left, Value right) {
    return switch (operator) {
      case PLUS -> inUnitOf(List.of(left, right), left.amount().plus(right.amount()));
      case MINUS -> inUnitOf(List.of(left, right), left.amount().minus(right.amount()));
      case TIMES -> numberValue(left.quantity().times(right.quantity()));
      case DIVIDED -> numberValue(left.quantity().dividedBy(nonZero(right)));
      case LESS -> new Value.BooleanValue(left.amount().isBelow(right.amount()));
      case AT_MOST -> new Value.BooleanValue(!left.amount().isAbove(right.amount()));
      case MORE -> new Value.BooleanValue(left.amount().isAbove(right.amount()));
      case AT_LEAST -> new Value.BooleanValue(!left.amount().isBelow(right.amount()));
      case EQUAL -> new Value.BooleanValue(comparisonKey(left).equals(comparisonKey(right)));
      // The caller short-circuits, so here the right operand decides.
      case AND, OR -> right;
      case AT -> new Value.PointValue("", left.quantity(), right.quantity());
      case BEFORE ->
          lastOccurrenceBefore(
              ((Value.DayOfYearValue) left).day(), ((Value.DateValue) right).date());
      case CAPPED -> reshape(left, curve -> curve.cappedAt(right.amount()));
      case FLOORED -> reshape(left, curve -> curve.flooredAt(right.amount()));
      default -> throw new InternalEngineException(operator + " takes one operand");
    };
  }

  static Value weightedSum(List<Value> terms, List<Rational> weights) {
    Rational sum = Rational.ZERO;
    for (int i = 0; i < terms.size(); i++) {
      sum = sum.plus(terms.get(i).amount().times(weights.get(i)));
    }
    return inUnitOf(terms, sum);
  }

  /** Strips a value's name and unit for a test of equality. The type check has compared units. */
  private static Object comparisonKey(Value value) {
    if (value instanceof Value.PointValue point) {
      return point.vertex();
    }
    if (value instanceof Value.CurveValue curveValue) {
      return curveValue.curve();
    }
    return value instanceof Value.NumberValue ? value.amount() : value;
  }

  private static Value lastOccurrenceBefore(MonthDay day, LocalDate date) {
    LocalDate sameYear = day.atYear(date.getYear());
    return new Value.DateValue(sameYear.isBefore(date) ? sameYear : sameYear.minusYears(1));
  }

  static Quantity nonZero(Value divisor) {
    if (divisor.amount().signum() == 0) {
      throw new InvalidValueException(
          "This divides by zero. Check the figures that the divisor is made from.");
    }
    return divisor.quantity();
  }

  static Value reshape(Value curveValue, UnaryOperator<Curve> change) {
    Value.CurveValue curve = (Value.CurveValue) curveValue;
    return curve.reshaped(change.apply(curve.curve()));
  }

  /** Returns an amount in the operands' common unit, ignoring a bare zero, which has no unit. */
  static Value inUnitOf(List<Value> operands, Rational amount) {
    Unit unit =
        operands.stream()
            .map(operand -> operand.quantity().unit())
            .filter(each -> !each.isNone())
            .findFirst()
            .orElse(Unit.NONE);
    return numberValue(new Quantity(amount, unit));
  }

  private static Value numberValue(Quantity quantity) {
    if (quantity.amount().bitLength() > MAX_BITS) {
      throw new InvalidValueException(
          "This number has grown to thousands of digits. Round a step before it.");
    }
    return new Value.NumberValue(quantity);
  }

  /** Whether this is the second half of a collar, and its price contradicts the first half. */
  static boolean putsFloorAboveCap(Expr.Binary outer, Value left, Value right) {
    if (!(outer.left() instanceof Expr.Binary inner)
        || !(left instanceof Value.CurveValue half)
        || !right.isKnown()) {
      return false;
    }
    if (inner.operator() == Operator.CAPPED && outer.operator() == Operator.FLOORED) {
      return right.amount().isAbove(half.curve().topPrice());
    }
    return inner.operator() == Operator.FLOORED
        && outer.operator() == Operator.CAPPED
        && right.amount().isBelow(half.curve().last().price());
  }
}
