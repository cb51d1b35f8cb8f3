package tariff.clearing.linear;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tariff.clearing.exact.Equilibrium;
import tariff.clearing.exact.ExactClearing;
import tariff.clearing.exact.MeritOrder;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.solver.LinearModel;
import tariff.solver.LinearSum;

/**
 * Clears flexible offers, by solving the {@link MarketModel} with GLOP.
 *
 * <p>An LDA's curve adds value only above its parent's price, which is itself a result. So the
 * model is solved at estimated prices, and again at its own shadow prices until they settle. Offers
 * far from the estimate enter in groups, which keeps the model small however many there are.
 *
 * <p>The solution says which offers clear, which do not, and where each margin lies. {@link
 * ExactClearing} then finishes the few steps at each margin. If its prices contradict the solver on
 * another offer, the model is solved again and the margins are widened, so the method always ends.
 */
public final class FlexibleClearing {
  /** The steps on each side of a margin that the model holds one by one. */
  private static final int SINGLE_STEPS = 4;

  /** The steps on each side of a margin that exact arithmetic finishes, at first. */
  private static final int MARGIN_STEPS = 2;

  private static final int MAX_SOLVES = 6;
  private static final int COARSE_GROUPS = 32;
  private static final double PRICE_TOLERANCE = 0.05;

  /** Curves are cut where they pass the estimated price, and at these distances from it. */
  private static final double[] CUTS = {
    -64, -16, -4, -1, -0.25, -0.05, 0, 0.05, 0.25, 1, 4, 16, 64
  };

  private final ClearingProblem problem;
  private final List<Offer> offers;
  private final Map<PricingKey, Integer> stackIndexes;
  private final MeritOrder meritOrder;
  private final List<StackSteps> stacks;

  /**
   * A solution of the model.
   *
   * @param margins for each stack, the first step that does not clear in full
   */
  private record Solution(List<Double> adders, List<Integer> margins) {}

  private FlexibleClearing(
      ClearingProblem problem,
      List<Offer> offers,
      Map<PricingKey, Integer> stackIndexes,
      MeritOrder meritOrder,
      List<StackSteps> stacks) {
    this.problem = problem;
    this.offers = offers;
    this.stackIndexes = stackIndexes;
    this.meritOrder = meritOrder;
    this.stacks = stacks;
  }

  public static FlexibleClearing of(ClearingProblem problem, List<Offer> offers) {
    Map<PricingKey, Integer> indexes = MeritOrder.indexKeys(offers);
    MeritOrder order = MeritOrder.byKey(offers, indexes);
    List<StackSteps> stacks = new ArrayList<>();
    indexes.forEach(
        (key, i) ->
            stacks.add(new StackSteps(key, order, order.stack(i), order.stack(i).levels())));
    return new FlexibleClearing(problem, offers, indexes, order, stacks);
  }

  static Equilibrium solve(ClearingProblem problem, List<Offer> offers) {
    FlexibleClearing clearing = of(problem, offers);
    Solution solution = clearing.atPrices(clearing.firstEstimate());
    for (int width = MARGIN_STEPS; ; width *= 2) {
      solution = clearing.settle(solution);
      Optional<Equilibrium> finished = clearing.finish(solution, width);
      if (finished.isPresent()) {
        return finished.get();
      }
    }
  }

  /** Returns the model's shadow prices at fixed parent prices, given an estimate of them. */
  public List<Double> shadowPrices(List<Rational> parentPrices, List<Rational> estimate) {
    double[] parents = parentPrices.stream().mapToDouble(Rational::toDouble).toArray();
    return solveModel(solveModel(atPrices(estimate), parents), parents).adders;
  }

  /** Estimates the prices from a few groups of offers, without limits or upgrades. */
  private List<Rational> firstEstimate() {
    List<Offer> groups = new ArrayList<>();
    for (StackSteps stack : stacks) {
      int stride = 1 + stack.size() / COARSE_GROUPS;
      for (int from = 0; from < stack.size(); from += stride) {
        int to = Math.min(stack.size(), from + stride);
        groups.add(stack.asOffer(from, to, (from + to) / 2));
      }
    }
    return ExactClearing.ofAreasAlone(problem, groups).adders();
  }

  private Solution atPrices(List<Rational> estimate) {
    List<Double> adders = estimate.stream().map(Rational::toDouble).toList();
    return new Solution(
        adders,
        stacks.stream()
            .map(
                stack ->
                    stack.stepAtPrice(
                        problem
                            .constraintsOf(stack.key())
                            .mapToDouble(
                                each -> problem.coefficient(each, stack.key()) * adders.get(each))
                            .sum()))
            .toList());
  }

  /** Solves the model at the last solution's prices, until they and the margins stay in place. */
  private Solution settle(Solution start) {
    Solution last = start;
    for (int round = 0; round < MAX_SOLVES; round++) {
      Solution before = last;
      Solution after = solveModel(before, parentPrices(before.adders));
      last = after;
      if (IntStream.range(0, stacks.size())
              .allMatch(i -> Math.abs(after.margins.get(i) - before.margins.get(i)) < SINGLE_STEPS)
          && IntStream.range(0, after.adders.size())
              .allMatch(
                  i -> Math.abs(after.adders.get(i) - before.adders.get(i)) < PRICE_TOLERANCE)) {
        break;
      }
    }
    return last;
  }

