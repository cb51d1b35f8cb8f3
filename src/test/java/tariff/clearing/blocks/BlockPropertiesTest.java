package tariff.clearing.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tariff.clearing.ClearingResult;
import tariff.clearing.Markets;
import tariff.clearing.Walk;
import tariff.clearing.linear.Allocation;
import tariff.clearing.problem.Area;
import tariff.clearing.problem.Block;
import tariff.clearing.problem.ClearingProblem;
import tariff.clearing.problem.Offer;
import tariff.clearing.problem.PricingKey;
import tariff.clearing.problem.SearchOptions;
import tariff.model.Curve;
import tariff.model.Rational;
import tariff.solver.LinearModel;
import tariff.solver.LinearSum;
import tariff.util.ProgressListener;

/** The choice of minimum blocks against an exhaustive search, on small seeded markets. */
class BlockPropertiesTest {
  private static final int SCALE = Integer.getInteger("tariff.rounds", 1);

  @Test
  void theChoiceIsTheBestOfEverySubsetAtItsOwnPrices() {
    int repriced = 0;
    for (int seed = 0; seed < 100 * SCALE; seed++) {
      Random random = new Random(seed);
      List<Area> areas = Markets.areas(random, 4);
      ClearingProblem problem =
          withBlocks(
              random,
              Markets.flexible(
                  areas, Markets.offers(random, areas.size(), 10 + random.nextInt(15), 1)),
              seed % 10 == 0 ? 9 : 6);
      List<Walk> subsets =
          IntStream.range(0, 1 << problem.blocks().size())
              .mapToObj(subset -> Walk.accepting(problem, subset))
              .toList();
      Walk flexible = new Walk(problem, i -> problem.offers().get(i).mw().doubleValue());
      List<Integer> path =
          path(
              subsets.size(),
              (subset, at) -> subsets.get(subset).cost(at < 0 ? flexible : subsets.get(at)));

      assertChoiceEnds(path, problem, seed);
      repriced += path.size() > 2 ? 1 : 0;
    }
    assertThat(repriced).isPositive();
  }

  @Test
  void soItIsWithLimitsAndUpgrades() {
    for (int seed = 0; seed < 25 * SCALE; seed++) {
      Random random = new Random(seed);
      ClearingProblem problem =
          withBlocks(random, Markets.coupled(random), 5).withinPriceCeilings();
      List<BlockChoice> subsets =
          IntStream.range(0, 32)
              .mapToObj(subset -> BlockChoice.clear(problem, blocksOf(subset, 5)))
              .toList();
      Allocation flexible = Allocation.ofFlexible(problem);
      List<Integer> path =
          path(
              32,
              (subset, at) ->
                  cost(subsets.get(subset), at < 0 ? flexible : subsets.get(at).allocation()));

      assertChoiceEnds(path, problem, seed);
    }
  }

  @Test
  void anOfferThatCannotClearChangesNothing() {
    for (int seed = 0; seed < 15 * SCALE; seed++) {
      Random random = new Random(seed);
      ClearingProblem problem = withBlocks(random, Markets.coupled(random), 5);
      List<Offer> more = new ArrayList<>(problem.offers());
      int area = problem.areas().size() - 1;
      more.add(
          new Offer(
              new PricingKey(area, 0, area > 0 && seed % 2 == 0 ? 0 : -1),
              BigDecimal.TEN,
              BigDecimal.valueOf(999)));
      Allocation before = solve(problem).allocation();
      Allocation after =
          solve(new ClearingProblem(problem.areas(), more, problem.blocks(), problem.limits()))
              .allocation();

      assertThat(after.adders()).as("seed %s", seed).isEqualTo(before.adders());
      assertThat(IntStream.range(0, problem.offers().size()))
          .as("seed %s", seed)
          .allMatch(i -> after.cleared(i).equals(before.cleared(i)));
    }
  }

