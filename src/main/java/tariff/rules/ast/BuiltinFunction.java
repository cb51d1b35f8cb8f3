package tariff.rules.ast;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tariff.model.Unit;

/** The functions that the engine supplies. None of them knows a tariff. */
public enum BuiltinFunction {
  MIN("min(a, b) or min(a over zones)", 1, Integer.MAX_VALUE),
  MAX("max(a, b) or max(a over zones)", 1, Integer.MAX_VALUE),
  MEAN("mean(a, b) or mean(a over zones)", 1, Integer.MAX_VALUE),
  SUM("sum(a, b) or sum(a over zones)", 1, Integer.MAX_VALUE),
  PERCENTILE("percentile(a over zones, 50%)", 2, 2),
  AT_LOWEST("at_lowest(key over zones, a over zones)", 2, 2),
  ROUND("round(a, 2)", 2, 2),
  REMAINDER("remainder(a, 4)", 2, 2),
  CURVE_THROUGH("curve_through(point 1, point 2)", 1, Integer.MAX_VALUE),
  SHIFT_LEFT("shift_left(curve, price at mw over steps, 1)", 3, 3),
  ROUND_MW("round_mw(curve, 1)", 2, 2),
  JOIN("join(\"one\", \"another\")", 1, Integer.MAX_VALUE),
  IS_GIVEN("is_given(name)", 1, 1),
  IS_KNOWN("is_known(name)", 1, 1),
  WARN("warn(\"why\", a)", 2, 2),
  REFUSE("refuse(\"why\")", 1, 1);

  private static final Map<String, BuiltinFunction> BY_NAME =
      Arrays.stream(values()).collect(Collectors.toMap(BuiltinFunction::toString, each -> each));

  /** The days of the delivery year in hand. */
  public static final String DAYS_IN_YEAR = "days_in_year";

  /** The calendar year in which the delivery year in hand begins. */
  public static final String START_YEAR = "start_year";

  public static final Unit DAYS_A_YEAR = Unit.parse("day/year");

  private final String usage;
  private final int fewest;
  private final int most;

  BuiltinFunction(String usage, int fewest, int most) {
    this.usage = usage;
    this.fewest = fewest;
    this.most = most;
  }

  public static Optional<BuiltinFunction> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  public static List<String> names() {
    return Stream.concat(
            Arrays.stream(values()).map(BuiltinFunction::toString),
            Stream.of(DAYS_IN_YEAR, START_YEAR))
        .toList();
  }

  public String usage() {
    return usage;
  }

  public boolean takes(int arguments) {
    return fewest <= arguments && arguments <= most;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
