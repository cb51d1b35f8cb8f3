package tariff.rules.types;

import java.util.List;
import tariff.diagnostic.InternalEngineException;
import tariff.diagnostic.InvalidValueException;
import tariff.model.NumberLiteral;
import tariff.model.Unit;
import tariff.rules.ast.BuiltinFunction;
import tariff.rules.ast.Operator;
import tariff.rules.ast.Type;

/**
 * What each operation takes and gives. Operands that do not fit throw {@link
 * InvalidValueException}.
 */
final class Signatures {
  private static final Type ANY = Type.Simple.ANY;
  private static final Type TRUTH = Type.Simple.BOOLEAN;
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
      case TIMES -> new Type.NumberType(number(left).unit().times(number(right).unit()));
      case DIVIDED -> new Type.NumberType(number(left).unit().dividedBy(number(right).unit()));
      case LESS, AT_MOST, MORE, AT_LEAST -> gives(TRUTH, common(number(left), number(right)));
      case EQUAL -> gives(TRUTH, common(left, right));
      case AND, OR -> common(common(TRUTH, left), right);
      case AT -> at(number(left), number(right));
      case BEFORE -> gives(common(Type.Simple.DATE, right), common(Type.Simple.DAY_OF_YEAR, left));
      case CAPPED, FLOORED -> gives(left, common(curve(left).pointType().price(), right));
      default -> throw new InternalEngineException(operator + " takes one operand");
    };
  }

  static Type call(BuiltinFunction function, List<Type> arguments) {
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
      case PERCENTILE ->
          gives(number(several(function, first)), common(Type.NumberType.PLAIN, last));
      case AT_LOWEST -> gives(several(function, last), number(several(function, first)));
      case ROUND -> gives(number(first), common(Type.NumberType.PLAIN, last));
      case REMAINDER -> common(number(first), last);
      case CURVE_THROUGH ->
          new Type.CurveType(point(arguments.stream().reduce(ANY, Signatures::common)));
      case SHIFT_LEFT -> {
        common(curve(first).pointType(), several(function, arguments.get(1)));
        yield gives(first, common(Type.NumberType.PLAIN, last));
      }
      case ROUND_MW -> gives(curve(first), common(Type.NumberType.PLAIN, last));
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
    if (one instanceof Type.PointType a && other instanceof Type.PointType b) {
      return new Type.PointType(common(a.price(), b.price()), common(a.mw(), b.mw()));
    }
    if (one instanceof Type.NumberType a && other instanceof Type.NumberType b) {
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
      return "Correct the unit, or convert by " + BuiltinFunction.DAYS_IN_YEAR + ".";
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
    return new Type.PointType(price, mw);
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
    return type instanceof Type.ListType several ? several.elementType() : type;
  }

  private static Type several(BuiltinFunction function, Type type) {
    if (type instanceof Type.ListType several) {
      return several.elementType();
    }
    throw misused(function);
  }

  static InvalidValueException misused(BuiltinFunction function) {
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

  private static Type.PointType point(Type type) {
    if (type instanceof Type.PointType point) {
      return point;
    }
    throw new InvalidValueException(
        "Expected a point (a price at a quantity), but this is " + type + ".");
  }

  private static Type.CurveType curve(Type type) {
    if (type instanceof Type.CurveType curve) {
      return curve;
    }
    throw new InvalidValueException("Expected a curve, but this is " + type + ".");
  }
}
