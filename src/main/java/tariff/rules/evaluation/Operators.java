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
import tariff.rules.ast.Operator;

/** The operators, on known values of the right types. What cannot be done throws a Misread. */
final class Operators {
  /** Far beyond any tariff's arithmetic, and short of what would stall the machine. */
  private static final int MAX_BITS = 20_000;

  private Operators() {}

  static Value unary(Operator operator, Value operand) {
    return switch (operator) {
      case MINUS -> amount(operand.quantity().withAmount(operand.amount().negate()));
      case NOT -> new Value.BooleanValue(!((Value.BooleanValue) operand).value());
      case VERTICAL_END -> reshape(operand, Curve::withVerticalEnd);
      case PRICE_OF -> amount(((Value.PointValue) operand).price());
      case MW_OF -> amount(((Value.PointValue) operand).mw());
      default -> throw new InternalEngineException(operator + " takes two operands");
    };
  }

  static Value binary(Operator operator, Value left, Value right) {
    return switch (operator) {
      case PLUS -> like(List.of(left, right), left.amount().plus(right.amount()));
      case MINUS -> like(List.of(left, right), left.amount().minus(right.amount()));
      case TIMES -> amount(left.quantity().times(right.quantity()));
      case DIVIDED -> amount(left.quantity().dividedBy(nonZero(right)));
      case LESS -> new Value.BooleanValue(left.amount().isBelow(right.amount()));
      case AT_MOST -> new Value.BooleanValue(!left.amount().isAbove(right.amount()));
      case MORE -> new Value.BooleanValue(left.amount().isAbove(right.amount()));
      case AT_LEAST -> new Value.BooleanValue(!left.amount().isBelow(right.amount()));
      case EQUAL -> new Value.BooleanValue(bare(left).equals(bare(right)));
      case AND, OR -> right;
      case AT -> new Value.PointValue("", left.quantity(), right.quantity());
      case BEFORE -> before(((Value.DayOfYearValue) left).day(), ((Value.DateValue) right).date());
      case CAPPED -> reshape(left, curve -> curve.cappedAt(right.amount()));
      case FLOORED -> reshape(left, curve -> curve.flooredAt(right.amount()));
      default -> throw new InternalEngineException(operator + " takes one operand");
    };
  }

  static Value weighted(List<Value> terms, List<Rational> weights) {
    Rational sum = Rational.ZERO;
    for (int i = 0; i < terms.size(); i++) {
      sum = sum.plus(terms.get(i).amount().times(weights.get(i)));
    }
    return like(terms, sum);
  }

  /** A value without its name or unit, which the type check has compared already. */
  private static Object bare(Value value) {
    if (value instanceof Value.PointValue point) {
      return point.vertex();
    }
    if (value instanceof Value.CurveValue line) {
      return line.curve();
    }
    return value instanceof Value.NumberValue ? value.amount() : value;
  }

  private static Value before(MonthDay day, LocalDate date) {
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

  static Value reshape(Value line, UnaryOperator<Curve> change) {
    Value.CurveValue curve = (Value.CurveValue) line;
    return curve.reshaped(change.apply(curve.curve()));
  }

  /** An amount in the unit that the operands share; a bare zero among them has none. */
  static Value like(List<Value> operands, Rational amount) {
    Unit unit =
        operands.stream()
            .map(operand -> operand.quantity().unit())
            .filter(each -> !each.isNone())
            .findFirst()
            .orElse(Unit.NONE);
    return amount(new Quantity(amount, unit));
  }

  private static Value amount(Quantity quantity) {
    if (quantity.amount().bitLength() > MAX_BITS) {
      throw new InvalidValueException(
          "This number has grown to thousands of digits. Round a step before it.");
    }
    return new Value.NumberValue(quantity);
  }
}
