package tariff.rules.evaluation;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import tariff.diagnostic.InternalEngineException;
import tariff.model.Curve;
import tariff.model.Quantity;
import tariff.model.Rational;
import tariff.model.Vertex;

/**
 * The result of evaluating a formula: a number with its unit, a curve, a date or another of the
 * rule language's types. It is {@link Unknown} if an input is missing.
 */
public sealed interface Value {
  /** An exact number with its unit. */
  record NumberValue(Quantity quantity) implements Value {
    @Override
    public String toString() {
      return quantity.toString();
    }
  }

  /** A Boolean, which the rules write as yes or no. */
  record BooleanValue(boolean value) implements Value {
    @Override
    public String toString() {
      return value ? "yes" : "no";
    }
  }

  /** A string of text. */
  record TextValue(String text) implements Value {
    @Override
    public String toString() {
      return text;
    }
  }

  /** A calendar date. */
  record DateValue(LocalDate date) implements Value {
    @Override
    public String toString() {
      return date.toString();
    }
  }

  /** A month and day without a year, such as February 1. */
  record DayOfYearValue(MonthDay day) implements Value {
    @Override
    public String toString() {
      return day.format(DateTimeFormatter.ofPattern("MMMM d", Locale.US));
    }
  }

  /**
   * A point of a demand curve: a price at a quantity.
   *
   * @param name the name of the provision that defines it; empty if none does
   */
  record PointValue(String name, Quantity price, Quantity mw) implements Value {
    public Vertex vertex() {
      return new Vertex(mw.amount(), price.amount());
    }

    @Override
    public String toString() {
      return price + " at " + mw;
    }
  }

  /**
   * A demand curve.
   *
   * @param points the points that it was first drawn through, before any cap, floor or shift
   */
  record CurveValue(Curve curve, List<PointValue> points) implements Value {
    CurveValue reshaped(Curve other) {
      return new CurveValue(other, points);
    }

    @Override
    public String toString() {
      return curve.vertices().stream()
              .map(vertex -> "(" + vertex.mw() + " MW, " + vertex.price() + ")")
              .collect(joining(" "))
          + (curve.openEnded() ? " and on without end" : "");
    }
  }

  /** One value for each of several members. */
  record ListValue(List<Value> values) implements Value {
    @Override
    public String toString() {
      return values.stream().map(Value::toString).collect(joining(", "));
    }
  }

  /**
   * A value that cannot be computed because an input is missing. It propagates through formulas
   * instead of failing, so that one run finds all the missing inputs.
   */
  record Unknown() implements Value {
    @Override
    public String toString() {
      return "not known";
    }
  }

  default boolean isKnown() {
    return !(this instanceof Unknown);
  }

  /** Returns this value as a number with its unit. Call it only on a {@link NumberValue}. */
  default Quantity quantity() {
    throw new InternalEngineException("A number was expected, not " + this);
  }

  default Rational amount() {
    return quantity().amount();
  }

  /**
   * Returns a number with no unit. As a result of the engine, it takes its input's declared unit.
   */
  static Value of(Rational amount) {
    return new NumberValue(Quantity.dimensionless(amount));
  }
}
