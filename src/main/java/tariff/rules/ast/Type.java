package tariff.rules.ast;

import tariff.model.NumberLiteral;
import tariff.model.Unit;

/** What kind of value a formula has. */
public sealed interface Type {
  /** A number of some unit. */
  record NumberType(Unit unit) implements Type {
    public static final Type PLAIN = new NumberType(Unit.NONE);

    @Override
    public String toString() {
      return unit.isNone() ? "a plain number" : unit.toString();
    }
  }

  /** A price at a quantity. */
  record PointType(Type price, Type mw) implements Type {
    @Override
    public String toString() {
      return "a point in " + price + " at " + mw;
    }
  }

  /** A curve through points of one kind. */
  record CurveType(PointType pointType) implements Type {
    @Override
    public String toString() {
      return "a curve in " + pointType.price + " at " + pointType.mw;
    }
  }

  /** One value for each of several members. */
  record ListType(Type elementType) implements Type {
    @Override
    public String toString() {
      return "a list of " + elementType;
    }
  }

  /** The types that have no unit. */
  enum Simple implements Type {
    BOOLEAN("yes or no"),
    TEXT("text"),
    DATE("a date"),
    DAY_OF_YEAR("a day of the year"),
    /** A bare 0, which is the same in every unit. */
    ZERO("zero"),
    /** What has a fault that is reported already, or never gives a value; it fits anywhere. */
    ANY("anything");

    private final String words;

    Simple(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  static Type of(NumberLiteral figure) {
    return figure.unit().isNone() && figure.amount().signum() == 0
        ? Simple.ZERO
        : new NumberType(figure.unit());
  }

  /** The unit of a number; none for anything else. */
  default Unit unit() {
    return Unit.NONE;
  }

  default boolean isNumber() {
    return this instanceof NumberType || this == Simple.ZERO;
  }
}
