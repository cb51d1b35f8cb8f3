package tariff.rules.contract;

import tariff.model.Unit;
import tariff.rules.ast.Type;

/** The type of a value that the engine reads. Some types take their units from the year's curve. */
public enum ValueType {
  CURVE("A curve"),
  PRICE("The curve's price unit"),
  MW("The curve's MW"),
  LOAD_MW("The curve's MW, with no basis"),
  PAYMENT("The curve's price times its MW"),
  ANNUAL_FACTOR("Whatever turns price times MW into money a year"),
  MONEY_PER_MW_YEAR("Money a year for the curve's MW"),
  DOLLARS_PER_MWH("$/MWh"),
  DOLLARS_PER_MMBTU("$/MMBtu"),
  DOLLARS_PER_START("$/start"),
  DOLLARS_PER_MW_YEAR_ICAP("$/MW-year ICAP"),
  NUMBER("A number"),
  YES_OR_NO("Yes or no"),
  TEXT("Text"),
  DATE("A date");

  private final String description;

  ValueType(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }

  /** Returns the exact type in a year whose demand curve has this type. */
  Type resolve(Type.CurveType curve) {
    Unit mw = curve.pointType().mw().unit();
    Unit payment = curve.pointType().price().unit().times(mw);
    Unit annual = payment.currency().dividedBy(Unit.YEAR);
    return switch (this) {
      case CURVE -> curve;
      case PRICE -> curve.pointType().price();
      case MW -> curve.pointType().mw();
      case LOAD_MW -> new Type.NumberType(mw.withoutBasis());
      case PAYMENT -> new Type.NumberType(payment);
      case ANNUAL_FACTOR -> new Type.NumberType(annual.dividedBy(payment));
      case MONEY_PER_MW_YEAR -> new Type.NumberType(annual.dividedBy(mw));
      case DOLLARS_PER_MWH, DOLLARS_PER_MMBTU, DOLLARS_PER_START, DOLLARS_PER_MW_YEAR_ICAP ->
          new Type.NumberType(Unit.parse(description));
      case NUMBER -> Type.NumberType.PLAIN;
      case YES_OR_NO -> Type.Simple.BOOLEAN;
      case TEXT -> Type.Simple.TEXT;
      case DATE -> Type.Simple.DATE;
    };
  }
}
