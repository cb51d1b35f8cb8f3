package tariff.rules.ast;

import tariff.model.NumberLiteral;
import tariff.model.Unit;

/**
 * The type of a value in the rule language. A number's unit is part of its type, so the type
 * checker also finds mismatched units.
 */
public sealed interface Type {
  /** The type of a number in a given unit. */
  record NumberType(Unit unit) implements Type {
    public static final Type PLAIN = new NumberType(Unit.NONE);

    @Override
    public String toString() {
      return unit.isNone() ? "a plain number" : unit.toString();
    }
  }

  /** The type of a curve point, which is a price at a quantity. */
  record PointType(Type price, Type mw) implements Type {
    @Override
    public String toString() {
      return "a point in " + price + " at " + mw;
    }
  }

  /** The type of a curve, given by the type of its points. */
  record CurveType(PointType pointType) implements Type {
    @Override
    public String toString() {
      return "a curve in " + pointType.price + " at " + pointType.mw;
    }
  }

  /** The type of an {@code over} argument, which has one value for each of several members. */
  record ListType(Type elementType) implements Type {
    @Override
    public String toString() {
      return "a list of " + elementType;
    }
  }

  /** The declared type of an input whose unit is taken from the year's demand curve. */
  enum OfCurve implements Type {
    PRICE,
    CAPACITY,
    /** The curve's MW, with no basis such as UCAP. */
    LOAD,
    /** Price times capacity. */
    PAYMENT;

    public Type resolve(CurveType curve) {
      Unit price = curve.pointType.price.unit();
      Unit mw = curve.pointType.mw.unit();
      return new NumberType(
          switch (this) {
            case PRICE -> price;
            case CAPACITY -> mw;
            case LOAD -> mw.withoutBasis();
            case PAYMENT -> price.times(mw);
          });
    }
  }

  /** The types that have no unit. */
  enum Simple implements Type {
    BOOLEAN("yes or no"),
    TEXT("text"),
    DATE("a date"),
    DAY_OF_YEAR("a day of the year"),
    /** The type of a 0 written without a unit, which is compatible with every unit. */
    ZERO("zero"),
    /**
     * A type that is compatible with all others. It is given to an expression whose error has
     * already been reported, to one that never returns, such as {@code refuse}, and to a function's
     * parameters when the function is checked apart from any call.
     */
    ANY("anything");

    private final String description;

    Simple(String description) {
      this.description = description;
    }

    @Override
    public String toString() {
      return description;
    }
  }

  static Type of(NumberLiteral literal) {
    return literal.unit().isNone() && literal.amount().signum() == 0
        ? Simple.ZERO
        : new NumberType(literal.unit());
  }

  /** Returns the unit of a number type, or {@link Unit#NONE} for any other type. */
  default Unit unit() {
    return Unit.NONE;
  }

  default boolean isNumber() {
    return this instanceof NumberType || this == Simple.ZERO;
  }
}