  @Test
  void ofManyBlocksAtOnePriceTheEarliestThatFillTheCurveAreAccepted() {
    // The curve demands 1,000 MW at 150. Forty blocks of 101 to 140 MW make that in many ways, and
    // the earliest has the first seven, which come to 728 MW, and then 132 and 140.
    List<Offer> offers =
        IntStream.rangeClosed(101, 140)
            .mapToObj(
                mw -> new Offer(PricingKey.in(0), BigDecimal.valueOf(mw), BigDecimal.valueOf(150)))
            .toList();
    List<Block> blocks =
        IntStream.range(0, 40)
            .mapToObj(i -> new Block(i, offers.get(i).mw(), List.<Integer>of(), -1))
            .toList();
    List<Area> areas =
        List.of(new Area(-1, Markets.curve(false, 0, 300, 900, 300, 1100, 0), Rational.ZERO));

    ClearingResult result = solve(new ClearingProblem(areas, offers, blocks, List.of()));

    assertThat(result.proof()).isEqualTo(ClearingResult.Proof.COMPLETE);
    assertThat(
            IntStream.range(0, 40).filter(i -> !result.allocation().isRefused(i)).map(i -> 101 + i))
        .containsExactly(101, 102, 103, 104, 105, 106, 107, 132, 140);
  }

  @Test
  void aSearchThatIsCutShortGivesATrueGap() {
    int cutShort = 0;
    for (int seed = 0; seed < 40 * SCALE; seed++) {
      Random random = new Random(seed);
      List<Area> areas = Markets.areas(random, 4);
      ClearingProblem problem =
          withBlocks(
              random, Markets.flexible(areas, Markets.offers(random, areas.size(), 15, 1)), 6);
      ClearingResult result =
          ClearingResult.solve(problem, new SearchOptions(1, ProgressListener.SILENT));
      Walk own = Walk.accepting(problem, subsetOf(result));
      double least =
          IntStream.range(0, 64)
              .mapToDouble(subset -> Walk.accepting(problem, subset).cost(own))
              .min()
              .orElseThrow();

      assertThat(own.cost(own) - least)
          .as("seed %s", seed)
          .isLessThanOrEqualTo(result.gap().toDouble() + 0.002);
      cutShort += result.optimal() ? 0 : 1;
    }
    assertThat(cutShort).isPositive();
  }

  private static ClearingResult solve(ClearingProblem problem) {
    return ClearingResult.solve(problem, SearchOptions.DEFAULT);
  }

  /** Returns the best subset at the flexible prices (-1), then at its prices, until one repeats. */
  private static List<Integer> path(int subsets, ToDoubleBiFunction<Integer, Integer> costAt) {
    List<Integer> path = new ArrayList<>();
    while (Set.copyOf(path).size() == path.size()) {
      int at = path.isEmpty() ? -1 : path.get(path.size() - 1);
      double least = Double.MAX_VALUE;
      int best = -1;
      // Counting down with the first block as the highest bit tries the earliest blocks first.
      for (int subset = subsets - 1; subset >= 0; subset--) {
        double cost = costAt.applyAsDouble(subset, at);
        if (cost < least - 1e-5) {
          least = cost;
          best = subset;
        }
      }
      path.add(best);
    }
    return path;
  }

  private static void assertChoiceEnds(List<Integer> path, ClearingProblem problem, int seed) {
    List<Integer> cycle = path.subList(path.indexOf(path.get(path.size() - 1)), path.size() - 1);
    ClearingResult result = solve(problem);

    assertThat(subsetOf(result)).as("seed %s", seed).isIn(cycle);
    assertThat(result.proof())
        .as("seed %s", seed)
        .isEqualTo(cycle.size() == 1 ? ClearingResult.Proof.COMPLETE : ClearingResult.Proof.CYCLE);
  }

  private static double cost(BlockChoice choice, Allocation pricedBy) {
    if (!choice.clearingBlocks().equals(choice.accepted())) {
      return Double.MAX_VALUE;
    }
    Rational cost = choice.offeredCost();
    List<Rational> parentPrices = pricedBy.parentPrices();
    for (int i = 0; i < parentPrices.size(); i++) {
      Curve curve = pricedBy.problem().constraint(i).curve();
      cost =
          curve == null
              ? cost
              : cost.minus(curve.areaAbove(parentPrices.get(i), choice.positions().get(i)));
    }
    return cost.toDouble();
  }

