package tariff.rules.ast;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tariff.model.Unit;

/**
 * The functions that are built into the rule language. They are general-purpose: anything that is
 * specific to a tariff is defined in rule files.
 */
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
  CONCAT("concat(\"it has \", a, \" MW\")", 1, Integer.MAX_VALUE),
  IS_GIVEN("is_given(name)", 1, 1),
  IS_KNOWN("is_known(name)", 1, 1),
  WARN("warn(\"why\", a)", 2, 2),
  REFUSE("refuse(\"why\")", 1, 1);

  private static final Map<String, BuiltinFunction> BY_NAME =
      Arrays.stream(values()).collect(Collectors.toMap(BuiltinFunction::toString, each -> each));

  /** The name of the built-in value that gives the number of days in the delivery year. */
  public static final String DAYS_IN_YEAR = "days_in_year";

  /**
   * The name of the built-in value that gives the calendar year in which the delivery year begins.
   */
  public static final String START_YEAR = "start_year";

  /** The unit of {@link #DAYS_IN_YEAR}. */
  public static final Unit DAYS_PER_YEAR = Unit.parse("day/year");

  private final String usage;
  private final int minArguments;
  private final int maxArguments;

  BuiltinFunction(String usage, int minArguments, int maxArguments) {
    this.usage = usage;
    this.minArguments = minArguments;
    this.maxArguments = maxArguments;
  }

  public static Optional<BuiltinFunction> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  /** Returns the names of all built-in functions and built-in values. */
  public static List<String> names() {
    return Stream.concat(
            Arrays.stream(values()).map(BuiltinFunction::toString),
            Stream.of(DAYS_IN_YEAR, START_YEAR))
        .toList();
  }

  /** Returns a sample call, for error messages. */
  public String usage() {
    return usage;
  }

  /** Returns whether the function accepts this number of arguments. */
  public boolean takes(int arguments) {
    return minArguments <= arguments && arguments <= maxArguments;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
