package tariff.clearing.exact;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Constraint;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.diagnostic.InternalEngineException;
import tariff.model.Curve;
import tariff.model.Rational;

/**
 * Clears flexible offers when product limits or transmission upgrades couple the areas, so that
 * they cannot be cleared one at a time.
 *
 * <p>A nested area's curve gives its whole price, so the prices are not the duals of any linear
 * program. They solve a complementarity problem: in each constraint, either the excess supply or
 * the shadow price is zero. This class states it as a system of piecewise linear equations, which
 * {@link PathFollowingSolver} solves by homotopy. To make the system continuous and its root
 * unique, it is perturbed: each step of supply or demand becomes a very narrow ramp. At the root,
 * equal offers share pro rata and a vertical part of a curve gives its highest price, as in {@link
 * NestedClearing}.
 *
 * <p>The answer is accurate to nine decimals, not exact as a rational number. The path is followed
 * in 90-digit arithmetic, and the perturbations are far smaller than the last decimal kept.
 */
public final class CoupledClearing {
  /** The width, in price, of the ramp that replaces a step. */
  private static final BigDecimal RAMP_WIDTH = new BigDecimal("1e-20");

  /**
   * The width of the ramp of an upgrade that is offered at zero. A ramp as wide as the others would
   * set its two areas' prices apart by enough to upset the pro rata shares of their offers.
   */
  private static final BigDecimal FREE_UPGRADE_RAMP_WIDTH = new BigDecimal("1e-40");

  /** The scale of the MW added to demand, so that a tie in quantity gives the highest price. */
  private static final BigDecimal EXTRA_DEMAND = new BigDecimal("1e-12");

  /** The regularization that keeps the equations nonsingular where all functions are flat. */
  private static final BigDecimal REGULARIZATION = new BigDecimal("1e-28");

  /** The MW that stand for unlimited demand. */
  private static final BigDecimal BIG_M = new BigDecimal("1e20");

  /** The decimals kept in a result: far more than are published, too few to show the ramps. */
  private static final int DECIMALS = 9;

  /**
   * The longest paths that are followed, in linear pieces, from an estimate and from zero prices.
   */
  private static final int MAX_PIECES_FROM_ESTIMATE = 5_000;

  private static final int MAX_PIECES_FROM_ZERO = 200_000;

  private final ClearingProblem problem;
  private final List<Integer> constraints;

  /** The index of each pricing key's supply stack in the merit order. */
  private final Map<PricingKey, Integer> stackIndexes;

  private final MeritOrder meritOrder;

  private CoupledClearing(
      ClearingProblem problem,
      Set<Integer> limits,
      Map<PricingKey, Integer> stackIndexes,
      MeritOrder meritOrder) {
    this.problem = problem;
    this.constraints =
        Stream.concat(IntStream.range(0, problem.areas().size()).boxed(), limits.stream()).toList();
    this.stackIndexes = stackIndexes;
    this.meritOrder = meritOrder;
  }

  /**
   * Finds the equilibrium.
   *
   * @param limits the constraint indexes of the product limits to enforce; areas are always
   *     enforced
   * @param initialAdders the shadow prices to start from, one for each constraint of the problem
   */
  public static Equilibrium solve(
      ClearingProblem problem,
      List<Offer> offers,
      Set<Integer> limits,
      List<Rational> initialAdders) {
    Map<PricingKey, Integer> stackIndexes = MeritOrder.indexKeys(offers);
    MeritOrder meritOrder = MeritOrder.byKey(offers, stackIndexes);
    CoupledClearing clearing = new CoupledClearing(problem, limits, stackIndexes, meritOrder);
    List<Cutoff> cutoffs = new ArrayList<>();
    // Where the path from the estimate misses the root, one from zero prices is tried.
    List<Rational> zeros = Collections.nCopies(problem.constraintCount(), Rational.ZERO);
    List<Rational> adders =
        clearing
            .solveAdders(initialAdders, MAX_PIECES_FROM_ESTIMATE, cutoffs)
            .or(() -> clearing.solveAdders(zeros, MAX_PIECES_FROM_ZERO, cutoffs))
            .orElseThrow(
                () ->
                    new InternalEngineException(
                        "No prices were found that meet the product limits and upgrades"
                            + " together."));
    return new Equilibrium(
        adders,
        i ->
            cutoffs
                .get(requireNonNull(stackIndexes.get(offers.get(i).pricingKey())))
                .shareOf(meritOrder.levelOf(i)));
  }

