package tariff;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tariff.model.Rational;
import tariff.model.Unit;
import tariff.report.document.NumberFormats;
import tariff.rules.evaluation.Value;

/**
 * A number with its unit, such as 269.92 $/MW-day UCAP.
 *
 * @param unit as the rule files write it; empty for a ratio or a count
 */
public record Amount(BigDecimal value, String unit) {

  /** A price or a sum of money, rounded to the cent as it is published. */
  static Amount money(Rational amount, Unit unit) {
    return new Amount(NumberFormats.money(amount), unit.toString());
  }

  static Amount clearedMw(Rational mw, Unit unit) {
    return new Amount(NumberFormats.clearedMw(mw), unit.toString());
  }

  /** A rule's value to twelve decimals, or nothing if it is not a number. */
  static Optional<Amount> of(@Nullable Value value) {
    if (!(value instanceof Value.NumberValue number)) {
      return Optional.empty();
    }
    Unit unit = number.quantity().unit();
    return Optional.of(
        new Amount(number.amount().toDecimal(unit.isMoney() ? 2 : 0, 12), unit.toString()));
  }

  @Override
  public String toString() {
    return value.toPlainString() + (unit.isEmpty() ? "" : " " + unit);
  }
}
