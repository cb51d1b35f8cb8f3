package tariff.rules.evaluation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import tariff.model.Rational;
import tariff.model.Unit;
import tariff.rules.ast.Bound;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.contract.FileFigure;

/**
 * The range in which the rules expect an input to lie, used to catch mistakes of unit. A number
 * outside it causes a warning that names the unit it was probably written in. The number is never
 * rejected or converted.
 *
 * @param unit the unit of the bounds, in which the number is read
 */
public record ExpectedRange(List<Bound> bounds, Unit unit) {
  /** Groups of units that are easily confused, each with its relative size within the group. */
  private static final List<List<Map.Entry<String, Double>>> UNIT_FAMILIES =
      List.of(
          List.of(
              Map.entry("$/MW-day", 365.0),
              Map.entry("$/MW-year", 1.0),
              Map.entry("$/kW-year", 1_000.0),
              Map.entry("$/kW-month", 12_000.0)),
          List.of(Map.entry("kW", 0.001), Map.entry("MW", 1.0), Map.entry("GW", 1_000.0)),
          List.of(
              Map.entry("$/MWh", 1.0), Map.entry("$/kWh", 1_000.0), Map.entry("cents/MWh", 0.01)),
          List.of(
              Map.entry("$/MMBtu", 1.0),
              Map.entry("cents/MMBtu", 0.01),
              Map.entry("$/therm", 10.0)));

  public static ExpectedRange of(FileFigure figure, ProvisionIndex provisionIndex, Unit unit) {
    return new ExpectedRange(figure.expectedRange(provisionIndex), unit);
  }

  /** Whether the amount is in the range. Zero always is, since it is the same in every unit. */
  public boolean admits(BigDecimal amount) {
    for (Bound bound : bounds) {
      if (!bound.allows(Rational.of(amount))) {
        return amount.signum() == 0;
      }
    }
    return true;
  }

  /**
   * Warns if a number is outside the range.
   *
   * @param what the subject of the warning's first sentence, such as "The plant's capacity_mw"
   */
  public void check(String what, BigDecimal amount, Consumer<String> warn) {
    if (admits(amount)) {
      return;
    }
    String likely = likelyUnits(amount.doubleValue());
    warn.accept(
        "%s is %s, which is read as %s. The rules expect %s. %s"
            .formatted(
                what,
                amount.stripTrailingZeros().toPlainString(),
                unit.isNone() ? "a plain number" : unit,
                Bound.describe(bounds),
                likely.isEmpty()
                    ? "Check the figure."
                    : "It looks like " + likely + ": if so, convert it."));
  }

  /** Warns if the median of a series is outside the range. Single price spikes are normal. */
  public void checkMedian(String what, DoubleStream series, Consumer<String> warn) {
    double[] sorted = series.filter(each -> !Double.isNaN(each)).sorted().toArray();
    if (sorted.length > 0) {
      check(
          "The median of " + what,
          BigDecimal.valueOf(sorted[sorted.length / 2]).round(new MathContext(6)),
          warn);
    }
  }

  /** Names the units in which the amount would be in range, or returns an empty string. */
  private String likelyUnits(double amount) {
    String currency = unit.isMoney() ? unit.currency().toString() : "$";
    String unitName = unit.withoutBasis().toString().replace(currency, "$");
    List<String> likely = new ArrayList<>();
    for (List<Map.Entry<String, Double>> family : UNIT_FAMILIES) {
      family.stream()
          .filter(each -> each.getKey().equals(unitName))
          .forEach(
              declared ->
                  family.stream()
                      .filter(
                          other ->
                              admits(
                                  BigDecimal.valueOf(
                                      amount * other.getValue() / declared.getValue())))
                      .forEach(other -> likely.add(other.getKey().replace("$", currency))));
    }
    return String.join(" or ", likely);
  }
}