  private static BitSet blocksOf(int subset, int count) {
    BitSet accepted = new BitSet();
    IntStream.range(0, count)
        .filter(i -> (subset >> (count - 1 - i) & 1) == 1)
        .forEach(accepted::set);
    return accepted;
  }

  private static int subsetOf(ClearingResult result) {
    List<Block> blocks = result.allocation().problem().blocks();
    return IntStream.range(0, blocks.size())
        .map(
            i ->
                result.allocation().isRefused(blocks.get(i).offer())
                    ? 0
                    : 1 << (blocks.size() - 1 - i))
        .sum();
  }

  /** Adds blocks at and just under the prices of the market without them. */
  private static ClearingProblem withBlocks(Random random, ClearingProblem market, int count) {
    List<Offer> offers = new ArrayList<>(market.offers());
    Allocation before = solve(market).allocation();
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      PricingKey key =
          new PricingKey(
              random.nextInt(market.areas().size()),
              market.limits().isEmpty() ? 0 : random.nextInt(3),
              -1);
      long mw = 20L * (1 + random.nextInt(6));
      long price =
          Math.max(10, 10 * (Math.round(before.price(key).toDouble() / 10) - random.nextInt(7)));
      blocks.add(
          new Block(
              offers.size(),
              BigDecimal.valueOf(random.nextBoolean() ? mw : mw / 2),
              List.of(),
              -1));
      offers.add(new Offer(key, BigDecimal.valueOf(mw), BigDecimal.valueOf(price)));
    }
    return new ClearingProblem(market.areas(), offers, blocks, market.limits());
  }

  @Test
  void noRowOrBoundOfALargeSearchCutsOffATrueClearing() {
    double bounded = 0;
    for (int seed = 0; seed < 25 * SCALE; seed++) {
      Random random = new Random(seed);
      ClearingProblem problem =
          withBlocks(random, Markets.coupled(random), 5).withinPriceCeilings();
      Allocation flexible = Allocation.ofFlexible(problem);
      LagrangianBound bound = LagrangianBound.of(flexible, flexible.parentPrices());
      Set<PricingKey> keys =
          problem.offers().stream()
              .map(Offer::pricingKey)
              .filter(key -> !key.isUpgrade())
              .collect(Collectors.toSet());
      for (int subset : random.ints(4, 0, 32).toArray()) {
        BlockChoice choice = BlockChoice.clear(problem, blocksOf(subset, 5));
        if (!choice.clearingBlocks().equals(choice.accepted())) {
          continue;
        }
        double cost = bound.excess(choice).toDouble();
        List<BlockChoice> tried = List.of(choice);
        Budget budget =
            LdaBounds.of(ReducedCostFixing.of(bound, Budget.of(problem, cost + 0.01)), tried, keys)
                .budget();
        ReducedCostFixing fixing = ReducedCostFixing.of(bound, budget);
        bounded += budget.least().get(budget.least().size() - 1);
        assertThat(IntStream.range(0, 5))
            .as("seed %s", seed)
            .allMatch(
                block ->
                    fixing.open().get(block)
                        || fixing.accepted().get(block) == choice.accepted().get(block));
        try (LinearModel program = LinearModel.mixedInteger()) {
          BudgetedMarket.addTo(program, fixing, tried, keys, 0)
              .forEach(
                  (block, indicator) -> {
                    int value = choice.accepted().get(block) ? 1 : 0;
                    program.addConstraint(value, LinearSum.of(indicator), value, "");
                  });
          assertThat(program.branchAndBound(10_000).bound())
              .as("seed %s", seed)
              .isBetween(-0.01, cost + 0.01);
        }
      }
    }
    assertThat(bounded).isPositive();
  }
}