  /**
   * Solves the system. Returns the shadow prices, and appends the cutoff of each supply stack to
   * {@code cutoffs}. Does neither if the path from this start misses the root.
   */
  private Optional<List<Rational>> solveAdders(
      List<Rational> initialAdders, int maxPieces, List<Cutoff> cutoffs) {
    int size = constraints.size();
    List<PathFollowingSolver.Term> terms = new ArrayList<>();
    stackIndexes.forEach(
        (pricingKey, stack) -> {
          int[] signs =
              constraints.stream()
                  .mapToInt(each -> problem.coefficient(each, pricingKey) * sign(each))
                  .toArray();
          terms.add(
              new PathFollowingSolver.Term(
                  supplyFunction(pricingKey, meritOrder.stack(stack)), signs, signs));
        });
    BigDecimal[] constants = new BigDecimal[size];
    BigDecimal[] start = new BigDecimal[size];
    for (int i = 0; i < size; i++) {
      int index = constraints.get(i);
      Constraint constraint = problem.constraint(index);
      // A different perturbation for each constraint keeps the path away from degenerate points,
      // where several breakpoints coincide.
      BigDecimal perturbation = BigDecimal.valueOf(Math.sqrt(i + 2.1) % 1 + 1);
      BigDecimal extra = EXTRA_DEMAND.multiply(perturbation);
      BigDecimal adder = toDecimal(initialAdders.get(index).abs());
      start[i] =
          i == 0 || adder.signum() > 0
              ? adder.add(perturbation.movePointLeft(6))
              : perturbation.negate();
      constants[i] =
          sign(index) > 0
              ? toDecimal(constraint.offset())
              : extra.subtract(toDecimal(constraint.offset()));
      if (constraint.curve() != null) {
        List<Integer> enclosing = problem.enclosingConstraints(index);
        int[] equationSigns = new int[size];
        equationSigns[i] = -1;
        terms.add(
            new PathFollowingSolver.Term(
                demandFunction(constraint.curve(), extra, i == 0),
                constraints.stream().mapToInt(each -> enclosing.contains(each) ? 1 : 0).toArray(),
                equationSigns));
      }
    }
    PathFollowingSolver solver = new PathFollowingSolver(terms, start, REGULARIZATION);
    BigDecimal[] root = solver.solve(constants, maxPieces).orElse(null);
    if (root == null) {
      return Optional.empty();
    }
    for (int stack = 0; stack < stackIndexes.size(); stack++) {
      cutoffs.add(
          meritOrder
              .stack(stack)
              .cutoffAt(
                  roundResult(
                      terms.get(stack).function().valueAt(solver.argument(terms.get(stack))))));
    }
    List<Rational> adders =
        new ArrayList<>(Collections.nCopies(problem.constraintCount(), Rational.ZERO));
    for (int i = 0; i < size; i++) {
      adders.set(
          constraints.get(i),
          Rational.of(roundResult(root[i].max(BigDecimal.ZERO)))
              .times(Rational.of(sign(constraints.get(i)))));
    }
    return Optional.of(adders);
  }

  /** Returns the sign of a constraint's shadow price: -1 for a maximum, and otherwise 1. */
  private int sign(int constraint) {
    return problem.constraint(constraint).curve() == null ? -1 : 1;
  }

  /** Returns the MW offered as a function of price. */
  private PiecewiseLinearFunction supplyFunction(PricingKey pricingKey, SupplyStack stack) {
    PiecewiseLinearFunction supply = new PiecewiseLinearFunction();
    for (int level : stack.levels()) {
      BigDecimal start = rampStart(level);
      BigDecimal width =
          pricingKey.isUpgrade() && start.signum() == 0 ? FREE_UPGRADE_RAMP_WIDTH : RAMP_WIDTH;
      supply.add(start, stack.mwBelow(level));
      supply.add(start.add(width), stack.mwBelow(level + 1));
    }
    return supply;
  }

  /** Returns the price at which a level's ramp starts. A level with priority starts earlier. */
  private BigDecimal rampStart(int level) {
    return meritOrder.hasPriority(level)
        ? meritOrder.decimalPrice(level).subtract(RAMP_WIDTH)
        : meritOrder.decimalPrice(level);
  }

  /**
   * Returns the MW demanded as a function of price. A flat part of the curve is placed just above
   * the offers at its price, so that they clear along it.
   */
  private static PiecewiseLinearFunction demandFunction(
      Curve curve, BigDecimal extra, boolean isRoot) {
    PiecewiseLinearFunction demand = new PiecewiseLinearFunction();
    if (isRoot && !curve.openEnded()) {
      // Nested areas may buy beyond the end of the root's curve. The root absorbs that at a price
      // of zero.
      demand.add(RAMP_WIDTH.multiply(BigDecimal.valueOf(-3)), BIG_M);
      demand.add(
          RAMP_WIDTH.multiply(BigDecimal.valueOf(-2)), toDecimal(curve.last().mw()).add(extra));
    }
    NavigableMap<Rational, List<Rational>> levels = new TreeMap<>();
    curve
        .vertices()
        .forEach(
            vertex ->
                levels
                    .computeIfAbsent(vertex.price(), unused -> new ArrayList<>())
                    .add(vertex.mw()));
    levels.forEach(
        (price, mw) -> {
          BigDecimal rampStart = toDecimal(price).add(RAMP_WIDTH).add(RAMP_WIDTH);
          boolean unlimited = curve.openEnded() && price.equals(levels.firstKey());
          demand.add(rampStart, unlimited ? BIG_M : toDecimal(Collections.max(mw)).add(extra));
          demand.add(
              rampStart.add(RAMP_WIDTH),
              price.equals(levels.lastKey())
                  ? extra.negate()
                  : toDecimal(Collections.min(mw)).add(extra));
        });
    return demand;
  }

  private static BigDecimal toDecimal(Rational number) {
    return number.toDecimal(0, 16);
  }

  private static BigDecimal roundResult(BigDecimal number) {
    return number.setScale(DECIMALS, RoundingMode.HALF_UP);
  }
}