  private double[] parentPrices(List<Double> adders) {
    return IntStream.range(0, adders.size())
        .mapToDouble(
            index ->
                problem.enclosingConstraints(index).stream()
                    .filter(each -> each != index)
                    .mapToDouble(adders::get)
                    .sum())
        .toArray();
  }

  /** Solves the model, in most detail near an earlier solution. A failure leaves that solution. */
  private Solution solveModel(Solution near, double[] parentPrices) {
    try (LinearModel program = LinearModel.linear()) {
      MarketModel model = new MarketModel(program, problem, parentPrices, null);
      List<LinearSum> cleared = new ArrayList<>();
      for (StackSteps stack : stacks) {
        cleared.add(addStack(model, stack, near.margins.get(cleared.size())));
      }
      int[] rows =
          IntStream.range(0, problem.constraintCount())
              .map(i -> model.addRow(i, segments(i, parentPrices[i] + near.adders.get(i)), ""))
              .toArray();
      if (!program.trySolve()) {
        return near;
      }
      return new Solution(
          IntStream.of(rows).mapToObj(program::dualValue).toList(),
          IntStream.range(0, stacks.size())
              .mapToObj(i -> stacks.get(i).stepAtMw(program.solutionValue(cleared.get(i))))
              .toList());
    }
  }

  private static LinearSum addStack(MarketModel model, StackSteps stack, int margin) {
    LinearSum cleared = new LinearSum();
    int[] bounds = stack.groupsAround(margin, SINGLE_STEPS);
    for (int i = 1; i < bounds.length; i++) {
      double mw = stack.mw(bounds[i - 1], bounds[i]).doubleValue();
      double price = stack.price((bounds[i - 1] + bounds[i]) / 2);
      cleared.add(model.addSupply(stack.key(), mw, price, "").cleared(), 1);
    }
    return cleared;
  }

  private List<CurveSegment> segments(int constraint, double price) {
    Curve curve = problem.constraint(constraint).curve();
    return curve == null
        ? List.of()
        : CurveSegment.chords(
            curve, slope -> DoubleStream.of(CUTS).map(distance -> slope.mwAt(price + distance)));
  }

  /**
   * Finishes the steps within a width of each margin. The steps below them are one offer at the
   * highest of their prices, and those above are one at the lowest. If the first clears in full and
   * the second not at all, the solver was right about every offer in them.
   */
  private Optional<Equilibrium> finish(Solution solution, int width) {
    List<Offer> reduced = new ArrayList<>();
    Map<Integer, Rational> decided = new HashMap<>();
    List<NavigableMap<Integer, Integer>> byLevel = new ArrayList<>();
    for (StackSteps stack : stacks) {
      int margin = solution.margins.get(byLevel.size());
      int from = Math.max(0, margin - width);
      int to = Math.min(stack.size(), margin + width);
      NavigableMap<Integer, Integer> indexes = new TreeMap<>();
      if (from > 0) {
        decided.put(reduced.size(), Rational.ONE);
        indexes.put(0, reduced.size());
        reduced.add(stack.asOffer(0, from, from - 1));
      }
      for (int step = from; step < to; step++) {
        indexes.put(stack.level(step), reduced.size());
        reduced.add(stack.asOffer(step, step + 1, step));
      }
      if (to < stack.size()) {
        decided.put(reduced.size(), Rational.ZERO);
        indexes.put(stack.level(to), reduced.size());
        reduced.add(stack.asOffer(to, stack.size(), to));
      }
      byLevel.add(indexes);
    }
    List<Rational> estimate =
        solution.adders.stream()
            .map(adder -> Rational.of(BigDecimal.valueOf(adder)).round(4))
            .toList();
    Equilibrium found = ExactClearing.solve(problem, reduced, estimate);
    List<Rational> shares = IntStream.range(0, reduced.size()).mapToObj(found.share()).toList();
    if (!decided.entrySet().stream()
        .allMatch(each -> shares.get(each.getKey()).equals(each.getValue()))) {
      return Optional.empty();
    }
    List<Rational> byOffer =
        IntStream.range(0, offers.size())
            .mapToObj(offer -> shareOf(offer, byLevel, shares))
            .toList();
    return Optional.of(new Equilibrium(found.adders(), byOffer::get));
  }

  private Rational shareOf(
      int offer, List<NavigableMap<Integer, Integer>> byLevel, List<Rational> shares) {
    int stack = Objects.requireNonNull(stackIndexes.get(offers.get(offer).pricingKey()));
    Map.Entry<Integer, Integer> part = byLevel.get(stack).floorEntry(meritOrder.levelOf(offer));
    // Only an offer of 0 MW can lie below all the steps of its stack.
    return part == null ? Rational.ZERO : shares.get(part.getValue());
  }
}
