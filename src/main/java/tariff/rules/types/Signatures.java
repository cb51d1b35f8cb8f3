package tariff.rules.types;

import java.util.List;
import tariff.diagnostic.InternalEngineException;
import tariff.diagnostic.InvalidValueException;
import tariff.model.NumberLiteral;
import tariff.model.Unit;
import tariff.rules.ast.Builtin;
import tariff.rules.ast.Operator;
import tariff.rules.ast.Type;

/**
 * What each operation takes and gives. Operands that do not fit throw {@link
 * InvalidValueException}.
 */
final class Signatures {
  private static final Type ANY = Type.Simple.ANY;
  private static final Type TRUTH = Type.Simple.TRUTH;
  private static final Type TEXT = Type.Simple.TEXT;

  private Signatures() {}

  static Type unary(Operator operator, Type operand) {
    if (operand == ANY) {
      return ANY;
    }
    return switch (operator) {
      case MINUS -> number(operand);
      case NOT -> common(TRUTH, operand);
      case VERTICAL_END -> curve(operand);
      case PRICE_OF -> point(operand).price();
      case MW_OF -> point(operand).mw();
      default -> throw new InternalEngineException(operator + " takes two operands");
    };
  }

  static Type binary(Operator operator, Type left, Type right) {
    if (left == ANY || right == ANY) {
      return ANY;
    }
    return switch (operator) {
      case PLUS, MINUS -> common(number(left), number(right));
      case TIMES -> new Type.Amount(number(left).unit().times(number(right).unit()));
      case DIVIDED -> new Type.Amount(number(left).unit().dividedBy(number(right).unit()));
      case LESS, AT_MOST, MORE, AT_LEAST -> gives(TRUTH, common(number(left), number(right)));
      case EQUAL -> gives(TRUTH, common(left, right));
      case AND, OR -> common(common(TRUTH, left), right);
      case AT -> at(number(left), number(right));
      case BEFORE -> gives(common(Type.Simple.DATE, right), common(Type.Simple.DAY_OF_YEAR, left));
      case CAPPED, FLOORED -> gives(left, common(curve(left).through().price(), right));
      default -> throw new InternalEngineException(operator + " takes one operand");
    };
  }

  static Type call(Builtin function, List<Type> arguments) {
    if (!function.takes(arguments.size())) {
      throw misused(function);
    }
    if (arguments.stream().anyMatch(argument -> each(argument) == ANY)) {
      return ANY;
    }
    Type first = arguments.get(0);
    Type last = arguments.get(arguments.size() - 1);
    return switch (function) {
      case MIN, MAX, MEAN, SUM -> {
        if (arguments.size() == 1) {
          yield number(several(function, first));
        }
        yield number(arguments.stream().map(Signatures::each).reduce(ANY, Signatures::common));
      }
      case PERCENTILE -> gives(number(several(function, first)), common(Type.Amount.PLAIN, last));
      case AT_LOWEST -> gives(several(function, last), number(several(function, first)));
      case ROUND -> gives(number(first), common(Type.Amount.PLAIN, last));
      case REMAINDER -> common(number(first), last);
      case CURVE_THROUGH ->
          new Type.Line(point(arguments.stream().reduce(ANY, Signatures::common)));
      case SHIFT_LEFT -> {
        common(curve(first).through(), several(function, arguments.get(1)));
        yield gives(first, common(Type.Amount.PLAIN, last));
      }
      case ROUND_MW -> gives(curve(first), common(Type.Amount.PLAIN, last));
      case JOIN -> arguments.stream().reduce(TEXT, Signatures::common);
      case IS_GIVEN, IS_KNOWN -> TRUTH;
      case WARN -> gives(last, common(TEXT, first));
      case REFUSE -> gives(ANY, common(TEXT, first));
    };
  }

  /** The type that two values share. */
  static Type common(Type one, Type other) {
    if (one.equals(other) || other == ANY || (other == Type.Simple.ZERO && one.isNumber())) {
      return one;
    }
    if (one == ANY || (one == Type.Simple.ZERO && other.isNumber())) {
      return other;
    }
    if (one instanceof Type.Point a && other instanceof Type.Point b) {
      return new Type.Point(common(a.price(), b.price()), common(a.mw(), b.mw()));
    }
    if (one instanceof Type.Amount a && other instanceof Type.Amount b) {
      throw new InvalidValueException(
          "The units differ: %s and %s. %s".formatted(a, b, mend(a.unit(), b.unit())));
    }
    throw new InvalidValueException("Expected %s, but this is %s.".formatted(one, other));
  }

  private static String mend(Unit one, Unit other) {
    Unit factor = one.dividedBy(other);
    if (one.isNone() || other.isNone()) {
      return "Write the unit after the number.";
    }
    if (factor.isRatio()) {
      return "Say ICAP or UCAP on both, and convert by a factor in UCAP/ICAP.";
    }
    if (factor.powers().containsKey("day") && factor.powers().containsKey("year")) {
      return "Correct the unit, or convert by " + Builtin.DAYS_IN_YEAR + ".";
    }
    return "Only like units can be added, compared or chosen between.";
  }

  private static Type at(Type price, Type mw) {
    if (price != Type.Simple.ZERO && !price.unit().isMoney()) {
      throw new InvalidValueException(
          "A point is a price at a quantity, but this price is " + price + ".");
    }
    if (mw != Type.Simple.ZERO && !mw.unit().isMegawatts()) {
      throw new InvalidValueException(
          "A point is a price at a quantity in MW, but this quantity is " + mw + ".");
    }
    return new Type.Point(price, mw);
  }

  /** The type, if the figure can stand for a value of it. */
  static Type admitting(NumberLiteral figure, Type type) {
    return gives(type, figure.amountIn(number(type).unit()));
  }

  /** The type, now that the check which is the second argument has not thrown. */
  private static Type gives(Type result, Object unusedCheck) {
    return result;
  }

  private static Type each(Type type) {
    return type instanceof Type.Several several ? several.each() : type;
  }

  private static Type several(Builtin function, Type type) {
    if (type instanceof Type.Several several) {
      return several.each();
    }
    throw misused(function);
  }

  static InvalidValueException misused(Builtin function) {
    return new InvalidValueException(
        "'%s' is written like %s, with a space after each comma."
            .formatted(function, function.usage()));
  }

  static Type number(Type type) {
    if (type.isNumber() || type == ANY) {
      return type;
    }
    throw new InvalidValueException("Expected a number, but this is " + type + ".");
  }

  private static Type.Point point(Type type) {
    if (type instanceof Type.Point point) {
      return point;
    }
    throw new InvalidValueException(
        "Expected a point (a price at a quantity), but this is " + type + ".");
  }

  private static Type.Line curve(Type type) {
    if (type instanceof Type.Line curve) {
      return curve;
    }
    throw new InvalidValueException("Expected a curve, but this is " + type + ".");
  }
}
