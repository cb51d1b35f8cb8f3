package tariff.review.coverage;

import java.math.BigDecimal;
import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tariff.diagnostic.InternalEngineException;
import tariff.diagnostic.Location;
import tariff.review.coverage.Figure.Change;
import tariff.review.coverage.Figure.Edit;
import tariff.rules.ast.Body;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Provision;
import tariff.rules.ast.Provision.StatedNumber;

/**
 * Lists the figures of a formula or of an input's default, each with its smallest changes. Bounds
 * are left out, since they only refuse or warn of a value and never enter a result.
 */
public final class FigureFinder {
  private static final Pattern DIGITS = Pattern.compile("\\d[\\d,]*(?:\\.\\d+)?|\\.\\d+");
  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("MMMM d", Locale.US);

  /** A year without February 29, which is not a day that a rule may name. */
  private static final int COMMON_YEAR = 1;

  private final Provision provision;
  private final List<Figure> figures = new ArrayList<>();

  private FigureFinder(Provision provision) {
    this.provision = provision;
  }

  /** Returns the provision's figures, in the order in which they are written. */
  public static List<Figure> figuresOf(Provision provision) {
    FigureFinder finder = new FigureFinder(provision);
    if (provision.body() instanceof Body.Definition definition) {
      finder.visit(definition.formula());
    } else if (provision.body() instanceof Body.Input input && input.defaultValue() != null) {
      finder.visit(input.defaultValue());
    }
    return finder.figures.stream()
        .sorted(Comparator.comparing(Figure::location, ChangedRules.BY_POSITION))
        .toList();
  }

  private void visit(Expr formula) {
    Location at = formula.location();
    if (formula instanceof Expr.NumberConstant) {
      provision.numbers().stream()
          .filter(number -> contains(at, number.location()))
          .forEach(this::addNumber);
    } else if (formula instanceof Expr.BooleanConstant truth) {
      Change opposite = Change.of(at, truth.value() ? "no" : "yes");
      figures.add(new Figure(provision, truth.value() ? "yes" : "no", at, List.of(opposite)));
    } else if (formula instanceof Expr.DateConstant date) {
      add(date.date().toString(), at, step -> Change.of(at, date.date().plusDays(step).toString()));
    } else if (formula instanceof Expr.DayOfYearConstant day) {
      add(DAY.format(day.day()), at, step -> Change.of(at, moved(day.day(), step)));
    } else if (formula instanceof Expr.WeightedSum sum) {
      sum.terms().forEach(this::visit);
      addWeights(sum);
    } else {
      formula.operands().forEach(this::visit);
    }
  }

  private void addNumber(StatedNumber number) {
    boolean bareZero = number.number().amount().signum() == 0 && number.number().unit().isNone();
    add(
        number.text(),
        number.location(),
        step -> {
          Edit edit = plus(number, lastPlace(number).multiply(BigDecimal.valueOf(step)));
          return new Change(edit.text(), List.of(edit), bareZero);
        });
  }

  /**
   * Adds the weights, which are the next numbers after the word {@code weighted} that belong to no
   * term. What one weight gains, the next loses: a total other than 100% would be refused whether
   * or not any test pins the weight.
   */
  private void addWeights(Expr.WeightedSum sum) {
    List<StatedNumber> weights =
        provision.numbers().stream()
            .filter(each -> ChangedRules.BY_POSITION.compare(each.location(), sum.location()) > 0)
            .filter(each -> figures.stream().noneMatch(f -> f.location().equals(each.location())))
            .limit(sum.weights().size())
            .toList();
    if (weights.size() == 1) {
      addNumber(weights.get(0));
      return;
    }
    for (int i = 0; i < weights.size(); i++) {
      StatedNumber weight = weights.get(i);
      StatedNumber next = weights.get((i + 1) % weights.size());
      add(
          weight.text(),
          weight.location(),
          step -> {
            BigDecimal gain = lastPlace(weight).multiply(BigDecimal.valueOf(step));
            Edit edit = plus(weight, gain);
            return new Change(edit.text(), List.of(edit, plus(next, gain.negate())), false);
          });
    }
  }

  private void add(String text, Location at, IntFunction<Change> byStep) {
    figures.add(new Figure(provision, text, at, IntStream.of(1, -1).mapToObj(byStep).toList()));
  }

  /** Returns the value of a one in the last digit that is written: 0.001 for 101.5%. */
  private static BigDecimal lastPlace(StatedNumber number) {
    return number.number().amount().ulp();
  }

  /** Writes a number with an amount added, keeping its currency, percent sign and unit. */
  private static Edit plus(StatedNumber number, BigDecimal gain) {
    BigDecimal amount = number.number().amount().add(gain);
    BigDecimal written = number.number().percent() ? amount.movePointRight(2) : amount;
    Matcher digits = DIGITS.matcher(number.text());
    if (!digits.find()) {
      throw new InternalEngineException("The figure " + number.text() + " has no digits.");
    }
    String pattern = "%" + (digits.group().contains(",") ? ",." : ".") + written.scale() + "f";
    String text = digits.replaceFirst(String.format(Locale.US, pattern, written.abs()));
    return new Edit(number.location(), (amount.signum() < 0 ? "-" : "") + text);
  }

  private static String moved(MonthDay day, int days) {
    return DAY.format(day.atYear(COMMON_YEAR).plusDays(days));
  }

  /** Whether a place starts within another. A default's place includes its minus sign. */
  private static boolean contains(Location outer, Location inner) {
    return inner.line() == outer.line()
        && inner.column() >= outer.column()
        && inner.column() < outer.column() + outer.length();
  }
}
