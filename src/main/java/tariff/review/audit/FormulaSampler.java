package tariff.review.audit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import tariff.rules.ast.Body;
import tariff.rules.ast.BuiltinFunction;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Operator;
import tariff.rules.ast.Provision;
import tariff.rules.ast.Type;

/**
 * Tells whether two formulas are the same arithmetic, by computing both at seeded random values of
 * their terms. Other names are replaced by their definitions, so that a provision agrees with its
 * passage however it is factored. Rounding, and the conversion from years to days, are left out.
 */
final class FormulaSampler {
  private static final int SAMPLES = 200;
  private static final int MAX_STEPS = 5_000;
  private static final int MAX_DEPTH = 200;
  private static final double TOLERANCE = 1e-10;

  private final List<Provision> ranked;
  private final Vocabulary vocabulary;
  private final String scope;
  private final int year;
  private final Map<String, Optional<Provision>> definitions = new HashMap<>();
  private final Map<String, Boolean> terms = new HashMap<>();
  private final Map<String, Double> values = new HashMap<>();
  private final Set<String> mentioned = new HashSet<>();
  private final Set<Expr.NumberConstant> figures = new LinkedHashSet<>();
  private final Random random = new Random(1);
  private int choice;
  private int steps;
  private int depth;

  /** Whether two formulas agree. It is unknown if one of them cannot be computed here. */
  enum Agreement {
    SAME,
    DIFFERENT,
    UNKNOWN
  }

  FormulaSampler(List<Provision> ranked, Vocabulary vocabulary, String scope, int year) {
    this.ranked = ranked;
    this.vocabulary = vocabulary;
    this.scope = scope;
    this.year = year;
  }

  /** Compares a rule with a text. They agree if they do so under one choice of the readings. */
  Agreement compare(Expr rule, Expr text) {
    mentioned.addAll(Formulas.names(rule));
    mentioned.addAll(Formulas.names(text));
    int choices =
        Formulas.parts(rule, Expr.ByReading.class)
            .mapToInt(each -> each.branches().size())
            .max()
            .orElse(1);
    Agreement result = Agreement.UNKNOWN;
    for (choice = 0; choice < choices && result != Agreement.SAME; choice++) {
      Agreement found = sample(rule, text);
      result = found == Agreement.UNKNOWN ? result : found;
    }
    return result;
  }

  /** Returns the figures that the compared rules use, also through other definitions. */
  Set<Expr.NumberConstant> figures() {
    return figures;
  }

  private Agreement sample(Expr rule, Expr text) {
    Agreement result = Agreement.UNKNOWN;
    for (int i = 0; i < SAMPLES; i++) {
      values.clear();
      steps = 0;
      double ours = value(rule, Map.of(), false);
      double theirs = value(text, Map.of(), true);
      if (Double.isFinite(ours) && Double.isFinite(theirs)) {
        if (Math.abs(ours - theirs) > TOLERANCE * Math.max(1, Math.abs(theirs))) {
          return Agreement.DIFFERENT;
        }
        result = Agreement.SAME;
      }
    }
    return result;
  }

  /**
   * Returns a formula's value, or NaN if it has none that can be compared.
   *
   * @param outside whether the formula is from the text or a practice file, and so not under audit
   */
  private double value(Expr formula, Map<String, Double> arguments, boolean outside) {
    depth++;
    double result =
        ++steps > MAX_STEPS || depth > MAX_DEPTH
            ? Double.NaN
            : compute(formula, arguments, outside);
    depth--;
    return result;
  }

  private double compute(Expr formula, Map<String, Double> arguments, boolean outside) {
    if (formula instanceof Expr.NumberConstant constant) {
      if (!outside) {
        figures.add(constant);
      }
      return constant.number().amount().doubleValue();
    } else if (formula instanceof Expr.DayOfYearConstant date) {
      return date.day().atYear(2000).getDayOfYear();
    } else if (formula instanceof Expr.Reference reference) {
      Double argument = arguments.get(reference.name());
      return argument == null ? named(reference.name()) : argument;
    } else if (formula instanceof Expr.OverMembers over) {
      return value(over.formula(), arguments, outside);
    } else if (formula instanceof Expr.Unary unary) {
      double operand = value(unary.operand(), arguments, outside);
      return unary.operator() == Operator.PRICE_OF
          ? operand
          : unary.operator() == Operator.MINUS ? -operand : Double.NaN;
    } else if (formula instanceof Expr.Binary binary) {
      return apply(
          binary.operator(),
          value(binary.left(), arguments, outside),
          value(binary.right(), arguments, outside));
    } else if (formula instanceof Expr.Conditional conditional) {
      double test = value(conditional.condition(), arguments, outside);
      return Double.isNaN(test)
          ? test
          : value(test > 0 ? conditional.then() : conditional.otherwise(), arguments, outside);
    } else if (formula instanceof Expr.ByReading reading) {
      List<Expr> branches = List.copyOf(reading.branches().values());
      return value(branches.get(choice % branches.size()), arguments, outside);
    } else if (formula instanceof Expr.Call call) {
      return call(call, arguments, outside);
    }
    return Double.NaN;
  }

