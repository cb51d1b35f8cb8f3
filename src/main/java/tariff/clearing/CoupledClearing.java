package tariff.clearing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tariff.model.Curve;
import tariff.model.Rational;

/**
 * Clears flexible offers where limits or upgrades tie the areas together.
 *
 * <p>An inner area's curve gives its whole price, so these prices are no linear programme's duals;
 * they are found as the root of the excess supply of every constraint. Each step of supply or
 * demand is given a width far below a cent. That makes the root unique, and at it equal offers
 * share pro rata and a price on a vertical part is the highest, as in {@link NestedClearing}.
 */
final class CoupledClearing {
  private static final BigDecimal WIDTH = new BigDecimal("1e-20");
  private static final BigDecimal EXTRA_DEMAND = new BigDecimal("1e-12");
  private static final BigDecimal DIAGONAL = new BigDecimal("1e-28");
  private static final BigDecimal PLENTY = new BigDecimal("1e20");

  /** What is kept of a result: far finer than is published, far coarser than the widths. */
  private static final int DECIMALS = 9;

  private static final int COARSENING = 8;

  private final ClearingProblem problem;
  private final List<Integer> constraints;
  private final Map<PricingKey, Integer> kinds = new LinkedHashMap<>();
  private final MeritOrder order;

  private CoupledClearing(ClearingProblem problem, List<Offer> offers, Set<Integer> limits) {
    this.problem = problem;
    constraints =
        Stream.concat(IntStream.range(0, problem.areas().size()).boxed(), limits.stream()).toList();
    offers.stream()
        .map(Offer::pricingKey)
        .distinct()
        .sorted(PricingKey.ORDER)
        .forEach(pricingKey -> kinds.put(pricingKey, kinds.size()));
    order =
        new MeritOrder(
            offers, kinds.size(), offer -> requireNonNull(kinds.get(offer.pricingKey())));
  }

  /**
   * Finds the equilibrium.
   *
   * @param limits the constraints to meet besides the areas'
   * @param near shadow prices to start from
   */
  static Equilibrium solve(
      ClearingProblem problem, List<Offer> offers, Set<Integer> limits, List<Rational> near) {
    CoupledClearing clearing = new CoupledClearing(problem, offers, limits);
    List<Rational> adders = near;
    int stride = 1;
    while (stride * COARSENING * COARSENING < clearing.order.levels()) {
      stride *= COARSENING;
    }
    // A path over every step of a long stack is slow, so smoothed stacks show the way first.
    for (; stride > 1; stride /= COARSENING) {
      adders = clearing.root(stride, adders, new ArrayList<>());
    }
    List<Cutoff> cutoffs = new ArrayList<>();
    return new Equilibrium(
        clearing.root(1, adders, cutoffs),
        i ->
            cutoffs
                .get(requireNonNull(clearing.kinds.get(offers.get(i).pricingKey())))
                .shareOf(clearing.order.levelOf(i)));
  }

  private List<Rational> root(int stride, List<Rational> near, List<Cutoff> cutoffs) {
    int size = constraints.size();
    List<PathFollowingSolver.Term> terms = new ArrayList<>();
    kinds.forEach(
        (pricingKey, stack) -> {
          int[] signs =
              constraints.stream()
                  .mapToInt(each -> problem.countsIn(each, pricingKey) ? sign(each) : 0)
                  .toArray();
          terms.add(new PathFollowingSolver.Term(supply(order.stack(stack), stride), signs, signs));
        });
    BigDecimal[] constants = new BigDecimal[size];
    BigDecimal[] start = new BigDecimal[size];
    for (int i = 0; i < size; i++) {
      int index = constraints.get(i);
      Constraint constraint = problem.constraint(index);
      // Uneven shifts keep the path clear of corners where several pieces meet.
      BigDecimal uneven = BigDecimal.valueOf(Math.sqrt(i + 2.1) % 1 + 1);
      BigDecimal extra = EXTRA_DEMAND.multiply(uneven);
      BigDecimal adder = decimal(near.get(index).abs());
      start[i] =
          i == 0 || adder.signum() > 0 ? adder.add(uneven.movePointLeft(6)) : uneven.negate();
      constants[i] =
          sign(index) > 0
              ? decimal(constraint.offset())
              : extra.subtract(decimal(constraint.offset()));
      if (constraint.curve() != null) {
        List<Integer> around = problem.enclosingConstraints(index);
        int[] in = new int[size];
        in[i] = -1;
        terms.add(
            new PathFollowingSolver.Term(
                demand(constraint.curve(), extra, i == 0),
                constraints.stream().mapToInt(each -> around.contains(each) ? 1 : 0).toArray(),
                in));
      }
    }
    PathFollowingSolver path = new PathFollowingSolver(terms, start, DIAGONAL);
    BigDecimal[] root = path.solve(constants);
    for (int kind = 0; kind < kinds.size(); kind++) {
      cutoffs.add(
          order
              .stack(kind)
              .cutoffAt(kept(terms.get(kind).function().at(path.argument(terms.get(kind))))));
    }
    List<Rational> adders =
        new ArrayList<>(Collections.nCopies(problem.constraintCount(), Rational.ZERO));
    for (int i = 0; i < size; i++) {
      adders.set(
          constraints.get(i),
          Rational.of(kept(root[i].max(BigDecimal.ZERO)))
              .times(Rational.of(sign(constraints.get(i)))));
    }
    return adders;
  }

  private int sign(int constraint) {
    return problem.constraint(constraint).curve() == null ? -1 : 1;
  }

  /** MW offered by price, with runs of this many levels smoothed into one slope. */
  private PiecewiseLinearFunction supply(SupplyStack stack, int stride) {
    PiecewiseLinearFunction supply = new PiecewiseLinearFunction();
    int[] levels = stack.levels();
    for (int i = 0; i < levels.length; i += stride) {
      int last = levels[Math.min(i + stride, levels.length) - 1];
      supply.add(foot(levels[i]), stack.below(levels[i]));
      supply.add(foot(last).add(WIDTH), stack.below(last + 1));
    }
    return supply;
  }

  private BigDecimal foot(int level) {
    return order.isFirst(level)
        ? order.decimalPrice(level).subtract(WIDTH)
        : order.decimalPrice(level);
  }

  /**
   * MW wanted by price. A level part lies just above the offers at its price, so they clear along
   * it.
   */
  private static PiecewiseLinearFunction demand(Curve curve, BigDecimal extra, boolean root) {
    PiecewiseLinearFunction demand = new PiecewiseLinearFunction();
    if (root && !curve.openEnded()) {
      // What inner areas buy beyond the end of the curve is taken at no price.
      demand.add(WIDTH.multiply(BigDecimal.valueOf(-3)), PLENTY);
      demand.add(WIDTH.multiply(BigDecimal.valueOf(-2)), decimal(curve.last().mw()).add(extra));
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
          BigDecimal foot = decimal(price).add(WIDTH).add(WIDTH);
          boolean endless = curve.openEnded() && price.equals(levels.firstKey());
          demand.add(foot, endless ? PLENTY : decimal(Collections.max(mw)).add(extra));
          demand.add(
              foot.add(WIDTH),
              price.equals(levels.lastKey())
                  ? extra.negate()
                  : decimal(Collections.min(mw)).add(extra));
        });
    return demand;
  }

  private static BigDecimal decimal(Rational number) {
    return number.toDecimal(0, 16);
  }

  private static BigDecimal kept(BigDecimal number) {
    return number.setScale(DECIMALS, RoundingMode.HALF_UP);
  }
}
