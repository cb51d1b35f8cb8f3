package tariff.model;

/**
 * An exact amount together with its unit, such as 269.92 $/MW-day UCAP. Multiplying or dividing
 * quantities also multiplies or divides their units.
 */
public record Quantity(Rational amount, Unit unit) {
  /** Returns a quantity that has no unit. */
  public static Quantity dimensionless(Rational amount) {
    return new Quantity(amount, Unit.NONE);
  }

  public Quantity withAmount(Rational other) {
    return new Quantity(other, unit);
  }

  public Quantity times(Quantity other) {
    return new Quantity(amount.times(other.amount), unit.times(other.unit));
  }

  public Quantity dividedBy(Quantity other) {
    return new Quantity(amount.dividedBy(other.amount), unit.dividedBy(other.unit));
  }

  @Override
  public String toString() {
    boolean wholeCents = unit.isMoney() && amount.round(2).equals(amount);
    String number = wholeCents ? amount.toDecimal(2).toPlainString() : amount.toString();
    return unit.isNone() ? number : number + " " + unit;
  }
}