  private static double apply(Operator operator, double left, double right) {
    if (Double.isNaN(left) || Double.isNaN(right)) {
      return Double.NaN;
    }
    return switch (operator) {
      case PLUS -> left + right;
      case MINUS -> left - right;
      case TIMES -> left * right;
      case DIVIDED -> left / right;
      case LESS, AT_MOST -> excess(right, left);
      case MORE, AT_LEAST -> excess(left, right);
      case AND -> Math.min(left, right);
      case OR -> Math.max(left, right);
      case BEFORE -> left;
      default -> Double.NaN;
    };
  }

  /**
   * Returns a number that is positive if one value exceeds another. Its size depends on both, so
   * that two comparisons agree only if they have the same threshold.
   */
  private static double excess(double value, double other) {
    return value > 0 && other > 0 ? Math.log(value / other) : value - other;
  }

  private double call(Expr.Call call, Map<String, Double> arguments, boolean outside) {
    double[] given =
        call.arguments().stream().mapToDouble(each -> value(each, arguments, outside)).toArray();
    Provision function = definition(call.name()).orElse(null);
    if (function != null
        && function.body() instanceof Body.Definition body
        && body.parameters().size() == given.length) {
      Map<String, Double> bound = new HashMap<>();
      IntStream.range(0, given.length).forEach(i -> bound.put(body.parameters().get(i), given[i]));
      return value(
          withoutPracticeFloor(function, body.formula()), bound, function.filing().isPractice());
    }
    if (given.length == 1 && call.arguments().get(0) instanceof Expr.OverMembers over) {
      // The mean over zones, the mean over CONE Areas and the least of either all differ.
      return given[0] * randomRatio(call.name() + " over " + over.section());
    }
    return switch (call.name()) {
      case "round" -> given[0];
      case "warn" -> given[given.length - 1];
      case "is_given" -> 0;
      case "is_known" -> Double.MAX_VALUE;
      case "min" -> Arrays.stream(given).min().orElse(Double.NaN);
      case "max" -> Arrays.stream(given).max().orElse(Double.NaN);
      // Any value that depends on both arguments serves, since both sides compute it alike.
      case "percentile" -> given[0] * Math.exp(given[given.length - 1]);
      default -> Double.NaN;
    };
  }

  /** Leaves out a floor of zero that practice puts under a value, as no text states it. */
  private static Expr withoutPracticeFloor(Provision owner, Expr formula) {
    return owner.filing().isPractice()
            && formula instanceof Expr.Call call
            && call.name().equals("max")
            && call.arguments().size() == 2
            && call.arguments().get(1) instanceof Expr.NumberConstant floor
            && floor.number().amount().signum() == 0
        ? call.arguments().get(0)
        : formula;
  }

  private double named(String name) {
    if (name.equals(BuiltinFunction.DAYS_IN_YEAR)) {
      return 1;
    }
    Provision provision = definition(name).orElse(null);
    Body body = provision == null ? null : provision.body();
    if (provision != null && body instanceof Body.Definition definition) {
      Expr formula =
          definition.formula() instanceof Expr.Table table && !table.rows().isEmpty()
              ? table.rows().get(0).formula()
              : definition.formula();
      if (!terms.computeIfAbsent(name, key -> isTerm(key, formula))) {
        double expanded = value(formula, Map.of(), provision.filing().isPractice());
        // A name whose definition is not arithmetic stands for itself.
        if (!Double.isNaN(expanded) || !mentioned.contains(name)) {
          return expanded;
        }
      }
    }
    if (body instanceof Body.Input input) {
      if (input.defaultValue() != null && !mentioned.contains(name)) {
        return value(input.defaultValue(), Map.of(), true);
      }
      if (input.type() instanceof Type.NumberType number && number.unit().isRatio()) {
        return randomRatio(name);
      }
    }
    return values.computeIfAbsent(name, key -> Math.pow(10, 5 * random.nextDouble() - 1));
  }

  private double randomRatio(String name) {
    return values.computeIfAbsent(name, key -> 0.05 + 0.9 * random.nextDouble());
  }

  /** Returns whether a name stands for itself: a point does, and a term not made of other terms. */
  private boolean isTerm(String name, Expr formula) {
    Set<String> parts = Formulas.names(formula);
    return (formula instanceof Expr.Binary point && point.operator() == Operator.AT)
        || (!vocabulary.terms(name).isEmpty()
            && (parts.contains(name)
                || parts.stream().allMatch(part -> vocabulary.terms(part).isEmpty())));
  }

  private Optional<Provision> definition(String name) {
    return definitions.computeIfAbsent(name, key -> Formulas.inForce(ranked, scope, key, year));
  }
}
