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
 * The type rules of the operators and built-in functions. Each method returns the result type for
 * the given operand types, and throws {@link InvalidValueException} if they are not allowed.
 */
final class Signatures {
  private static final Type ANY = Type.Simple.ANY;
  private static final Type BOOLEAN = Type.Simple.BOOLEAN;
  private static final Type TEXT = Type.Simple.TEXT;

  private Signatures() {}

  static Type unary(Operator operator, Type operand) {
    if (operand == ANY) {
      return ANY;
    }
    return switch (operator) {
      case MINUS -> requireNumber(operand);
      case NOT -> common(BOOLEAN, operand);
      case VERTICAL_END -> requireCurve(operand);
      case PRICE_OF -> requirePoint(operand).price();
      case MW_OF -> requirePoint(operand).mw();
      default -> throw new InternalEngineException(operator + " takes two operands");
    };
  }

  static Type binary(Operator operator, Type left, Type right) {
    if (left == ANY || right == ANY) {
      return ANY;
    }
    return switch (operator) {
      case PLUS, MINUS -> common(requireNumber(left), requireNumber(right));
      case TIMES ->
          new Type.NumberType(requireNumber(left).unit().times(requireNumber(right).unit()));
      case DIVIDED ->
          new Type.NumberType(requireNumber(left).unit().dividedBy(requireNumber(right).unit()));
      case LESS, AT_MOST, MORE, AT_LEAST ->
          afterCheck(BOOLEAN, common(requireNumber(left), requireNumber(right)));
      case EQUAL -> afterCheck(BOOLEAN, common(left, right));
      case AND, OR -> common(common(BOOLEAN, left), right);
      case AT -> pointOf(requireNumber(left), requireNumber(right));
      case BEFORE ->
          afterCheck(common(Type.Simple.DATE, right), common(Type.Simple.DAY_OF_YEAR, left));
      case CAPPED, FLOORED ->
          afterCheck(left, common(requireCurve(left).pointType().price(), right));
      default -> throw new InternalEngineException(operator + " takes one operand");
    };
  }

  static Type call(BuiltinFunction function, List<Type> arguments) {
    if (!function.takes(arguments.size())) {
      throw usageError(function);
    }
    if (arguments.stream().anyMatch(argument -> elementTypeOrSelf(argument) == ANY)) {
      return ANY;
    }
    Type first = arguments.get(0);
    Type last = arguments.get(arguments.size() - 1);
    return switch (function) {
      case MIN, MAX, MEAN, SUM -> {
        if (arguments.size() == 1) {
          yield requireNumber(requireListElement(function, first));
        }
        yield requireNumber(
            arguments.stream().map(Signatures::elementTypeOrSelf).reduce(ANY, Signatures::common));
      }
      case PERCENTILE ->
          afterCheck(
              requireNumber(requireListElement(function, first)),
              common(Type.NumberType.PLAIN, last));
      case AT_LOWEST ->
          afterCheck(
              requireListElement(function, last),
              requireNumber(requireListElement(function, first)));
      case ROUND -> afterCheck(requireNumber(first), common(Type.NumberType.PLAIN, last));
      case REMAINDER -> common(requireNumber(first), last);
      case CURVE_THROUGH ->
          new Type.CurveType(
              requirePoint(
                  arguments.stream()
                      .map(Signatures::elementTypeOrSelf)
                      .reduce(ANY, Signatures::common)));
      case SHIFT_LEFT -> {
        common(requireCurve(first).pointType(), requireListElement(function, arguments.get(1)));
        yield afterCheck(first, common(Type.NumberType.PLAIN, last));
      }
      case ROUND_MW -> afterCheck(requireCurve(first), common(Type.NumberType.PLAIN, last));
      case JOIN -> arguments.stream().reduce(TEXT, Signatures::common);
      case CONCAT ->
          afterCheck(
              TEXT,
              arguments.stream()
                  .filter(each -> each != TEXT)
                  .map(Signatures::requireNumber)
                  .toList());
      case IS_GIVEN, IS_KNOWN -> BOOLEAN;
      case WARN -> afterCheck(last, common(TEXT, first));
      case REFUSE -> afterCheck(ANY, common(TEXT, first));
    };
  }

  /** Returns the type that is compatible with both types, or throws if there is none. */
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
          "The units differ: %s and %s. %s".formatted(a, b, unitAdvice(a.unit(), b.unit())));
    }
    throw new InvalidValueException("Expected %s, but this is %s.".formatted(one, other));
  }

  /** Returns advice on how to reconcile two different units. */
  private static String unitAdvice(Unit one, Unit other) {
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

  private static Type pointOf(Type price, Type mw) {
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

  /** Returns the type, after checking that the literal is a valid amount in its unit. */
  static Type checkLiteral(NumberLiteral literal, Type type) {
    return afterCheck(type, literal.amountIn(requireNumber(type).unit()));
  }

  /**
   * Returns {@code result}. The second argument is a check that the caller evaluates only so that
   * it can throw, which lets a type rule be written as one expression.
   */
  private static Type afterCheck(Type result, Object unusedCheck) {
    return result;
  }

  /** Returns a list's element type, or the type itself if it is not a list. */
  private static Type elementTypeOrSelf(Type type) {
    return type instanceof Type.ListType list ? list.elementType() : type;
  }

  private static Type requireListElement(BuiltinFunction function, Type type) {
    if (type instanceof Type.ListType list) {
      return list.elementType();
    }
    throw usageError(function);
  }

  static InvalidValueException usageError(BuiltinFunction function) {
    return new InvalidValueException(
        "'%s' is written like %s, with a space after each comma."
            .formatted(function, function.usage()));
  }

  static Type requireNumber(Type type) {
    if (type.isNumber() || type == ANY) {
      return type;
    }
    throw new InvalidValueException("Expected a number, but this is " + type + ".");
  }

  private static Type.PointType requirePoint(Type type) {
    if (type instanceof Type.PointType point) {
      return point;
    }
    throw new InvalidValueException(
        "Expected a point (a price at a quantity), but this is " + type + ".");
  }

  private static Type.CurveType requireCurve(Type type) {
    if (type instanceof Type.CurveType curve) {
      return curve;
    }
    throw new InvalidValueException("Expected a curve, but this is " + type + ".");
  }
}
